package dev.formwork.template.internal.compile;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.internal.link.Transclusion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of siblings that is copied and linked as one: a whole template, or what a directive
 * transcludes.
 *
 * <p>It is also what AngularJS compiles in one go, and gives up on as a whole when it meets a
 * broken {@code {{ }}}. A lenient template must do the same, so a fragment lists its hazards.
 *
 * @param plans the siblings
 * @param hazards what could stop AngularJS from compiling them, in document order
 */
record Fragment(List<Plan> plans, List<Hazard> hazards) implements Transclusion.Source {
  /** Something that stops the compiling of a fragment, always or if a filter is missing. */
  sealed interface Hazard {
    /** Returns where the node is at which compiling stops. */
    Location node();

    /** Returns the failure, if there is one among these filters. */
    @Nullable FormworkException failure(Environment environment);
  }

  /** An error in the template. */
  record Broken(Location node, Problem problem) implements Hazard {
    @Override
    public FormworkException failure(Environment environment) {
      return new FormworkException(problem.code(), problem.location() + ": " + problem.message());
    }
  }

  /** Text that uses filters. */
  record Filtered(Location node, Interpolation interpolation) implements Hazard {
    @Override
    public @Nullable FormworkException failure(Environment environment) {
      try {
        interpolation.expressions().forEach(expression -> expression.requireFilters(environment));
        return null;
      } catch (FormworkException missing) {
        return new FormworkException(missing.code(), node + ": " + missing.getMessage(), missing);
      }
    }
  }
}
