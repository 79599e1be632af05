package dev.formwork.tools.internal;

import dev.formwork.check.Need;
import dev.formwork.check.Report;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes what {@code formwork check} found, for people or for programs. */
final class ReportFormats {
  private ReportFormats() {}

  /** Returns a line for each problem, then what is left to port, then the totals. */
  static String text(Report report) {
    List<String> lines = new ArrayList<>();
    report.problems().forEach(problem -> lines.add(problem.toString()));
    if (!report.needs().isEmpty()) {
      lines.add("");
      lines.add("To port, most used first:");
      for (Need need : report.needs()) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%6d  %-10s  %s (%s)",
                need.uses().size(),
                word(need.kind()),
                need.name(),
                count(need.uses().stream().map(Location::file).distinct().count(), "file")));
      }
    }
    String totals = "no problems";
    if (!report.problems().isEmpty()) {
      lines.add("");
      totals = count(report.errors(), "error") + ", " + count(report.warnings(), "warning");
    }
    lines.add(count(report.files().size(), "template") + " checked: " + totals);
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  /** Returns one JSON object, on one line. */
  static String json(Report report) {
    ModelObject all = new ModelObject();
    all.put("templates", (double) report.files().size());
    all.put("errors", (double) report.errors());
    all.put("warnings", (double) report.warnings());
    all.put("problems", new ModelList(report.problems().stream().map(ReportFormats::of).toList()));
    all.put("toPort", new ModelList(report.needs().stream().map(ReportFormats::of).toList()));
    return Json.write(all) + System.lineSeparator();
  }

  private static ModelObject of(Problem problem) {
    ModelObject object = of(problem.location());
    object.put("severity", word(problem.severity()));
    object.put("code", problem.code());
    object.put("message", problem.message());
    return object;
  }

  private static ModelObject of(Need need) {
    ModelObject object = new ModelObject();
    object.put("kind", word(need.kind()));
    object.put("name", need.name());
    object.put("uses", new ModelList(need.uses().stream().map(ReportFormats::of).toList()));
    return object;
  }

  private static ModelObject of(Location place) {
    ModelObject object = new ModelObject();
    object.put("file", place.file());
    object.put("line", (double) place.line());
    object.put("column", (double) place.column());
    return object;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
