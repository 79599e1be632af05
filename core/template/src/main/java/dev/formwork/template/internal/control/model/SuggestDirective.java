package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * {@code fw-suggest}: asks an expression for completions of {@code $text} when the user pauses, and
 * offers them in a {@code datalist}. It goes by what is typed, so text that is not valid yet, or
 * not committed, gets suggestions too.
 */
public final class SuggestDirective implements Directive {
  private static final String NAME = "fwSuggest";
  private static final Duration DELAY = Duration.ofMillis(200);
  private static final int MAX_SHOWN = 50;

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    return Debounce.withDelay(
        element, "fwSuggestDelay", DELAY, delay -> context -> new Offer(context, delay).attach());
  }

  private static final class Offer {
    private final Element input;
    private final Element list;
    private final Scope scope;
    private final Expression source;
    private final Debounce debounce;

    /** Counts the edits, so that an answer can tell whether it is still wanted. */
    private int edits;

    Offer(LinkContext context, Duration delay) {
      input = context.element();
      if (!input.is("input")) {
        throw new FormworkException(
            "suggest", "fw-suggest belongs on an <input>, not on <" + input.tag() + ">");
      }
      list = new Element(input.document(), "datalist");
      scope = context.scope();
      source = context.expression(NAME);
      debounce = new Debounce(scope, delay);
    }

    void attach() {
      String id = "fw-suggestions-" + input.id();
      list.setAttribute("id", id);
      input.setAttribute("list", id);
      input.on("input", event -> typed(input.value().strip()));
      input.onDestroy(list::remove);
      scope.evalAsync(this::place);
    }

    /** At the parent's end, where it cannot get between the nodes that a repeated row moves. */
    private void place() {
      Element parent = input.parentElement();
      if (parent != null && !scope.isDestroyed()) {
        parent.append(list);
      }
    }

    private void typed(String text) {
      int edit = ++edits;
      if (text.isEmpty()) {
        debounce.cancel();
        scope.apply(list::clear);
      } else {
        debounce.restart(() -> ask(text, edit));
      }
    }

    private void ask(String text, int edit) {
      Object answer = null;
      try {
        answer = source.evaluate(scope, Map.of("$text", text));
      } finally {
        if (answer instanceof CompletionStage<?> later) {
          // A failure leaves no suggestions. The scope reports it, as it does for any call.
          scope.digest().whenComplete(later, (items, failure) -> answered(edit, items));
        } else {
          answered(edit, answer);
        }
      }
    }

    private void answered(int edit, @Nullable Object answer) {
      if (edit != edits || scope.isDestroyed()) {
        return;
      }
      list.clear();
      Object items = Values.fromJava(answer);
      if (items instanceof List<?> all) {
        all.stream().filter(item -> !Values.isNullish(item)).limit(MAX_SHOWN).forEach(this::offer);
      } else if (Values.isTruthy(items)) {
        throw new FormworkException(
            "suggest", "fw-suggest needs a list, which \"" + source.text() + "\" did not give");
      }
    }

    private void offer(Object item) {
      Element option = new Element(input.document(), "option");
      Object value = Values.property(item, "value");
      Object label = Values.property(item, "label");
      option.setAttribute("value", Values.display(Values.isNullish(value) ? item : value));
      option.setAttribute("label", Values.isNullish(label) ? null : Values.display(label));
      list.append(option);
    }
  }
}
