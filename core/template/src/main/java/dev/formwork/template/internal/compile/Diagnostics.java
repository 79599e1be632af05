package dev.formwork.template.internal.compile;

import dev.formwork.expression.ExpressionException;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one file while it is compiled. */
final class Diagnostics {
  /** The order of places in one file. */
  static final Comparator<Location> READING_ORDER =
      Comparator.comparingInt(Location::line).thenComparingInt(Location::column);

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final IdentityHashMap<Throwable, Problem> listed = new IdentityHashMap<>();

  /**
   * Lists a failure, unless it was listed on its way here, and returns its problem.
   *
   * @param start where {@code text} begins
   * @param text what was being parsed, into which a syntax error points
   */
  Problem add(RuntimeException failure, Location start, String text) {
    Problem problem = listed.computeIfAbsent(failure, unused -> describe(failure, start, text));
    problems.add(problem);
    return problem;
  }

  List<Problem> problems() {
    return problems.stream()
        .sorted(Comparator.comparing(Problem::location, READING_ORDER))
        .toList();
  }

  private static Problem describe(RuntimeException failure, Location start, String text) {
    Location place = start;
    if (failure instanceof ExpressionException syntax) {
      place = start.after(text.substring(0, Math.max(0, Math.min(syntax.offset(), text.length()))));
    }

    return Problem.error(
        FormworkException.codeOf(failure), place, FormworkException.reasonOf(failure));
  }
}
