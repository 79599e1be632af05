package dev.formwork.template.internal.markup;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;

/**
 * Finds the form in a file that is a whole page: the body, with the head's styles and inline
 * templates. Where {@code html} or {@code body} has attributes that matter, such as {@code
 * ng-controller}, a {@code div} carries them in its place.
 */
final class WholeDocument {
  private static final Pattern PREAMBLE =
      Pattern.compile("\\s++|<!--.*?-->|<\\?[^>]*+>", Pattern.DOTALL);
  private static final Pattern OPENING =
      Pattern.compile("<(?:!doctype|html|head|body)[\\s>]", Pattern.CASE_INSENSITIVE);
  private static final Set<String> OF_THE_PAGE =
      Set.of("lang", "xmlLang", "xmlns", "xmlnsNg", "ngApp", "ngCsp", "ngJq", "ngStrictDi");

  private WholeDocument() {}

  static boolean is(String html) {
    Matcher preamble = PREAMBLE.matcher(html);
    while (preamble.lookingAt()) {
      preamble.region(preamble.end(), html.length());
    }
    return OPENING.matcher(html).region(preamble.regionStart(), html.length()).lookingAt();
  }

  static List<Node> contentOf(String html, Parser parser) {
    Document page = parser.parseInput(html, "");
    Element body = page.body();
    body.prependChildren(page.head().select("style, script[type=text/ng-template]"));
    Element root = page.child(0);
    page.head().remove();
    for (Element frame : List.of(body, root)) {
      if (frame.attributes().asList().stream()
          .allMatch(attribute -> OF_THE_PAGE.contains(Spelling.normalize(attribute.getKey())))) {
        frame.unwrap();
      } else {
        frame.tagName("div");
      }
    }
    return page.childNodes();
  }
}
