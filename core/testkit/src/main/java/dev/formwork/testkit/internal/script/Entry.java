package dev.formwork.testkit.internal.script;

import dev.formwork.expression.Expression;
import dev.formwork.expression.ExpressionException;
import dev.formwork.value.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a scenario's JSON that knows where it is, so that a complaint about it can say so.
 *
 * @param path such as {@code steps[2].text}
 * @param value null when the key is absent
 */
public record Entry(String path, @Nullable Object value) {
  private static final int LONGEST_QUOTE = 60;

  /** Whether there is a value. */
  public boolean isPresent() {
    return value != null;
  }

  /** The member of this object with the given key. */
  public Entry get(String key) {
    return new Entry(path.isEmpty() ? key : path + "." + key, object().get(key));
  }

  /** This value, which must be text. */
  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mustBe("text");
  }

  /** This value, which must be text if it is present. */
  public String textOr(String fallback) {
    return isPresent() ? text() : fallback;
  }

  /** This value, which must be the text of an expression. */
  public Expression expression() {
    try {
      return Expression.parse(text());
    } catch (ExpressionException e) {
      throw new UnplayableException(path + " is no expression: " + e.getMessage());
    }
  }

  /** This value, which must be a whole number and not negative. */
  public int count() {
    if (value instanceof Double number && number >= 0 && number == number.intValue()) {
      return number.intValue();
    }
    throw mustBe("a whole number from 0 to " + Integer.MAX_VALUE);
  }

  /** This value, which must be such a number if it is present. */
  public int countOr(int fallback) {
    return isPresent() ? count() : fallback;
  }

  /** Reads each item of this array; an absent array has none. */
  public <T> List<T> items(Function<Entry, T> reader) {
    if (value == null) {
      return List.of();
    }
    if (!(value instanceof List<?> list)) {
      throw mustBe("an array");
    }
    List<T> items = new ArrayList<>();
    for (Object item : list) {
      items.add(reader.apply(new Entry(path + "[" + items.size() + "]", item)));
    }
    return items;
  }

  /** Reads each member of this object, in order; an absent object has none. */
  public <T extends @Nullable Object> Map<String, T> members(Function<Entry, T> reader) {
    Map<String, T> members = new LinkedHashMap<>();
    if (isPresent()) {
      for (Object key : object().keySet()) {
        members.put(key.toString(), reader.apply(get(key.toString())));
      }
    }
    return members;
  }

  /** The complaint that this value is not what was wanted. */
  public UnplayableException mustBe(String wanted) {
    String found = value == null ? "missing" : Json.writeAll(value);
    if (found.length() > LONGEST_QUOTE) {
      found = found.substring(0, LONGEST_QUOTE) + "…";
    }
    return new UnplayableException(path + " must be " + wanted + ", but is " + found);
  }

  private Map<?, ?> object() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw mustBe("an object");
  }
}
