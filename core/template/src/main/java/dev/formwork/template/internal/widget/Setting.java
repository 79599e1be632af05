package dev.formwork.template.internal.widget;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;

/** An attribute that chooses among a few words, for its element and all inside it. */
final class Setting implements Directive {
  static final Setting SHOW_ERRORS =
      new Setting("fwShowErrors", "touched", "always", "dirty", "submit", "sticky");
  static final Setting ERROR_STYLE = new Setting("fwErrorStyle", "inline", "tooltip");
  static final Setting SUMMARY = new Setting("fwSummary", "expanded", "line");

  private final String key;

  /** The first is the default. */
  private final List<String> words;

  private Setting(String key, String... words) {
    this.key = key;
    this.words = List.of(words);
  }

  @Override
  public Definition definition() {
    return Definition.attribute(key);
  }

  @Override
  public Link compile(TemplateElement element) {
    String written = Objects.requireNonNullElse(element.attribute(key), "").strip();
    if (!Spelling.isInterpolated(written) && !words.contains(written)) {
      return element.failWhenCompiled(key, refusal(written));
    }
    return Link.before(this::follow);
  }

  /** Returns the word that holds for an element. Reading it is tracked. */
  String at(Element element) {
    for (Element each = element; each != null; each = each.parentElement()) {
      String word = on(each);
      if (!word.isEmpty()) {
        return word;
      }
    }
    return words.get(0);
  }

  /** Returns the word that this very element chooses, or an empty one. Reading it is tracked. */
  String on(Element element) {
    return element.controller(key) instanceof AttributeText chosen && words.contains(chosen.get())
        ? chosen.get()
        : "";
  }

  private void follow(LinkContext context) {
    Board.of(
        context.element().document()); // Sticky errors must hear a submit that precedes any widget.
    context.element().setController(key, AttributeText.of(context, key));
    context
        .attributes()
        .observe(
            key,
            value -> {
              String word = Values.display(value).strip();
              if (!word.isEmpty() && !words.contains(word)) {
                throw refusal(word);
              }
            });
  }

  private FormworkException refusal(String word) {
    String choices = String.join(", ", words);
    return new FormworkException(
        "badvalue",
        "%s is \"%s\", but must be one of %s".formatted(Names.kebabCase(key), word, choices));
  }
}
