package dev.formwork.check;

import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Collects a report. The same finding may come twice, since a part may be included twice. */
final class Findings {
  private static final Comparator<Location> READING_ORDER =
      Comparator.comparing(Location::file)
          .thenComparingInt(Location::line)
          .thenComparingInt(Location::column);
  private static final Comparator<Need> MOST_USED_FIRST =
      Comparator.<Need>comparingInt(need -> -need.uses().size())
          .thenComparing(Need::kind)
          .thenComparing(Need::name);

  private record Wanted(Need.Kind kind, String name) {}

  private final Set<String> files = new HashSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<Wanted, Set<Location>> uses = new HashMap<>();

  /** Notes that a file is being read, and says whether this is the first time. */
  boolean read(String file) {
    return files.add(file);
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  void error(String code, Location place, String message) {
    add(Problem.error(code, place, message));
  }

  void warn(String code, Location place, String message) {
    add(Problem.warning(code, place, message));
  }

  void need(Need.Kind kind, String name, Location place) {
    uses.computeIfAbsent(new Wanted(kind, name), unused -> new TreeSet<>(READING_ORDER)).add(place);
  }

  Report toReport() {
    return new Report(
        files,
        problems.stream().sorted(Comparator.comparing(Problem::location, READING_ORDER)).toList(),
        uses.entrySet().stream()
            .map(use -> new Need(use.getKey().kind, use.getKey().name, List.copyOf(use.getValue())))
            .sorted(MOST_USED_FIRST)
            .toList());
  }
}
