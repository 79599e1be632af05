package dev.formwork.benchmarks.order;

import dev.formwork.scope.Digest;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A digest in which nothing has changed, over watchers that are Java lambdas and so are polled. */
@State(Scope.Thread)
public class Polling {
  static final int WATCHERS = 20_000;

  private final Digest digest = Digest.create();
  private long heard;

  /** A row of the order as a Java object. */
  private static final class Line {
    String item;
    String contact;
    int quantity = 1;
    double price = 2.5;

    Line(int id) {
      item = "item " + id;
      contact = "buyer" + id + "@example.com";
    }

    /** Several lambdas, so that the compiler cannot inline the only one into the digest. */
    List<Supplier<Object>> readings() {
      return List.of(
          () -> item,
          () -> contact,
          () -> quantity,
          () -> price,
          () -> quantity * price,
          () -> quantity > 5,
          () -> item.isEmpty(),
          () -> item.length() > 12);
    }
  }

  /** Gives each row a scope with its watchers, and makes sure that a digest calls them all. */
  @Setup
  public void watch() {
    for (int id = 0; digest.statistics().watchers() < WATCHERS; id++) {
      var scope = digest.root().child();
      new Line(id).readings().forEach(reading -> scope.watch(reading, (now, before) -> heard++));
    }
    idle();
    long before = digest.statistics().evaluations();
    if (idle() != WATCHERS || digest.statistics().evaluations() - before != WATCHERS) {
      throw new IllegalStateException("An idle digest did not call each watcher once");
    }
  }

  /** Runs one digest. */
  @Benchmark
  public long idle() {
    digest.apply(() -> {});
    return heard;
  }
}
