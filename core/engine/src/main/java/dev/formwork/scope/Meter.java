package dev.formwork.scope;

import dev.formwork.problem.Location;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Counts and times a digest's watchers, for as long as it is attached. A digest without one does
 * neither.
 *
 * <pre>{@code
 * Meter meter = Meter.attach(scope.digest());
 * scope.apply("order.rows.push({})");
 * meter.read().forEach(System.out::println);
 * meter.remove();
 * }</pre>
 */
public final class Meter implements Registration {
  /**
   * The work of all the watchers that one place in a template gave rise to.
   *
   * @param description the expression, or what else is watched
   * @param location where it is written, if that is known
   * @param watchers how many such watchers exist now
   * @param polled how many of those run on every pass
   * @param pollReasons why they do, each worded like "calls a Java method"
   * @param evaluations how often they were evaluated
   * @param changes how many evaluations gave a new value
   * @param nanos the time spent in those evaluations, and in acting on the new values
   */
  public record Reading(
      String description,
      @Nullable Location location,
      int watchers,
      int polled,
      List<String> pollReasons,
      long evaluations,
      long changes,
      long nanos) {}

  private record Place(String description, @Nullable Location location) {}

  private static final class Tally {
    final Set<String> pollReasons = new TreeSet<>();
    int watchers;
    int polled;
    long evaluations;
    long changes;
    long nanos;

    Reading readingAt(Place place) {
      List<String> reasons = List.copyOf(pollReasons);
      return new Reading(
          place.description,
          place.location,
          watchers,
          polled,
          reasons,
          evaluations,
          changes,
          nanos);
    }
  }

  private final Digest digest;
  private Map<Place, Tally> tallies = new LinkedHashMap<>();

  private Meter(Digest digest) {
    this.digest = digest;
  }

  /** Starts metering a digest, in place of any meter that it has. */
  public static Meter attach(Digest digest) {
    return digest.access(
        () -> {
          Meter meter = new Meter(digest);
          digest.loop.meter = meter;
          return meter;
        });
  }

  /** Returns the work since the last call, and the watchers that exist now, idle ones too. */
  public List<Reading> read() {
    return digest.access(
        () -> {
          countWatchers();
          Map<Place, Tally> all = tallies;
          tallies = new LinkedHashMap<>();
          return all.entrySet().stream().map(e -> e.getValue().readingAt(e.getKey())).toList();
        });
  }

  @Override
  public void remove() {
    digest.access(
        () -> {
          if (digest.loop.meter == this) {
            digest.loop.meter = null;
          }
          return true;
        });
  }

  void run(Watcher watcher) {
    Tally tally = tallyOf(watcher);
    tally.evaluations++;
    long start = System.nanoTime();
    try {
      tally.changes += watcher.run(digest.loop) ? 1 : 0;
    } finally {
      tally.nanos += System.nanoTime() - start;
    }
  }

  private void countWatchers() {
    Deque<Scope> unvisited = new ArrayDeque<>(List.of(digest.root()));
    while (!unvisited.isEmpty()) {
      Scope scope = unvisited.remove();
      unvisited.addAll(scope.children());
      for (Watcher watcher = scope.newestWatcher; watcher != null; watcher = watcher.previous) {
        Tally tally = tallyOf(watcher);
        tally.watchers++;
        String reason = watcher.whyPolled();
        if (reason != null) {
          tally.polled++;
          tally.pollReasons.add(reason);
        }
      }
    }
  }

  private Tally tallyOf(Watcher watcher) {
    Place place = new Place(watcher.watch.description(), watcher.watch.location());
    return tallies.computeIfAbsent(place, unused -> new Tally());
  }
}
