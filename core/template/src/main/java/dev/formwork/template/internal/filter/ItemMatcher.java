package dev.formwork.template.internal.filter;

import dev.formwork.problem.FormworkException;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an item is what the {@code filter} filter was asked for.
 *
 * <p>A plain value is looked for anywhere in the item, at any depth. An object is an example: each
 * of its properties must match the item's property of that name, and the one named {@code anyKey}
 * is looked for anywhere. An array matches if an element does, and a leading {@code !} negates.
 *
 * @param comparator true for exact equality, a function, or anything else for "contains, in any
 *     case"
 */
record ItemMatcher(@Nullable Object comparator, String anyKey, ZoneId zone) {
  private static final int MAX_DEPTH = 200;

  /** Where in an object a match may be. */
  private enum Reach {
    ITSELF,
    INSIDE,
    ITSELF_OR_INSIDE
  }

  boolean matches(@Nullable Object item, @Nullable Object wanted) {
    if (!Values.isObject(wanted)) {
      return matches(item, wanted, Reach.ITSELF_OR_INSIDE, 0);
    }
    boolean plainItem = !Values.isObject(item) && Values.keys(wanted).contains(anyKey);
    return matches(item, plainItem ? Values.property(wanted, anyKey) : wanted, Reach.ITSELF, 0);
  }

  private boolean matches(
      @Nullable Object actual, @Nullable Object wanted, Reach reach, int depth) {
    if (depth > MAX_DEPTH) {
      throw new FormworkException(
          FormworkException.OTHER,
          "filter cannot search an item that contains itself or nests more than "
              + MAX_DEPTH
              + " levels deep");
    }
    Reach below = reach == Reach.ITSELF ? Reach.ITSELF : Reach.ITSELF_OR_INSIDE;
    if (wanted instanceof String text && text.startsWith("!")) {
      int marks = (int) text.chars().takeWhile(c -> c == '!').count();
      return matches(actual, text.substring(marks), below, depth) == (marks % 2 == 0);
    }
    List<@Nullable Object> elements = Values.asList(actual, zone);
    if (elements != null) {
      return new ArrayList<>(elements).stream().anyMatch(e -> matches(e, wanted, below, depth + 1));
    }
    if (!Values.isObject(actual)) {
      return !(actual instanceof ModelFunction) && compare(actual, wanted);
    }
    if (reach != Reach.ITSELF && anyPropertyMatches(actual, wanted, depth + 1)) {
      return true;
    }
    return reach != Reach.INSIDE
        && (Values.isObject(wanted)
            ? followsExample(actual, wanted, depth + 1)
            : compare(actual, wanted));
  }

  private boolean anyPropertyMatches(@Nullable Object object, @Nullable Object wanted, int depth) {
    for (String key : Values.keys(object)) {
      if (!key.startsWith("$")
          && matches(Values.property(object, key, zone), wanted, Reach.ITSELF_OR_INSIDE, depth)) {
        return true;
      }
    }
    return false;
  }

  private boolean followsExample(@Nullable Object object, @Nullable Object example, int depth) {
    for (String key : Values.keys(example)) {
      Object wanted = Values.property(example, key, zone);
      boolean fits =
          Values.isUndefined(wanted)
              || wanted instanceof ModelFunction
              || (key.equals(anyKey)
                  ? matches(object, wanted, Reach.INSIDE, depth)
                  : matches(Values.property(object, key, zone), wanted, Reach.ITSELF, depth));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean compare(@Nullable Object actual, @Nullable Object wanted) {
    if (Boolean.TRUE.equals(comparator)) {
      return Values.deepEquals(actual, wanted);
    }
    if (comparator instanceof ModelFunction) {
      return Values.isTruthy(
          Values.call(comparator, Undefined.VALUE, Arrays.asList(actual, wanted), zone));
    }
    if (actual == null || wanted == null) {
      return actual == null && wanted == null;
    }
    return !Values.isUndefined(actual)
        && !Values.isObject(wanted)
        && Values.hasOwnText(actual)
        && lowercase(actual).contains(lowercase(wanted));
  }

  private String lowercase(Object value) {
    return Values.toText(value, zone).toLowerCase(Locale.ROOT);
  }
}
