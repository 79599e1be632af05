package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.internal.binding.Passwords;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import dev.formwork.view.View;

/**
 * One version of a template, running in an open form.
 *
 * @param revision counts the form's editions, from 1
 */
record Edition(CompiledForm compiled, View view, Passwords passwords, int revision) {
  static Edition first(CompiledForm compiled, Scope root) {
    return open(compiled, compiled.newModel(), root, 1);
  }

  /**
   * Opens the next version on this one's model. What is still as the old initial model had it (a
   * price list, say) follows the new one.
   *
   * @param between runs when this one has been closed, and before the next is opened
   */
  Edition next(CompiledForm newer, Runnable between) {
    ModelObject initial = compiled.newModel();
    ModelObject model = newer.newModel();
    view.scope()
        .ownProperties()
        .forEach(
            (name, value) -> {
              if (!(value instanceof Exposed || value instanceof ModelFunction)
                  && !Values.deepEquals(value, initial.property(name))) {
                model.put(name, Values.copy(value, view.scope().zone()));
              }
            });
    Scope root = view.scope().digest().root();
    view.close();
    between.run();
    Edition next = open(newer, model, root, revision + 1);
    next.passwords.inherit(passwords);
    return next;
  }

  private static Edition open(CompiledForm compiled, ModelObject model, Scope root, int revision) {
    Scope scope = root.child();
    boolean opened = false;
    try {
      model.forEach(scope::set);
      View view = compiled.template().open(scope);
      Passwords passwords = new Passwords(view);
      view.subscribe(passwords::observe);
      opened = true;
      return new Edition(compiled, view, passwords, revision);
    } finally {
      if (!opened) {
        scope.destroy();
      }
    }
  }
}
