package dev.formwork.template.internal.widget;

import dev.formwork.expression.Expression;
import dev.formwork.form.ModelController;
import dev.formwork.internal.tracking.Source;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code fw-counter}: shows after a text control how long its text is, and may be. */
final class CounterDirective implements Directive {
  private static final String NAME = "fwCounter";
  private static final String MAXLENGTH = "maxlength";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    return context -> {
      ModelController model = context.element().controller(ModelController.class);
      if (model == null) {
        throw new FormworkException(
            Link.MISSING_CONTROLLER, "fw-counter needs ng-model on the same element");
      }
      new Counter(context.element(), model, context.expression(NAME)).start(context.attributes());
    };
  }

  /** A negative limit is none. */
  private record Count(int length, long limit) {}

  private static final class Counter extends Source {
    private final Element control;
    private final ModelController model;
    private final Expression ownLimit;
    private final Element display;
    private long maxlength = -1;

    Counter(Element control, ModelController model, Expression ownLimit) {
      this.control = control;
      this.model = model;
      this.ownLimit = ownLimit;
      this.display = new Element(control.document(), "span");
    }

    void start(Attributes attributes) {
      display.setClass("fw-counter", true);
      display.setAttribute("dir", "ltr");
      // It describes the control, and must not become part of a label around both.
      display.setAttribute("aria-hidden", "true");
      Ids.describe(control, display);
      place();
      control.onDestroy(display::remove);
      attributes.observe(MAXLENGTH, this::limitTo);
      Derived.watch(control, "fw-counter", this::count, this::show);
      if (attributes.has("ngRepeat")) {
        Derived.watch(
            control, "fw-counter place", control.document().layout()::version, moved -> place());
      }
    }

    private void place() {
      Element parent = control.parentElement();
      if (parent != null) {
        parent.insertAfter(display, control);
      }
    }

    /** The rule still holds, but a user interface that saw the attribute would cut the text off. */
    private void limitTo(@Nullable Object value) {
      control.setAttribute(MAXLENGTH, null);
      maxlength = limitOf(value);
      changed();
    }

    private Count count() {
      read();
      long own = limitOf(ownLimit.evaluate(control.scope()));
      return new Count(Values.display(model.viewValue()).length(), own < 0 ? maxlength : own);
    }

    private void show(Count count) {
      boolean limited = count.limit() >= 0;
      display.setTextContent(count.length() + (limited ? " / " + count.limit() : ""));
      display.setClass("fw-over", limited && count.length() > count.limit());
    }

    private static long limitOf(@Nullable Object value) {
      double number = Values.display(value).isBlank() ? Double.NaN : Values.toNumber(value);
      return Double.isFinite(number) ? (long) number : -1;
    }
  }
}
