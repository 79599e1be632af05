package dev.formwork.deployer.internal.folder;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns a series of listings into changes, each reported only once the file has come to rest. */
final class ChangeDebouncer {
  /** Long enough for a file to be truncated and written again. */
  static final Duration AFTER_WRITE = Duration.ofMillis(50);

  /** Long enough that deleting a file and putting another in its place is one replacement. */
  static final Duration AFTER_REMOVAL = Duration.ofMillis(300);

  /** How a file has looked since some moment; a file with no stamp is absent. */
  private record Sighting(@Nullable Object stamp, long sinceNanos) {}

  private final Map<String, Object> reported;
  private final Map<String, Sighting> restless = new HashMap<>();

  ChangeDebouncer(Map<String, Object> firstListing) {
    reported = new HashMap<>(firstListing);
  }

  Changes see(Map<String, Object> listing, long nowNanos) {
    Set<String> files = new TreeSet<>(listing.keySet());
    files.addAll(reported.keySet());
    restless.keySet().retainAll(files);
    var changes = new Changes(new TreeSet<>(), new TreeSet<>());
    for (String file : files) {
      Object stamp = listing.get(file);
      if (Objects.equals(stamp, reported.get(file))) {
        restless.remove(file);
      } else if (hasRested(file, stamp, nowNanos)) {
        restless.remove(file);
        if (stamp == null) {
          reported.remove(file);
          changes.removed().add(file);
        } else {
          reported.put(file, stamp);
          changes.written().add(file);
        }
      }
    }
    return changes;
  }

  /** Whether a change has been seen and not yet reported, so that another look is due soon. */
  boolean isPending() {
    return !restless.isEmpty();
  }

  private boolean hasRested(String file, @Nullable Object stamp, long nowNanos) {
    Sighting last = restless.get(file);
    if (last == null || !Objects.equals(last.stamp(), stamp)) {
      restless.put(file, new Sighting(stamp, nowNanos));
      return false;
    }
    return nowNanos - last.sinceNanos() >= (stamp == null ? AFTER_REMOVAL : AFTER_WRITE).toNanos();
  }
}
