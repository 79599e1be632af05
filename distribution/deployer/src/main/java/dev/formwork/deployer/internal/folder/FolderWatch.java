package dev.formwork.deployer.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread that tells a listener what happens in a folder.
 *
 * <p>Only listings are believed. The operating system's notifications overflow, arrive seconds late
 * on macOS and never on network mounts, so they merely bring the next listing forward.
 */
public final class FolderWatch {
  private static final Logger LOG = LoggerFactory.getLogger(FolderWatch.class);
  private static final Duration RESCAN = Duration.ofMillis(250);
  private static final Duration RESCAN_WHILE_PENDING = Duration.ofMillis(25);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

  /** Enough for an ordinary bundle to start, and little to lose to one that hangs. */
  private static final Duration RIGHT_OF_WAY = Duration.ofSeconds(2);

  private final String threadName;
  private final Path folder;
  private final FolderListener listener;
  private final Listing listing;
  private final List<FolderWatch> ahead;

  /** Opens when the change that this watch has seen is dealt with, or has had its time. */
  private volatile CompletableFuture<Boolean> settled = CompletableFuture.completedFuture(true);

  private @Nullable Thread thread;
  private volatile boolean stopped;
  private boolean unreadable;

  /**
   * A watch that has not started.
   *
   * @param ahead watches that get a moment to deal with their files first, when files come together
   */
  public FolderWatch(
      String threadName, Path folder, FolderListener listener, FolderWatch... ahead) {
    this.ahead = List.of(ahead);
    this.threadName = threadName;
    this.folder = folder;
    this.listener = listener;
    listing = new Listing(folder, listener);
  }

  /** Starts watching, and runs {@code caughtUp} once the files already there are dealt with. */
  public synchronized void start(Runnable caughtUp) {
    if (!stopped) {
      thread = new Thread(() -> watch(caughtUp), threadName);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Stops for good, interrupting whatever the listener is waiting for. */
  public synchronized void stop() throws InterruptedException {
    stopped = true;
    if (thread != null) {
      thread.interrupt();
      thread.join(TIME_TO_STOP.toMillis());
    }
  }

  private void watch(Runnable caughtUp) {
    try (var signal = new ChangeSignal(folder)) {
      Map<String, Object> first = list();
      tell(() -> listener.found(new TreeSet<>(first.keySet())));
      if (!stopped) {
        caughtUp.run();
      }
      var debouncer = new ChangeDebouncer(first);
      while (!stopped) {
        boolean wasIdle = !debouncer.isPending();
        if (wasIdle) {
          signal.sleep(RESCAN);
        } else {
          Thread.sleep(RESCAN_WHILE_PENDING.toMillis());
        }
        Changes changes = debouncer.see(list(), System.nanoTime());
        if (!changes.isEmpty()) {
          ahead.forEach(other -> other.settled.join());
          tell(() -> listener.changed(changes));
        }
        if (!debouncer.isPending()) {
          settled.complete(true);
        } else if (wasIdle) {
          settled =
              new CompletableFuture<Boolean>()
                  .completeOnTimeout(false, RIGHT_OF_WAY.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits until the folder can be listed: one that cannot must not be taken for empty. */
  private Map<String, Object> list() throws InterruptedException {
    while (true) {
      try {
        Map<String, Object> files = listing.take();
        unreadable = false;
        return files;
      } catch (IOException e) {
        if (!unreadable) {
          LOG.warn("Cannot read {}, so what is deployed stays as it is: {}", folder, e.toString());
        }
        unreadable = true;
        Thread.sleep(RESCAN.toMillis());
      }
    }
  }

  private void tell(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException | Error e) {
      if (!stopped) {
        LOG.error("Could not deal with a change in {}; still watching", folder, e);
      }
    }
  }
}
