package dev.formwork.template.internal.control.model;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.Validity;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** Shows a control's state as classes of its element: {@code ng-dirty}, {@code ng-invalid-min}. */
final class StateClasses implements Control.Observer {
  private static final RuleClasses RULE_CLASSES = new RuleClasses();

  private final Control control;
  private final Element element;

  // What was last shown. A class that an interpolation has wiped stays away until its state
  // changes.
  private @Nullable Boolean dirty;
  private @Nullable Boolean touched;
  private @Nullable Validity overall;

  private StateClasses(Control control, Element element) {
    this.control = control;
    this.element = element;
  }

  static void follow(Control control, Element element) {
    StateClasses classes = new StateClasses(control, element);
    control.observe(classes);
    classes.stateChanged();
  }

  @Override
  public void validityChanged(String key, Validity validity) {
    RuleClasses.Pair classes = RULE_CLASSES.of(key);
    element.setClass(classes.valid(), validity == Validity.VALID);
    element.setClass(classes.invalid(), validity == Validity.INVALID);
  }

  @Override
  public void stateChanged() {
    dirty = toggle("ng-dirty", "ng-pristine", dirty, control.isDirty());
    if (control instanceof ModelController model) {
      touched = toggle("ng-touched", "ng-untouched", touched, model.isTouched());
      boolean blankSoFar =
          Values.same(model.viewValue(), Double.NaN)
              && Values.isUndefined(model.committedViewValue());
      if (!blankSoFar) {
        either("ng-empty", "ng-not-empty", model.isEmpty(model.committedViewValue()));
      }
    } else if (control instanceof FormController form) {
      element.setClass("ng-submitted", form.isSubmitted());
    }
    Validity validity = control.validity();
    if (validity == overall) {
      return;
    }
    overall = validity;
    element.setClass("ng-valid", validity == Validity.VALID);
    element.setClass("ng-invalid", validity == Validity.INVALID);
    element.setClass("ng-pending", validity == Validity.PENDING);
  }

  private boolean toggle(String yes, String no, @Nullable Boolean before, boolean now) {
    if (before == null || before != now) {
      either(yes, no, now);
    }
    return now;
  }

  private void either(String yes, String no, boolean state) {
    element.setClass(yes, state);
    element.setClass(no, !state);
  }
}
