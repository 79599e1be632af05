package dev.formwork.template.internal.control;

import dev.formwork.template.internal.control.browser.Browser;
import dev.formwork.template.internal.control.input.InputDirective;
import dev.formwork.template.internal.control.input.ValueDirective;
import dev.formwork.template.internal.control.message.MessageDirective;
import dev.formwork.template.internal.control.message.MessagesDirective;
import dev.formwork.template.internal.control.message.MessagesIncludeDirective;
import dev.formwork.template.internal.control.model.ChangeDirective;
import dev.formwork.template.internal.control.model.CompleteDirective;
import dev.formwork.template.internal.control.model.FormDirective;
import dev.formwork.template.internal.control.model.ListDirective;
import dev.formwork.template.internal.control.model.ModelDirective;
import dev.formwork.template.internal.control.model.ModelOptionsDirective;
import dev.formwork.template.internal.control.model.SkipRulesDirective;
import dev.formwork.template.internal.control.model.SuggestDirective;
import dev.formwork.template.internal.control.model.UiValidateDirective;
import dev.formwork.template.internal.control.select.OptionDirective;
import dev.formwork.template.internal.control.select.OptionsDirective;
import dev.formwork.template.internal.control.select.SelectDirective;
import dev.formwork.template.internal.dom.ControlBehaviour;
import dev.formwork.template.internal.link.Directive;
import java.util.ArrayList;
import java.util.List;

/** All that the compiler needs to make form controls work. */
public final class ControlDirectives {
  private ControlDirectives() {}

  /** Returns the directives. They hold no state, so all templates can share them. */
  public static List<Directive> all() {
    List<Directive> all =
        new ArrayList<>(
            List.of(
                FormDirective.form(),
                FormDirective.ngForm(),
                new ModelDirective(),
                new ModelOptionsDirective(),
                new ChangeDirective(),
                new ListDirective(),
                new SkipRulesDirective(),
                new CompleteDirective(),
                new SuggestDirective(),
                UiValidateDirective.immediate(),
                UiValidateDirective.asynchronous(),
                new InputDirective("input"),
                new InputDirective("textarea"),
                new ValueDirective(),
                new SelectDirective(),
                new OptionDirective(),
                new OptionsDirective(),
                new MessagesDirective(),
                new MessagesIncludeDirective()));
    all.addAll(MessageDirective.all());
    return List.copyOf(all);
  }

  /** Returns what stands in for the browser of one view. */
  public static ControlBehaviour newBehaviour() {
    return new Browser();
  }
}
