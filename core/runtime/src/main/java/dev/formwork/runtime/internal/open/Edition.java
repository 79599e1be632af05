package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.Passwords;
import dev.formwork.runtime.internal.carry.InputTransfer;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.catalogue.FormAttributes;
import dev.formwork.runtime.internal.draft.Draft;
import dev.formwork.runtime.internal.draft.DraftFormat;
import dev.formwork.runtime.internal.draft.SubmissionKeys;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One version of a template, running in an open form.
 *
 * @param revision rises with each of the form's editions, from 1
 * @param initialised what the template itself gave to names as it opened, as {@code ng-init} does
 */
record Edition(
    CompiledForm compiled, View view, Passwords passwords, int revision, ModelObject initialised) {
  /** Skips the revisions that a page may have seen between its draft and the end of its form. */
  private static final int RESUMING_GAP = 1000;

  static Edition first(CompiledForm compiled, Scope root) {
    return open(compiled, new ModelObject(), root, 1);
  }

  /** Opens a template on a draft's model. */
  static Edition resumed(CompiledForm compiled, Draft draft, Scope root) {
    return open(compiled, draft.model(), root, draft.revision() + RESUMING_GAP);
  }

  /**
   * Opens the next version on this one's model.
   *
   * @param between runs when this one has been closed, and before the next is opened
   */
  Edition next(CompiledForm newer, Runnable between) {
    ModelObject changes = changedModel();
    Scope root = view.scope().digest().root();
    view.close();
    between.run();
    Edition next = open(newer, changes, root, revision + 1);
    next.passwords.inherit(passwords);
    return next;
  }

  /**
   * A copy of the names whose values have changed. What is still as it began (a price list, say) is
   * left out, and so follows a newer template.
   */
  ModelObject changedModel() {
    ModelObject initial = compiled.newModel();
    initial.putAll(initialised);
    return copyOf(view.scope(), (name, value) -> !Values.deepEquals(value, initial.property(name)));
  }

  /** The element with this id, which may be the root. */
  Optional<ViewElement> element(int id) {
    return id == view.root().id() ? Optional.of(view.root()) : view.element(id);
  }

  /** Writes down all that has been done in this edition, without passwords, if it may be stored. */
  Optional<String> toDraft(
      Visitor visitor, InputTransfer transfer, Map<String, Long> sequences, SubmissionKeys keys) {
    if (refusesStoring()) {
      return Optional.empty();
    }
    List<BoundField> fields = BoundField.allIn(view.root());
    Draft draft =
        new Draft(
            compiled.summary().version(),
            revision,
            visitor,
            changedModel(),
            transfer.storableProgressIn(view, fields, passwords),
            passwords.everywhere(fields),
            sequences,
            keys);
    return Optional.of(DraftFormat.write(draft, passwords.texts()));
  }

  /** A draft holds the whole model, so one form that is not to be stored speaks for all. */
  private boolean refusesStoring() {
    return compiled.refusesStoring() || view.root().descendants().anyMatch(Edition::refusesStoring);
  }

  private static boolean refusesStoring(ViewElement element) {
    for (String name : element.attributeNames()) {
      if (name.contains("tore") // In any spelling of fw-store.
          && FormAttributes.refusesStoring(Map.entry(name, element.attribute(name).orElse("")))) {
        return true;
      }
    }
    return false;
  }

  /** Copies in one go, so that two names for one object stay so. */
  private static ModelObject copyOf(Scope scope, BiPredicate<String, @Nullable Object> wanted) {
    ModelObject chosen = new ModelObject();
    scope
        .ownProperties()
        .forEach(
            (name, value) -> {
              if (!(value instanceof Exposed || value instanceof ModelFunction)
                  && wanted.test(name, value)) {
                chosen.put(name, value);
              }
            });
    return (ModelObject) Objects.requireNonNull(Values.copy(chosen, scope.zone()));
  }

  private static Edition open(
      CompiledForm compiled, ModelObject changes, Scope root, int revision) {
    ModelObject model = compiled.newModel();
    model.putAll(changes);
    Scope scope = root.child();
    boolean opened = false;
    try {
      model.forEach(scope::set);
      View view = compiled.template().open(scope);
      Passwords passwords = new Passwords(view);
      view.subscribe(passwords::observe);
      ModelObject initialised =
          copyOf(scope, (name, value) -> !Values.same(value, model.property(name)));
      for (String name : initialised.keys()) {
        if (changes.containsKey(name)) { // The user's value comes after the template's.
          scope.apply(() -> scope.set(name, changes.property(name)));
        }
      }
      opened = true;
      return new Edition(compiled, view, passwords, revision, initialised);
    } finally {
      if (!opened) {
        scope.destroy();
      }
    }
  }
}
