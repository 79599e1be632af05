package dev.formwork.tools.internal;

import dev.formwork.scope.Meter.Reading;
import dev.formwork.testkit.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes a profile for a form's author: the totals, the steps, and where their time goes. */
final class ProfileText {
  private static final int MOST_STEPS = 12;
  private static final int MOST_EXPRESSIONS = 8;
  private static final int MOST_POLLED = 20;
  private static final int LONGEST_TEXT = 70;

  private final Profile profile;
  private final List<String> lines = new ArrayList<>();

  private ProfileText(Profile profile) {
    this.profile = profile;
  }

  static String of(Profile profile) {
    ProfileText text = new ProfileText(profile);
    text.totals();
    text.steps();
    text.costliest("in the steps", profile.readings());
    text.costliest("while loading", profile.load().readings());
    text.polled();
    text.errors();
    return String.join(System.lineSeparator(), text.lines) + System.lineSeparator();
  }

  private void totals() {
    Profile.Load load = profile.load();
    int polled = profile.readings().stream().mapToInt(Reading::polled).sum();
    add("%s", profile.name());
    add("  watchers  %,d (%,d polled)", profile.watchers(), polled);
    add(
        "  load      %s (passes: %,d, evaluations: %,d)",
        time(load.micros()), load.passes(), load.evaluations());
    if (!profile.steps().isEmpty()) {
      String where = profile.reloaded() ? "each round on a fresh form" : "all rounds on one form";
      add("  step      %s (%s)", time(profile.stepMicros()), where);
    }
  }

  private void steps() {
    List<Profile.Step> steps = profile.steps();
    if (steps.isEmpty()) {
      return;
    }
    heading(
        steps.size() > MOST_STEPS
            ? "The %d slowest of %d steps".formatted(MOST_STEPS, steps.size())
            : "Steps");
    add("  %10s  %6s  %11s  %7s  %s", "time", "passes", "evaluations", "changes", "step");
    IntStream.range(0, steps.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -steps.get(index).micros()))
        .limit(MOST_STEPS)
        .sorted()
        .forEachOrdered(index -> step(index + 1, steps.get(index)));
  }

  private void step(int number, Profile.Step step) {
    add(
        "  %10s  %,6d  %,11d  %,7d  %d. %s",
        time(step.micros()),
        step.passes(),
        step.evaluations(),
        step.changes(),
        number,
        brief(step.description()));
  }

  private void costliest(String when, List<Reading> readings) {
    List<Reading> busy = readings.stream().filter(each -> each.evaluations() > 0).toList();
    if (busy.isEmpty()) {
      return;
    }
    double total = Math.max(1, busy.stream().mapToLong(Reading::nanos).sum());
    heading("Costliest expressions " + when);
    add("  %5s  %8s  %11s  %7s  %s", "share", "watchers", "evaluations", "changed", "expression");
    busy.stream()
        .sorted(Comparator.comparingLong(Reading::nanos).reversed())
        .limit(MOST_EXPRESSIONS)
        .forEachOrdered(
            each ->
                add(
                    "  %4.0f%%  %,8d  %,11d  %,7d  %s",
                    100 * each.nanos() / total,
                    each.watchers(),
                    each.evaluations(),
                    each.changes(),
                    named(each)));
  }

  private void polled() {
    List<Reading> polled = profile.readings().stream().filter(each -> each.polled() > 0).toList();
    if (polled.isEmpty()) {
      return;
    }
    heading("Polled, and so evaluated on every pass");
    add("  %8s  %s", "watchers", "expression");
    polled.stream()
        .sorted(Comparator.comparingInt(Reading::polled).reversed())
        .limit(MOST_POLLED)
        .forEachOrdered(
            each -> {
              add("  %,8d  %s", each.polled(), named(each));
              add("  %8s    because it %s", "", String.join(", or ", each.pollReasons()));
            });
    if (polled.size() > MOST_POLLED) {
      add("  and %,d more expressions, which --json lists", polled.size() - MOST_POLLED);
    }
  }

  private void errors() {
    if (!profile.errors().isEmpty()) {
      heading("Errors, without which the figures may differ");
      profile.errors().forEach(error -> error.lines().forEach(line -> add("  %s", line)));
    }
  }

  private void heading(String text) {
    lines.add("");
    lines.add(text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  private void add(String format, Object... arguments) {
    lines.add(String.format(Locale.ROOT, format, arguments));
  }

  private static String named(Reading reading) {
    return (reading.location() == null ? "" : reading.location() + "  ")
        + brief(reading.description());
  }

  private static String brief(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_TEXT
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
  }

  private static String time(double micros) {
    return micros < 1000
        ? String.format(Locale.ROOT, "%.1f µs", micros)
        : String.format(Locale.ROOT, "%,.1f ms", micros / 1000);
  }
}
