package dev.formwork.template.internal.directive;

import dev.formwork.problem.Location;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.PlainCopy;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.MarkupParser;
import dev.formwork.value.Values;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document.OutputSettings;
import org.jsoup.safety.Safelist;

/**
 * {@code ng-bind-html}: shows a value as markup, less all that could run a script or take input.
 */
final class NgBindHtml implements Directive {
  /** Relative links are judged as if they were on this site, and are left as they are. */
  private static final String ANY_SITE = "https://form.invalid/";

  private final Safelist harmless =
      Safelist.relaxed()
          .addTags(
              "abbr",
              "address",
              "article",
              "aside",
              "bdi",
              "bdo",
              "del",
              "figcaption",
              "figure",
              "footer",
              "header",
              "hr",
              "ins",
              "kbd",
              "mark",
              "s",
              "samp",
              "section",
              "time",
              "var")
          .addAttributes(":all", "class", "dir", "lang", "title")
          .addAttributes("a", "rel", "target")
          .addProtocols("a", "href", "tel", "#")
          .preserveRelativeLinks(true);

  @Override
  public Definition definition() {
    return Definition.attribute("ngBindHtml");
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch =
        new AttributeWatch(element, "ngBindHtml", value -> value.map(Values::display));
    Location location = element.location("ngBindHtml");
    return element.withExpression(
        "ngBindHtml",
        unused ->
            context -> {
              Element target = context.element();
              watch.start(context, (html, before) -> show(Values.display(html), target, location));
            });
  }

  private void show(String html, Element target, Location location) {
    OutputSettings verbatim = new OutputSettings().prettyPrint(false);
    String clean = Jsoup.clean(html, ANY_SITE, harmless, verbatim);
    target.clear();
    MarkupParser.parse(clean, "div", location)
        .forEach(markup -> target.append(PlainCopy.of(markup, target.document())));
  }
}
