package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * {@code fw-complete}: evaluated when a form has been valid and left alone for a moment, and again
 * after each change to its values that leaves it so. A form whose rules are skipped is never
 * complete, since nobody has checked it.
 */
public final class CompleteDirective implements Directive {
  private static final String NAME = "fwComplete";
  private static final Duration DELAY = Duration.ofMillis(300);

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    return Debounce.withDelay(
        element, "fwCompleteDelay", DELAY, delay -> context -> follow(context, delay));
  }

  private static void follow(LinkContext context, Duration delay) {
    Scope scope = context.scope();
    FormController form = FormDirective.required(context, "fw-complete");
    Section section = new Section(form, context.expression(NAME), scope, delay);
    Watch progress =
        Watch.tracked(
            "fw-complete",
            unused -> form.isValid() && !form.skipsRules() ? (Object) form.revision() : null);
    scope.watch(progress.at(context.location(NAME)), (now, before) -> section.moved(now != null));
  }

  private static final class Section {
    private final FormController form;
    private final Expression action;
    private final Scope scope;
    private final Debounce debounce;

    /**
     * The values last acted on, so that an action which tidies them does not call itself forever.
     */
    private @Nullable Object actedOn;

    Section(FormController form, Expression action, Scope scope, Duration delay) {
      this.form = form;
      this.action = action;
      this.scope = scope;
      this.debounce = new Debounce(scope, delay);
    }

    void moved(boolean complete) {
      if (complete) {
        debounce.restart(this::act);
      } else {
        debounce.cancel();
        actedOn = null;
      }
    }

    private void act() {
      Object values =
          new ModelList(form.fields().stream().map(ModelController::modelValue).toList());
      if (!Values.deepEquals(values, actedOn)) {
        actedOn = Values.copy(values);
        action.evaluate(scope);
      }
    }
  }
}
