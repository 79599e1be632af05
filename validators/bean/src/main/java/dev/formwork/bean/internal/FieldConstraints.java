package dev.formwork.bean.internal;

import dev.formwork.form.Check;
import dev.formwork.form.FormController;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Watch;
import dev.formwork.tracking.Tracking;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one field's check in step with the property behind it.
 *
 * <p>That property can change at any time: a controller loads its bean late, or a bundle replaces
 * the form's class. So a watcher looks for it. Over plain data the watcher is tracked and costs an
 * edit nothing, and a field without constraints gets no check, so its template sees no trace of
 * this.
 */
final class FieldConstraints {
  private final Field field;
  private final BeanTypes types;
  private @Nullable Object source;
  private Registration check = Registration.NONE;
  private double changes;

  FieldConstraints(Field field, BeanTypes types) {
    this.field = field;
    this.types = types;
  }

  void follow() {
    field.keep(() -> check.remove());
    field.keep(field.scope().digest().onPluginsChanged(this::update));
    field.watch(
        Watch.tracked(
            "constraints",
            scope -> {
              update();
              return changes;
            }),
        (value, previous) -> {});
    update();
  }

  private void update() {
    List<String> path = path();
    PropertySearch search = new PropertySearch(types, field.scope());
    BeanProperty property = search.inJavaObjects(path);
    String name = property == null ? formClassName() : null;
    if (name == null) {
      use(property, property == null ? null : property.checkIn(field.scope()));
    } else if (plugins().find(FieldPlugin.class, name).orElse(null)
        instanceof FormClass described) {
      BeanProperty found = search.inPlainData(described, path);
      use(found, found == null ? null : found.checkIn(field.scope()));
    } else {
      use(
          name,
          (model, view) -> {
            throw new FormworkException(
                FormworkException.OTHER, "no bundle offers the class \"" + name + "\"");
          });
    }
  }

  private void use(@Nullable Object nextSource, @Nullable Check next) {
    if (!Objects.equals(nextSource, source)) {
      source = nextSource;
      changes++;
      Tracking.ignoring(() -> replaceCheck(next));
    }
  }

  private boolean replaceCheck(@Nullable Check next) {
    check.remove();
    check = next == null ? Registration.NONE : field.controller().addCheck(BeanRule.NAME, next);
    field.controller().recheck(false);
    return true;
  }

  private List<String> path() {
    try {
      return field.controller().expression().path(field.scope()).orElse(List.of());
    } catch (FormworkException broken) {
      // The field evaluates the same expression, and reports it.
      return List.of();
    }
  }

  /** Returns the name of the class that the field, or the nearest form around it, has ever had. */
  private @Nullable String formClassName() {
    String own = Values.display(field.declaration().attribute(BeanRule.NAME));
    if (!own.isEmpty()) {
      return FormClass.nameFor(own);
    }
    for (FormController form = field.controller().parent(); form != null; form = form.parent()) {
      if (!form.name().isEmpty()) {
        String name = FormClass.nameFor(form.name());
        if (plugins().wasOffered(name) || plugins().find(FormClass.class, name).isPresent()) {
          return name;
        }
      }
    }
    return null;
  }

  private Plugins plugins() {
    return field.scope().digest().plugins();
  }
}
