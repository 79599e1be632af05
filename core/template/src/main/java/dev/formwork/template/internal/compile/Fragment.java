package dev.formwork.template.internal.compile;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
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
 * @param flaws what AngularJS reports while it compiles them, and then carries on
 */
record Fragment(List<NodePlan> plans, List<Hazard> hazards, List<Hazard> flaws)
    implements Transclusion.Source {
  Fragment(List<NodePlan> plans, List<Hazard> hazards) {
    this(plans, hazards, List.of());
  }

  /** Something that goes wrong when a fragment is compiled, always or if a filter is missing. */
  sealed interface Hazard {
    /** Returns where the node is that causes it. */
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

  /** Expressions that use filters. */
  record Filtered(Location node, List<Expression> expressions) implements Hazard {
    @Override
    public @Nullable FormworkException failure(Environment environment) {
      try {
        expressions.forEach(expression -> expression.requireFilters(environment));
        return null;
      } catch (FormworkException missing) {
        return new FormworkException(missing.code(), node + ": " + missing.getMessage(), missing);
      }
    }
  }
}
