package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of an {@code ng-repeat}: {@code (key, value) in collection as alias track by identity}.
 *
 * @param text the whole of it, for messages
 */
record RepeatClause(
    String text,
    @Nullable String key,
    String value,
    Expression collection,
    @Nullable String alias,
    @Nullable Expression identity) {
  private static final Pattern IN = Pattern.compile("\\sin\\s");
  private static final Pattern TRACK_BY = Pattern.compile("\\strack\\s++by\\s");
  private static final Pattern AS = Pattern.compile("\\sas\\s");
  private static final Pattern ITEM =
      Pattern.compile("([$\\w]+)|\\(\\s*([$\\w]+)\\s*,\\s*([$\\w]+)\\s*\\)");
  private static final Pattern IDENTIFIER = Pattern.compile("[$a-zA-Z_][$\\w]*");
  private static final Set<String> RESERVED =
      Set.of(
          "null",
          "undefined",
          "this",
          "$index",
          "$first",
          "$middle",
          "$last",
          "$even",
          "$odd",
          "$parent",
          "$root",
          "$id");

  static RepeatClause parse(TemplateElement element) {
    String text = Objects.requireNonNullElse(element.attribute("ngRepeat"), "").strip();
    String[] sides = IN.split(text, 2);
    if (sides.length < 2) {
      throw new FormworkException(
          "iexp", "ng-repeat takes \"item in collection\", not \"" + text + "\"");
    }
    Matcher item = ITEM.matcher(sides[0].strip());
    if (!item.matches()) {
      throw new FormworkException(
          "iidexp",
          "ng-repeat needs a name or \"(key, value)\" before \"in\", not \"" + sides[0] + "\"");
    }
    String[] tracked = TRACK_BY.split(sides[1], 2);
    String[] named = AS.split(tracked[0], 2);
    String alias = named.length < 2 ? null : named[1].strip();
    if (alias != null && (!IDENTIFIER.matcher(alias).matches() || RESERVED.contains(alias))) {
      throw new FormworkException(
          "badident", "\"" + alias + "\" cannot be the name of the collection in ng-repeat");
    }
    return new RepeatClause(
        text,
        item.group(2),
        item.group(1) == null ? item.group(3) : item.group(1),
        element.expression("ngRepeat", named[0]),
        alias,
        tracked.length < 2 ? null : element.expression("ngRepeat", tracked[1]));
  }
}
