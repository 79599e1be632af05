package dev.formwork.template.internal.control.select;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.filter.ArrayLike;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of {@code ng-options}, parsed:
 *
 * <pre>
 * [value as] label [group by group] [disable when disabled]
 *     for item | (key, item) in collection [track by identity]
 * </pre>
 *
 * @param value what choosing an option stores
 * @param keyName null unless the collection's keys are named too
 */
record OptionsClause(
    Expression value,
    Expression label,
    @Nullable Expression group,
    @Nullable Expression disabled,
    @Nullable String keyName,
    String itemName,
    Expression collection,
    @Nullable Expression identity) {

  private static final String NAME = "[$\\w]++";
  private static final Pattern LOOP =
      Pattern.compile(
          "\\sfor\\s++(?:(?<alone>%1$s)|\\(\\s*+(?<key>%1$s)\\s*+,\\s*+(?<item>%1$s)\\s*+\\))\\s++in\\s++(?=\\S)"
              .formatted(NAME));
  private static final Pattern AS = keyword("as");
  private static final Pattern GROUP_BY = keyword("group\\s++by");
  private static final Pattern DISABLE_WHEN = keyword("disable\\s++when");
  private static final Pattern TRACK_BY = keyword("track\\s++by");

  /** Text on either side of a keyword; {@code after} is null if there is no such keyword. */
  private record Cut(String before, @Nullable String after) {
    static Cut at(Pattern keyword, String text) {
      Matcher found = keyword.matcher(text);
      return found.find()
          ? new Cut(text.substring(0, found.start()), text.substring(found.end()))
          : new Cut(text, null);
    }

    @Nullable Expression parseAfter(Function<String, Expression> parser) {
      return after == null ? null : parser.apply(after);
    }
  }

  /**
   * Parses the attribute.
   *
   * @param parser parses one part of it
   */
  static OptionsClause parse(String attribute, Function<String, Expression> parser) {
    String text = attribute.strip();
    Matcher loop = LOOP.matcher(text);
    if (!loop.find()) {
      throw new FormworkException(
          "iexp",
          "ng-options must read like \"item.name for item in items\", but is \"" + text + "\"");
    }
    Cut disabled = Cut.at(DISABLE_WHEN, text.substring(0, loop.start()));
    Cut group = Cut.at(GROUP_BY, disabled.before());
    Cut label = Cut.at(AS, group.before());
    Cut identity = Cut.at(TRACK_BY, text.substring(loop.end()));
    String itemName = Objects.requireNonNullElse(loop.group("alone"), loop.group("item"));
    Expression first = parser.apply(label.before());
    // AngularJS takes " as " anywhere in the text to mean that the first part is the value.
    boolean firstIsValue = label.after() != null || text.contains(" as ");
    return new OptionsClause(
        firstIsValue ? first : parser.apply(itemName),
        Objects.requireNonNullElse(label.parseAfter(parser), first),
        group.parseAfter(parser),
        disabled.parseAfter(parser),
        loop.group("key"),
        itemName,
        parser.apply(identity.before()),
        identity.parseAfter(parser));
  }

  /** The locals of each item of a collection, in order. */
  List<Map<String, @Nullable Object>> items(@Nullable Object source, ZoneId zone) {
    List<Map<String, @Nullable Object>> items = new ArrayList<>();
    List<?> list = ArrayLike.elements(source, zone);
    if (list != null && (keyName == null || source instanceof String)) {
      list.forEach(item -> items.add(locals(Integer.toString(items.size()), item)));
    } else if (Values.isObject(source)) {
      for (String key : Values.keys(source)) {
        if (!key.startsWith("$")) {
          items.add(locals(key, Values.property(source, key, zone)));
        }
      }
    }
    return items;
  }

  /** The expressions that were written. */
  Stream<Expression> parts() {
    return Stream.of(value, label, group, disabled, collection, identity).filter(Objects::nonNull);
  }

  /** The names that the parts see for one item. */
  Map<String, @Nullable Object> locals(Object key, @Nullable Object item) {
    Map<String, @Nullable Object> locals = new HashMap<>(4);
    if (keyName != null) {
      locals.put(keyName, key);
    }
    locals.put(itemName, item);
    return locals;
  }

  private static Pattern keyword(String words) {
    return Pattern.compile("\\s" + words + "\\s++(?=\\S)");
  }
}
