package dev.formwork.template.internal.markup;

import dev.formwork.problem.Location;
import dev.formwork.view.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Reads HTML as a browser does: names are put in lower case, the first of two equal attributes
 * wins, and {@code <div/>} opens an element without closing it. Comments are dropped.
 */
public final class MarkupParser {
  /** How deeply elements may nest. All that walks a tree may recurse twice as deep. */
  public static final int MAX_DEPTH = 256;

  private static final int MAX_LENGTH = 50_000_000;

  /** How many start tags and interpolations there may be, which is what decides the memory. */
  private static final int MAX_PIECES = 1_000_000;

  /** Deeper elements become siblings, so that too deep a tree is still quick to parse. */
  private static final int PARSED_DEPTH = MAX_DEPTH + 10;

  /** The container of a form's own file, which may be a fragment or a whole document. */
  public static final String PAGE = "#page";

  private final Location start;
  private int depth;
  private final String source;

  private MarkupParser(Location start, String source) {
    this.source = source;
    this.start = start;
  }

  /**
   * Parses the content of an element.
   *
   * @param container that element's tag, which decides such things as whether rows are allowed
   * @param start where {@code html} begins in its file
   * @throws OversizedMarkupException if it is too long or too deep
   */
  public static List<Markup> parse(String html, String container, Location start) {
    checkSize(html, start);
    Parser parser = Parser.htmlParser().setTrackPosition(true).setMaxDepth(PARSED_DEPTH);
    String text = html.replace("\r\n", "\n").replace('\r', '\n');
    boolean page = container.equals(PAGE);
    List<Node> nodes =
        page && WholeDocument.is(text)
            ? WholeDocument.contentOf(text, parser)
            : parser.parseFragmentInput(text, new Element(page ? "div" : container), "");
    return new MarkupParser(start, text).convert(nodes, start);
  }

  private static void checkSize(String html, Location start) {
    if (html.length() > MAX_LENGTH) {
      String reason = "the template has %d characters, and the limit is %d";
      throw new OversizedMarkupException(reason.formatted(html.length(), MAX_LENGTH), start);
    }
    int pieces = 0;
    for (int at = 0; at + 1 < html.length(); at++) {
      boolean opens =
          html.charAt(at) == '<' ? html.charAt(at + 1) != '/' : html.startsWith("{{", at);
      if (opens && ++pieces > MAX_PIECES) {
        throw new OversizedMarkupException(
            "the template has more than " + MAX_PIECES + " tags and interpolations",
            start.after(html.substring(0, at)));
      }
    }
  }

  private List<Markup> convert(List<Node> nodes, Location around) {
    List<Markup> converted = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Location location = locate(node.sourceRange(), around);
      if (node instanceof Element element) {
        if (++depth > MAX_DEPTH) {
          String reason = "elements are nested more than " + MAX_DEPTH + " deep";
          throw new OversizedMarkupException(reason, location);
        }
        converted.add(FieldShorthand.expand(convert(element, location)));
        depth--;
      } else if (node instanceof TextNode text) {
        if (!(node.previousSibling() instanceof TextNode)) {
          converted.add(new MarkupText(runFrom(text), location));
        }
      } else if (node instanceof DataNode data) {
        converted.add(new MarkupText(data.getWholeData(), location));
      } else if (node instanceof Comment
          && node.parentNode() instanceof Element holder
          && !holder.tag().isKnownTag()
          && holder.childrenSize() == 0) {
        converted.add(new MarkupText("", location));
      }
    }
    return converted;
  }

  private MarkupElement convert(Element element, Location location) {
    List<MarkupAttribute> attributes = new ArrayList<>();
    for (Attribute attribute : element.attributes()) {
      Range.AttributeRange range = attribute.sourceRange();
      Location name = locate(range.nameRange(), location);
      Location value = locate(range.valueRange(), name);
      attributes.add(new MarkupAttribute(attribute.getKey(), attribute.getValue(), name, value));
    }
    Namespace namespace = namespaceOf(element);
    // A browser keeps a template element's content out of the page.
    boolean hollow = namespace == Namespace.HTML && element.nameIs("template");
    List<Markup> children = hollow ? List.of() : contentOf(element, location);
    return new MarkupElement(element.tagName(), namespace, attributes, children, location);
  }

  /** A stray end tag does not split text, though a comment does. */
  private static String runFrom(TextNode first) {
    StringBuilder run = new StringBuilder();
    for (Node node = first; node instanceof TextNode text; node = node.nextSibling()) {
      run.append(text.getWholeText());
    }
    return run.toString();
  }

  /** Where scripts run, what is inside {@code noscript} is only text. */
  private List<Markup> contentOf(Element element, Location location) {
    int from = element.sourceRange().endPos();
    int to = element.endSourceRange().startPos();
    return element.nameIs("noscript") && from >= 0 && from < to
        ? List.of(new MarkupText(source.substring(from, to), location))
        : convert(element.childNodes(), location);
  }

  private static Namespace namespaceOf(Element element) {
    return switch (element.tag().namespace()) {
      case Parser.NamespaceSvg -> Namespace.SVG;
      case Parser.NamespaceMathml -> Namespace.MATHML;
      default -> Namespace.HTML;
    };
  }

  private Location locate(Range range, Location otherwise) {
    if (!range.isTracked()) {
      return otherwise;
    }
    int line = range.start().lineNumber();
    int column = range.start().columnNumber();
    return new Location(
        start.file(), start.line() + line - 1, line == 1 ? start.column() + column - 1 : column);
  }
}
