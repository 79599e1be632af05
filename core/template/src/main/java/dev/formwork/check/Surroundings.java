package dev.formwork.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an expression can see from where it stands.
 *
 * @param form the nearest form
 * @param childScope what made the nearest child scope, unless a controller did
 * @param locals the names that rows and {@code ng-init} bring, each with the directive that does
 * @param controllers those around, innermost first
 */
record Surroundings(
    FormCheck.@Nullable Form form,
    @Nullable String childScope,
    Map<String, String> locals,
    List<ControllerUse> controllers) {
  static final Surroundings TOP = new Surroundings(null, null, Map.of(), List.of());

  /**
   * Marks a local that {@code ng-init} has set on the nearest scope, and so is meant to be there.
   */
  static final String THIS_SCOPE = "ng-init here";

  Surroundings in(FormCheck.@Nullable Form nearest) {
    return new Surroundings(nearest, childScope, locals, controllers);
  }

  Surroundings below(String directive) {
    Map<String, String> inherited = new HashMap<>(locals);
    inherited.replaceAll((name, origin) -> origin.equals(THIS_SCOPE) ? "ng-init" : origin);
    return new Surroundings(form, directive, inherited, controllers);
  }

  Surroundings with(Collection<String> names, String directive) {
    Map<String, String> more = new HashMap<>(locals);
    names.forEach(name -> more.put(name, directive));
    return new Surroundings(form, childScope, more, controllers);
  }

  Surroundings under(ControllerUse controller) {
    return new Surroundings(
        form, null, locals, Stream.concat(Stream.of(controller), controllers.stream()).toList());
  }

  /** Returns the controller that expressions know by this name. */
  Optional<ControllerUse> controllerCalled(String alias) {
    return locals.containsKey(alias)
        ? Optional.empty()
        : controllers.stream().filter(use -> alias.equals(use.alias())).findFirst();
  }
}
