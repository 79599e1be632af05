package dev.formwork.template.internal.compile;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.compile.DirectiveTable.Entry;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds two directives that cannot share an element, because both claim the same thing of it. */
final class DirectiveConflicts {
  private static final Set<String> WITH_CONTROLLER =
      Set.of("ngController", "ngMessages", "ngModel", "ngModelOptions", "ngSwitch", "select");

  /** These take the element too, but are made to hand it on to the next directive. */
  private static final Set<String> YIELDING = Set.of("ngIf", "ngRepeat");

  private DirectiveConflicts() {}

  /** Returns the error, if there is one among directives that are in their order. */
  static Optional<FormworkException> among(List<Entry> entries) {
    Map<String, String> claimants = new HashMap<>();
    for (Entry entry : entries) {
      Definition definition = entry.definition();
      String claim = claimOf(definition);
      String rival = claim == null ? null : claimants.put(claim, definition.name());
      if (rival != null) {
        return Optional.of(
            new FormworkException(
                "multidir",
                "%s and %s cannot be on one element; remove one, or give it an element of its own"
                    .formatted(Names.kebabCase(rival), Names.kebabCase(definition.name()))));
      }
      boolean takesElement = definition.has(Trait.TRANSCLUDES_ELEMENT);
      if (definition.has(Trait.TERMINAL) && !takesElement) {
        break;
      }
      if (takesElement && !claimants.containsKey("element")) {
        break; // The rest are judged when the element's own fragment is compiled.
      }
    }
    return Optional.empty();
  }

  private static @Nullable String claimOf(Definition definition) {
    String name = definition.name();
    if (definition.has(Trait.TRANSCLUDES_ELEMENT)) {
      return YIELDING.contains(name) ? null : "element";
    }
    if (name.equals("form") || name.equals("ngForm")) {
      return "form";
    }
    return WITH_CONTROLLER.contains(name) ? name : null;
  }
}
