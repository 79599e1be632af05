package dev.formwork.check;

import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the tags of a file as they were typed. An HTML parser repairs what it is given and leaves
 * no trace, so a second attribute of one name, a slash that closes nothing and a tag that is not
 * allowed where it stands can be seen only in the text.
 */
final class TagCheck {
  private static final Pattern TAG = Pattern.compile("<!--|<(/?)([a-zA-Z][^\\s/>]*+)");
  private static final Pattern ATTRIBUTE_OR_END =
      Pattern.compile(
          "([\\s/]*+)(?:>|([^\\s/>][^\\s/>=]*+)"
              + "(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(?![\"'])([^\\s>]*+)))?+)");
  private static final Pattern JAVASCRIPT = Pattern.compile("(?i)|module|.*(?:java|ecma)script.*");
  private static final Set<String> TEXT_ONLY =
      KnownNames.words("iframe noembed noframes script style textarea title xmp");
  private static final Set<String> TABLE_PARTS =
      KnownNames.words("caption col colgroup tbody td tfoot th thead tr");

  /** Inside these, slashes do close tags, or nothing is rendered. */
  private static final Set<String> EXEMPT = Set.of("svg", "math", "template");

  private final Set<Location> kept = new HashSet<>();
  private final Findings findings;
  private int exemptDepth;

  /** Takes what the parser made of the file, to tell which tags it dropped. */
  TagCheck(List<Markup> parsed, Findings findings) {
    this.findings = findings;
    keep(parsed);
  }

  void check(SourceFile file) {
    String text = file.text().replace("\r\n", "\n").replace('\r', '\n');
    Matcher tag = TAG.matcher(text);
    Location place = file.start();
    int placed = 0;
    int position = 0;
    while (tag.find(position)) {
      place = place.after(CharBuffer.wrap(text, placed, tag.start()));
      placed = tag.start();
      if (tag.group(2) == null) {
        int end = text.indexOf("-->", tag.start() + 2);
        position = end < 0 ? text.length() : end;
      } else if (tag.group(1).isEmpty()) {
        position = startTag(text, tag.toMatchResult(), place);
      } else {
        if (exemptDepth > 0 && EXEMPT.contains(tag.group(2).toLowerCase(Locale.ROOT))) {
          exemptDepth--;
        }
        position = tag.end();
      }
    }
  }

  /** Checks one start tag, and returns where the next tag can begin. */
  private int startTag(String text, MatchResult tag, Location place) {
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    Map<String, String> values = new HashMap<>();
    Matcher part = ATTRIBUTE_OR_END.matcher(text).region(tag.end(), text.length());
    while (part.lookingAt()) {
      if (part.group(2) == null) {
        boolean selfClosed = part.group(1).endsWith("/");
        boolean exempt = exemptDepth > 0 || EXEMPT.contains(name);
        if (!exempt) {
          judge(name, values, selfClosed, place);
        } else if (!selfClosed && EXEMPT.contains(name)) {
          exemptDepth++;
        }
        return exempt || !TEXT_ONLY.contains(name) || BuiltIns.isInlineTemplate(values)
            ? part.end()
            : endOfText(text, name, part.end());
      }
      String attribute = part.group(2).toLowerCase(Locale.ROOT);
      String key = Spelling.normalize(attribute);
      if (values.putIfAbsent(BuiltIns.looksBuiltIn(key) ? key : attribute, valueOf(part)) != null) {
        findings.warn(
            "duplicate-attribute",
            place.after(CharBuffer.wrap(text, tag.start(), part.start(2))),
            "<%s> has \"%s\" twice; only the first counts".formatted(name, attribute));
      }
      part.region(part.end(), text.length());
      if (isOpenQuote(text, part.regionStart())) {
        break;
      }
    }
    String message =
        "the tag <%s> never ends, so the rest of the file is lost; is a quote missing?";
    findings.warn("unclosed-tag", place, message.formatted(name));
    return text.length();
  }

  private void judge(String name, Map<String, String> values, boolean selfClosed, Location place) {
    if (selfClosed && !KnownNames.VOID_ELEMENTS.contains(name)) {
      String effect = TEXT_ONLY.contains(name) ? "becomes its text" : "ends up inside it";
      findings.warn(
          "self-closed",
          place,
          "<%1$s/> does not close the element, so what follows %2$s; write <%1$s></%1$s>"
              .formatted(name, effect));
    }
    if (name.equals("script") && JAVASCRIPT.matcher(values.getOrDefault("type", "")).matches()) {
      findings.warn("script", place, "<script> will not run; move what it does to a controller");
    } else if (name.equals("form") && !kept.contains(place)) {
      findings.warn("dropped-tag", place, "<form> inside a form is dropped; use <ng-form>");
    } else if (TABLE_PARTS.contains(name) && !kept.contains(place)) {
      String message = "<" + name + "> outside a table is dropped, with its attributes";
      findings.warn("dropped-tag", place, message);
    }
  }

  private void keep(List<Markup> nodes) {
    for (Markup node : nodes) {
      if (node instanceof MarkupElement element) {
        kept.add(element.location());
        boolean inline =
            element.tag().equals("script") && BuiltIns.isInlineTemplate(element.values());
        keep(inline ? BuiltIns.contentOf(element) : element.children());
      }
    }
  }

  /** An attribute leaves its equals sign unread only if the quote after it is never closed. */
  private static boolean isOpenQuote(String text, int afterAttribute) {
    return text.startsWith("=\"", afterAttribute) || text.startsWith("='", afterAttribute);
  }

  private static String valueOf(MatchResult attribute) {
    return Stream.of(attribute.group(3), attribute.group(4), attribute.group(5))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private static int endOfText(String text, String element, int start) {
    Matcher end = Pattern.compile("</" + element, Pattern.CASE_INSENSITIVE).matcher(text);
    return end.find(start) ? end.start() : text.length();
  }
}
