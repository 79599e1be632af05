package dev.formwork.runtime.internal.carry;

import dev.formwork.form.ModelController;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one control holds, as plain data that can be entered into another.
 *
 * @param shown the text, the checked state, the labels of the chosen options or the view value
 * @param committed the text that was committed last, if what is shown is still waiting to be
 * @param innerValue the model value, if it lives in a scope that ends with the view
 * @param first what {@code $changed} compares a dirty control with, if that is known
 */
public record ControlState(
    Kind kind,
    @Nullable Object shown,
    @Nullable String committed,
    boolean dirty,
    boolean touched,
    @Nullable Object innerValue,
    @Nullable Object first) {

  /** How a user operates a control. */
  public enum Kind {
    TEXT,
    TOGGLE,
    CHOICE,
    CUSTOM
  }

  private static final Set<String> TOGGLES = Set.of("checkbox", "radio");
  private static final Set<String> UNTYPED = Set.of("file", "hidden");

  static ControlState of(BoundField field, View view) {
    ModelController model = field.model();
    Kind kind = kindOf(field.element());
    boolean uncommitted =
        kind == Kind.TEXT && !Values.same(model.viewValue(), model.committedViewValue());
    return new ControlState(
        kind,
        shownBy(field.element(), model),
        uncommitted ? textOf(model.committedViewValue()) : null,
        model.isDirty(),
        model.isTouched(),
        InnerLists.isInner(field.path(), view)
            ? InnerLists.plainCopy(model.modelValue(), view.scope())
            : null,
        model.isDirty() ? firstOf(model) : null);
  }

  private static @Nullable Object firstOf(ModelController model) {
    Object first = model.firstValue();
    return Values.isUndefined(first) ? first : InnerLists.plainCopy(first, model.scope());
  }

  static String labelOf(ViewElement option) {
    return option.textContent().strip();
  }

  /** This entry after the user has typed into its control. */
  ControlState typed(String text) {
    return kind == Kind.TEXT
        ? new ControlState(kind, text, null, true, touched, null, first)
        : this;
  }

  /** Whether it says anything that the model does not. */
  boolean addsToModel() {
    return isEdited() || touched || innerValue != null;
  }

  boolean showsSameAs(ControlState other) {
    return Values.deepEquals(shown, other.shown);
  }

  /** Makes a control hold this, and says whether that took more than setting its flags. */
  boolean repeatIn(ViewElement heir, View view) {
    ModelController model = heir.model().orElse(null);
    if (model == null) {
      return false;
    }
    boolean differs = kind == kindOf(heir) && !Values.deepEquals(shown, shownBy(heir, model));
    boolean entered = (differs || committed != null) && isEdited() && kind == kindOf(heir);
    if (entered) {
      enter(heir, model, view);
    } else if (differs && innerValue != null) {
      view.scope().apply(() -> model.expression().assign(model.scope(), innerValue));
      entered = true;
    }
    if (dirty || touched) {
      view.scope().apply(() -> flag(model));
    }
    return entered;
  }

  private boolean isEdited() {
    return dirty || committed != null;
  }

  /** What had been committed is committed again; it must not wait for another blur. */
  private void type(ViewElement heir, ModelController model, View view) {
    String settled = committed == null ? Values.toText(shown) : committed;
    if (dirty && !settled.equals(heir.value())) {
      view.dispatch(new ViewEvent.Typed(heir.id(), settled));
      view.scope().apply(() -> model.commitViewValue());
    }
    if (committed != null) {
      view.dispatch(new ViewEvent.Typed(heir.id(), Values.toText(shown)));
    }
  }

  private static String textOf(@Nullable Object viewValue) {
    return viewValue instanceof String text ? text : "";
  }

  void flag(ModelController model) {
    if (dirty) {
      model.setDirty();
      if (first != null) {
        model.setFirstValue(first);
      }
    }
    if (touched) {
      model.setTouched();
    }
  }

  private void enter(ViewElement heir, ModelController model, View view) {
    switch (kind) {
      case TEXT -> type(heir, model, view);
      case TOGGLE -> view.dispatch(new ViewEvent.Checked(heir.id(), Values.isTruthy(shown)));
      case CHOICE -> view.dispatch(new ViewEvent.Chosen(heir.id(), optionsIn(heir)));
      case CUSTOM -> {
        if (shown != null) {
          BoundField.enter(model, shown);
        }
      }
    }
  }

  private List<Integer> optionsIn(ViewElement select) {
    List<Object> labels = new ArrayList<>(shown instanceof List<?> list ? list : List.of());
    List<Integer> chosen = new ArrayList<>();
    for (ViewElement option : select.descendants().toList()) {
      if (option.tag().equals("option") && labels.remove(labelOf(option))) {
        chosen.add(option.id());
      }
    }
    return chosen;
  }

  private static @Nullable Object shownBy(ViewElement control, ModelController model) {
    return switch (kindOf(control)) {
      case TEXT -> control.value();
      case TOGGLE -> control.isChecked();
      case CHOICE ->
          Values.fromJava(
              control
                  .descendants()
                  .filter(ViewElement::isSelected)
                  .map(ControlState::labelOf)
                  .toList());
      case CUSTOM -> InnerLists.plainCopy(model.viewValue(), control.scope());
    };
  }

  private static Kind kindOf(ViewElement control) {
    String type = control.attribute("type").orElse("text");
    return switch (control.tag()) {
      case "textarea" -> Kind.TEXT;
      case "select" -> Kind.CHOICE;
      case "input" -> {
        if (TOGGLES.contains(type)) {
          yield Kind.TOGGLE;
        }
        yield UNTYPED.contains(type) ? Kind.CUSTOM : Kind.TEXT;
      }
      default -> Kind.CUSTOM;
    };
  }
}
