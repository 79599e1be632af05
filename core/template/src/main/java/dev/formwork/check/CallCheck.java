package dev.formwork.check;

import dev.formwork.expression.Expression;
import dev.formwork.internal.text.Suggestions;
import dev.formwork.problem.Location;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions, and the properties of controllers, that nothing provides. A call of a
 * missing function quietly yields undefined, so this is the only place where an author hears of it.
 */
final class CallCheck {
  private static final Pattern SAME_SCOPES = Pattern.compile("^(?:\\$(?:parent|root)\\.)++");
  private static final Set<String> SCOPE_FUNCTIONS =
      KnownNames.words("$apply $applyAsync $broadcast $destroy $emit $eval $evalAsync");
  private static final Set<String> GLOBALS =
      KnownNames.words(
          """
          Array Boolean Date JSON Math Number Object String alert angular confirm console document
          encodeURIComponent isNaN parseFloat parseInt window""");

  private final Map<String, ?> model;
  private final Findings findings;

  /** One value of each kind whose methods expressions have anyway. */
  private final List<@Nullable Object> samples =
      Arrays.asList("", 0.0, new ModelList(), new ModelObject(), Values.fromJava(Instant.EPOCH));

  CallCheck(Map<String, ?> model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  /** Drops the {@code $parent} and {@code $root} that a path starts with. */
  static String plain(String path) {
    return path.startsWith("$") ? SAME_SCOPES.matcher(path).replaceFirst("") : path;
  }

  /** Returns the names in a path, without its indexes. */
  static List<String> steps(String path) {
    return List.of(path.replace("[]", "").split("\\.", -1));
  }

  void check(Expression expression, Excerpt excerpt, Surroundings around) {
    for (Expression.Mention call : expression.calls()) {
      call(plain(call.name()), () -> excerpt.at(call.offset()), around);
    }
    if (!around.controllers().isEmpty()) {
      for (Expression.Mention path : expression.paths()) {
        property(plain(path.name()), () -> excerpt.at(path.offset()), around);
      }
    }
  }

  private void property(String path, Supplier<Location> place, Surroundings around) {
    List<String> steps = steps(path);
    ControllerUse owner = around.controllerCalled(steps.get(0)).orElse(null);
    if (owner != null
        && owner.provided()
        && path.startsWith(steps.get(0) + ".")
        && !owner.mayHave(steps.get(1))) {
      String message =
          "the controller \"%s\" has no property \"%s\"".formatted(owner.name(), steps.get(1));
      String hint = Suggestions.hint(steps.get(1), owner.knownMembers()).orElse("");
      findings.warn("no-property", place.get(), message + hint);
    }
  }

  private void call(String path, Supplier<Location> place, Surroundings around) {
    List<String> steps = steps(path);
    String root = steps.get(0);
    if (path.endsWith("[]") || root.equals("$event") || SCOPE_FUNCTIONS.contains(path)) {
      return;
    }
    ControllerUse owner = around.controllerCalled(root).orElse(null);
    if (owner != null && steps.size() > 1) {
      // What is called on a property is up to the property, which is judged as such.
      boolean missing =
          steps.size() == 2
              ? !owner.mayHave(steps.get(1))
              : !owner.provided() && !isCommonMethod(steps.get(steps.size() - 1));
      if (missing) {
        report(
            path, owner.name() + path.substring(root.length()), hint(steps.get(1), owner), place);
      }
    } else if (!mayExist(steps, around)) {
      Optional<ControllerUse> likely =
          around.controllers().stream().filter(use -> use.alias() == null).findFirst();
      if (GLOBALS.contains(root)) {
        report(path, path, "; expressions cannot reach JavaScript's globals", place);
      } else {
        String name =
            likely.filter(use -> steps.size() == 1).map(use -> use.name() + ".").orElse("");
        report(path, name + path, bareHint(root, around), place);
      }
    }
  }

  private boolean mayExist(List<String> steps, Surroundings around) {
    String root = steps.get(0);
    boolean fromPlugin =
        around.controllers().stream()
            .anyMatch(
                use ->
                    use.provided()
                        && (around.locals().containsKey(root)
                            || use.members() == null
                            || (use.alias() == null && use.mayHave(root))));
    return fromPlugin
        || (steps.size() > 1 && around.locals().containsKey(String.join(".", steps)))
        || mayBeInModel(steps)
        || (steps.size() > 1
            && !GLOBALS.contains(root)
            && isCommonMethod(steps.get(steps.size() - 1)));
  }

  /** Data holds no functions, so there is hope only if the path meets something else. */
  private boolean mayBeInModel(List<String> steps) {
    Object value = model;
    for (String step : steps) {
      if (value instanceof Map<?, ?> object) {
        value = object.get(step);
      }
    }
    return !(Values.isNullish(value)
        || value instanceof Map
        || value instanceof List
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean);
  }

  /** Says whether forms, controls, patterns or plain values have a method of this name. */
  private boolean isCommonMethod(String name) {
    return FormCheck.isMember(name)
        || name.equals("test")
        || samples.stream().anyMatch(sample -> !Values.isUndefined(Values.property(sample, name)));
  }

  private static String bareHint(String name, Surroundings around) {
    for (ControllerUse use : around.controllers()) {
      if (use.alias() != null && use.knownMembers().contains(name)) {
        return Suggestions.asking(use.alias() + "." + name);
      }
    }
    return around.controllers().stream().findFirst().map(use -> hint(name, use)).orElse("");
  }

  private static String hint(String member, ControllerUse owner) {
    return Suggestions.hint(member, owner.knownMembers()).orElse("");
  }

  private void report(String path, String need, String hint, Supplier<Location> place) {
    Location found = place.get();
    findings.warn("no-function", found, "no function \"" + path + "\"" + hint);
    findings.need(Need.Kind.FUNCTION, need, found);
  }
}
