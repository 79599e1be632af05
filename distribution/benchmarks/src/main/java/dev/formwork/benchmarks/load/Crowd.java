package dev.formwork.benchmarks.load;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * All the typists, on one thread.
 *
 * <p>The loop is open: keys are due at a fixed rate, whether or not earlier ones have been
 * answered, and each is timed from when it was due. A stall of the server, or of this thread,
 * therefore counts against every key that it delays.
 */
final class Crowd implements Closeable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final int SCRATCH_BYTES = 1 << 18;

  private final Selector selector = Selector.open();
  private final ByteBuffer scratch = ByteBuffer.allocateDirect(SCRATCH_BYTES);
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Typist> typists = new ArrayList<>();
  private final long nanosPerKey;

  Crowd(int keysPerSecond) throws IOException {
    nanosPerKey = Duration.ofSeconds(1).toNanos() / keysPerSecond;
  }

  List<Typist> typists() {
    return List.copyOf(typists);
  }

  /** Connects a page's socket. */
  void join(URI server, Page page) throws IOException {
    var channel = new PageChannel(server, page);
    var typist = new Typist(typists.size(), page, channel);
    typists.add(typist);
    channel.register(selector, typist);
    selector.selectNow();
    listen();
  }

  /** Types for a time, each key in a form chosen at random. Answers may still be on their way. */
  Latencies type(Duration time) throws IOException {
    long end = System.nanoTime() + time.toNanos();
    return typeUntil(() -> System.nanoTime() - end >= 0);
  }

  /** Types until something is true of everybody. */
  Latencies typeUntilAll(String what, Predicate<Typist> condition) throws IOException {
    return typeUntil(all(what, condition));
  }

  /** Only listens, until something is true of everybody. */
  void awaitAll(String what, Predicate<Typist> condition) throws IOException {
    BooleanSupplier done = all(what, condition);
    while (!done.getAsBoolean()) {
      selector.select(1);
      listen();
    }
  }

  @Override
  public void close() throws IOException {
    for (SelectionKey key : selector.keys()) {
      key.channel().close();
    }
    selector.close();
  }

  private Latencies typeUntil(BooleanSupplier done) throws IOException {
    var latencies = new Latencies();
    long due = System.nanoTime();
    do {
      selector.select(1);
      listen();
      for (long now = System.nanoTime(); now - due >= 0; due += nanosPerKey) {
        typists.get(random.nextInt(typists.size())).press(due, latencies, scratch);
      }
    } while (!done.getAsBoolean());
    return latencies;
  }

  private void listen() throws IOException {
    for (SelectionKey key : selector.selectedKeys()) {
      ((Typist) key.attachment()).listen(scratch);
    }
    selector.selectedKeys().clear();
  }

  /** Asks nobody again who has once met the condition, so that asking costs next to nothing. */
  private BooleanSupplier all(String what, Predicate<Typist> condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    return new BooleanSupplier() {
      private int met;

      @Override
      public boolean getAsBoolean() {
        while (met < typists.size() && condition.test(typists.get(met))) {
          met++;
        }
        if (met < typists.size() && System.nanoTime() - deadline > 0) {
          long left = typists.stream().filter(condition.negate()).count();
          throw new IllegalStateException(left + " pages waited in vain until " + what);
        }
        return met == typists.size();
      }
    };
  }
}
