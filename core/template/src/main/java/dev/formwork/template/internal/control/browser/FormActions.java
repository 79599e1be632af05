package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.dom.Element;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Submits and resets a {@code form}. */
final class FormActions {
  private final Associations associations;
  private final RadioGroups radios;
  private final Set<Element> resetControls = new LinkedHashSet<>();

  FormActions(Associations associations, RadioGroups radios) {
    this.associations = associations;
    this.radios = radios;
  }

  void submit(Element form, @Nullable Element button) {
    adoptResetValues();
    form.fire("submit");
    form.document().submitted(form, button);
  }

  /** Shows each control's default again. As in a browser, the model is not told. */
  void reset(Element form) {
    if (!form.fire("reset")) {
      return;
    }
    List<Element> controls = form.document().root().elements().filter(Controls::isControl).toList();
    for (Element control : controls) {
      if (associations.formOf(control) != form) {
        continue;
      }
      if (control.model().isPresent()) {
        resetControls.add(control);
      }
      if (control.is("select")) {
        Selection.of(control).reset();
      } else if (Controls.isTextField(control)) {
        FieldText.reset(control);
        radios.setChecked(control, control.hasAttribute("checked"));
      }
    }
  }

  /**
   * A reset changes what controls show and, as in AngularJS, not the model. What is submitted must
   * be what the user sees, so those that still show something else count as edited.
   */
  private void adoptResetValues() {
    List<Element> controls = List.copyOf(resetControls);
    resetControls.clear();
    for (Element control : controls) {
      if (!control.scope().isDestroyed()) {
        control.fire("change");
      }
    }
  }
}
