package dev.formwork.scope;

import dev.formwork.problem.FormworkException;
import dev.formwork.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The watches that were still changing in a digest's last passes. */
final class UnsettledWatches {
  private static final int MOST_NAMED = 10;

  private final Map<String, String> lastChanges = new LinkedHashMap<>();
  private boolean more;

  void record(Watch watch, @Nullable Object value, @Nullable Object previous) {
    String name = watch.toString();
    if (lastChanges.size() < MOST_NAMED || lastChanges.containsKey(name)) {
      lastChanges.put(name, Values.describe(previous) + " -> " + Values.describe(value));
    } else {
      more = true;
    }
  }

  FormworkException toFailure(int passes) {
    StringBuilder message = new StringBuilder("the digest had not settled after ");
    message.append(passes).append(" passes; ");
    message.append(lastChanges.isEmpty() ? "evalAsync tasks kept coming" : "still changing:");
    StringBuilder names = new StringBuilder(message);
    lastChanges.keySet().forEach(name -> names.append("\n  ").append(name));
    lastChanges.forEach(
        (name, change) -> message.append("\n  ").append(name).append(": ").append(change));
    String others = more ? "\n  and others" : "";
    return FormworkException.withValues("infdig", message + others, names + others);
  }
}
