package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a click. The nearest control, label or link around the target decides. A check
 * box or radio button changes before the listeners run, and changes back if one of them objects.
 */
final class Clicks {
  private final Associations associations;
  private final RadioGroups radios;
  private final FormActions forms;

  Clicks(Associations associations, RadioGroups radios, FormActions forms) {
    this.associations = associations;
    this.radios = radios;
    this.forms = forms;
  }

  void click(Element target, Map<String, Object> details) {
    Element actor = actorAround(target);
    if (actor != null && Controls.isControl(actor) && Controls.isDisabled(actor)) {
      return;
    }
    if (Controls.isInput(target, InputType.CHECKBOX)) {
      toggle(target, !target.isChecked(), null, details);
    } else if (Controls.isInput(target, InputType.RADIO)) {
      toggle(target, true, radios.pickedBeside(target), details);
    } else if (target.fire("click", details) && actor != null && actor.isConnected()) {
      activate(actor, details);
    }
  }

  private void toggle(
      Element input, boolean checked, @Nullable Element replaced, Map<String, Object> details) {
    boolean before = input.isChecked();
    radios.setChecked(input, checked);
    if (!input.fire("click", details)) {
      radios.setChecked(input, before);
      if (replaced != null) {
        radios.setChecked(replaced, true);
      }
    } else if (input.isChecked() != before && input.isConnected()) {
      input.fire("input");
      input.fire("change");
    }
  }

  private void activate(Element actor, Map<String, Object> details) {
    if (actor.is("label")) {
      Element control = associations.controlOf(actor);
      if (control != null) {
        click(control, details);
      }
      return;
    }
    Element form = associations.formOf(actor);
    if (form != null && !Controls.isDisabled(actor)) {
      switch (buttonType(actor)) {
        case SUBMIT, IMAGE -> forms.submit(form, actor);
        case RESET -> forms.reset(form);
        default -> {}
      }
    }
  }

  private static InputType buttonType(Element actor) {
    if (!actor.is("button")) {
      return actor.is("input") ? Controls.typeOf(actor) : InputType.BUTTON;
    }
    String type = Objects.requireNonNullElse(actor.getAttribute("type"), "");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "button" -> InputType.BUTTON;
      case "reset" -> InputType.RESET;
      default -> InputType.SUBMIT;
    };
  }

  private static @Nullable Element actorAround(Element target) {
    for (Element element = target; element != null; element = element.parentElement()) {
      if (Controls.isControl(element)
          || element.is("label")
          || (element.is("a") && element.hasAttribute("href"))) {
        return element;
      }
    }
    return null;
  }
}
