package dev.formwork.bean.internal;

import dev.formwork.form.Check;
import dev.formwork.form.FormController;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.scope.Registration;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one field's check in step with the property behind it.
 *
 * <p>That property can change at any time: a controller loads its bean late, or a bundle replaces
 * the form's class. So it is looked for again whenever the field is rebound, which takes no
 * watcher. A field without constraints gets no check, so its template sees no trace of this.
 */
final class FieldConstraints implements Runnable, Registration {
  /** A search of plain data. It may go through every row, so an edit must not repeat it. */
  private record Search(FormClass described, List<String> path, @Nullable Object start) {
    boolean repeats(@Nullable Search earlier) {
      return earlier != null
          && described == earlier.described
          && path.equals(earlier.path)
          && Values.same(start, earlier.start);
    }
  }

  /** Whether any class has ever been offered for a form. */
  private record Offer(boolean any) {
    Offer(Plugins plugins) {
      this(
          !plugins.all(FormClass.class).isEmpty()
              || plugins.offeredRules().stream().anyMatch(FormClass::couldBeNamed));
    }
  }

  private final Field field;
  private final BeanTypes types;
  private @Nullable Object source;
  private @Nullable Search lastSearch;
  private @Nullable Offer lastOffer;
  private Registration check = Registration.NONE;
  private Registration rebinding = Registration.NONE;

  FieldConstraints(Field field, BeanTypes types) {
    this.field = field;
    this.types = types;
  }

  void follow() {
    field.keep(this);
    field.setIdle(true);
    rebinding = field.controller().onRebound(this);
    run();
  }

  @Override
  public void remove() {
    check.remove();
    rebinding.remove();
  }

  /** Looks for the property. */
  @Override
  public void run() {
    if (isIrrelevantSwap()) {
      return;
    }
    Search earlier = lastSearch;
    lastSearch = null;
    List<String> path = path();
    PropertySearch search = new PropertySearch(types, field.scope());
    BeanProperty property = search.inJavaObjects(path);
    String name = property == null ? formClassName() : null;
    if (name == null) {
      use(property);
    } else if (plugins().find(FieldPlugin.class, name).orElse(null)
        instanceof FormClass described) {
      Search now = new Search(described, path, search.start(path));
      if (!now.repeats(earlier)) {
        use(search.inPlainData(described, path));
      }
      lastSearch = now;
    } else if (!name.equals(source)) {
      replaceCheck(
          name,
          (model, view) -> {
            throw new FormworkException(
                FormworkException.OTHER, "no bundle offers the class \"" + name + "\"");
          });
    }
  }

  /**
   * Each swap rebinds every field of every open form once. Where there are no classes to be had
   * before it or after, that call can be let pass.
   */
  @SuppressWarnings("ReferenceEquality") // Each snapshot of the plugins has an offer of its own.
  private boolean isIrrelevantSwap() {
    Offer before = lastOffer;
    Offer now = plugins().derived(Offer.class, Offer::new);
    if (now == before) {
      return false;
    }
    lastOffer = now;
    return before != null && source == null && !before.any() && !now.any();
  }

  private void use(@Nullable BeanProperty property) {
    if (!Objects.equals(property, source)) {
      replaceCheck(property, property == null ? null : property.checkIn(field.controller()));
    }
  }

  private void replaceCheck(@Nullable Object nextSource, @Nullable Check next) {
    source = nextSource;
    field.setIdle(next == null);
    check.remove();
    check = next == null ? Registration.NONE : field.controller().addCheck(BeanRule.NAME, next);
    field.controller().recheck(false);
    field.scope().evalAsync(() -> {}); // Watchers that have had their turn must see the verdict.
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
    if (!plugins().derived(Offer.class, Offer::new).any()) {
      return null;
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
