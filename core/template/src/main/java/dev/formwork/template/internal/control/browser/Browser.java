package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.ControlBehaviour;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.view.ViewEvent;
import java.util.Map;

/**
 * Stands in for the browser of one view. Events come from a client that is not trusted, so one that
 * no user could have caused, such as typing into a disabled or hidden input, does nothing.
 */
public final class Browser implements ControlBehaviour {
  private final Associations associations = new Associations();
  private final RadioGroups radios = new RadioGroups(associations);
  private final FormActions forms = new FormActions(associations, radios);
  private final Clicks clicks = new Clicks(associations, radios, forms);

  @Override
  public void perform(Element target, ViewEvent event) {
    if (event instanceof ViewEvent.Typed typed) {
      type(target, typed);
    } else if (event instanceof ViewEvent.Clicked clicked) {
      clicks.click(target, clicked.details());
    } else if (event instanceof ViewEvent.Checked checked) {
      check(target, checked.checked());
    } else if (event instanceof ViewEvent.Chosen chosen) {
      choose(target, chosen);
    } else if (event instanceof ViewEvent.Submitted && target.is("form")) {
      forms.submit(target, null);
    } else if (event instanceof ViewEvent.Reset && target.is("form")) {
      forms.reset(target);
    }
  }

  @Override
  public void created(Element element) {
    associations.noteId(element);
    if (Controls.isTextField(element)) {
      FieldText.reset(element);
      if (element.is("input") && element.hasAttribute("checked")) {
        radios.setChecked(element, true);
      }
    } else if (element.is("option")) {
      element.setSelected(element.hasAttribute("selected"));
    } else if (element.is("select")) {
      Selection.of(element).reset();
    }
  }

  @Override
  public void attributeChanged(Element element, String name) {
    if (name.equals("id")) {
      associations.noteId(element);
    } else if (element.is("input")) {
      FieldText.attributeChanged(element, name);
      if (name.equals("name") || name.equals("type")) {
        radios.regroup(element);
      }
    } else if (element.is("select") && (name.equals("multiple") || name.equals("size"))) {
      Selection.of(element).settle();
    }
  }

  @Override
  public void inserted(Element parent, Node child) {
    radios.groupNewcomers();
    textChanged(parent);
    Selection selection = Selection.around(parent);
    if (selection != null && child instanceof Element element) {
      selection.inserted(element);
    }
  }

  @Override
  public void removed(Element parent, Node child) {
    textChanged(parent);
    Selection selection = Selection.around(parent);
    if (selection != null && child instanceof Element) {
      selection.removed();
    }
  }

  @Override
  public void textChanged(Element parent) {
    if (parent.is("textarea")) {
      FieldText.defaultChanged(parent);
    }
  }

  @Override
  public void setChecked(Element input, boolean checked) {
    radios.setChecked(input, checked);
  }

  @Override
  public void setSelected(Element option, boolean selected) {
    Selection selection = Selection.around(option.parentElement());
    if (selection == null) {
      option.setSelected(selected);
    } else {
      selection.set(option, selected);
    }
  }

  @Override
  public void setValue(Element field, String value) {
    if (Controls.isTextField(field)) {
      FieldText.set(field, value);
    } else if (field.is("select")) {
      Selection.of(field).setValue(value);
    }
  }

  private static void type(Element field, ViewEvent.Typed typed) {
    boolean editable =
        field.is("textarea") || (field.is("input") && Controls.typeOf(field).isEditable());
    if (editable && !field.hasAttribute("readonly") && !Controls.isDisabled(field)) {
      FieldText.type(field, typed.text(), typed.badInput());
      field.fire("input");
    } else if (!field.document().isStrict() && Controls.isInput(field, InputType.HIDDEN)) {
      FieldText.set(field, typed.text()); // A scenario may do what a page's script could.
    }
  }

  private void check(Element input, boolean checked) {
    boolean possible =
        Controls.isInput(input, InputType.CHECKBOX)
            || (checked && Controls.isInput(input, InputType.RADIO));
    if (possible && input.isChecked() != checked) {
      clicks.click(input, Map.of());
    }
  }

  private static void choose(Element select, ViewEvent.Chosen chosen) {
    if (select.is("select")
        && !Controls.isDisabled(select)
        && Selection.of(select).choose(chosen.options())) {
      select.fire("change");
    }
  }
}
