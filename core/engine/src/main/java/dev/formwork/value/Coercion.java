package dev.formwork.value;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** JavaScript's conversions between kinds of value. */
final class Coercion {
  private static final String PLAIN_OBJECT = "[object Object]";

  private Coercion() {}

  static boolean isPrimitive(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Double
        || value instanceof Boolean
        || value == Undefined.VALUE;
  }

  static boolean isTruthy(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    if (value instanceof String text) {
      return !text.isEmpty();
    }
    if (value instanceof Number number) {
      return number.doubleValue() != 0 && !Double.isNaN(number.doubleValue());
    }
    return value != null && value != Undefined.VALUE;
  }

  static double toNumber(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof String text) {
      return NumberText.parse(text);
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (value == null) {
      return 0;
    }
    return value == Undefined.VALUE ? Double.NaN : toNumber(toPrimitive(value));
  }

  /** Returns a date's time, any other object's text, and a primitive as it is. */
  static @Nullable Object toPrimitive(@Nullable Object value) {
    Object adopted = Values.adopt(value);
    if (isPrimitive(adopted)) {
      return adopted;
    }
    return adopted instanceof ModelDate date ? date.time() : toText(adopted, ZoneOffset.UTC);
  }

  static String toText(@Nullable Object value, ZoneId zone) {
    if (value instanceof String text) {
      return text;
    }
    Object adopted = FromJava.adopt(value, zone);
    if (adopted instanceof Double number) {
      return NumberText.format(number);
    }
    if (adopted == null || isPrimitive(adopted) || adopted instanceof ModelPattern) {
      return String.valueOf(adopted);
    }
    if (adopted instanceof ModelDate date) {
      return DateText.full(date, zone);
    }
    if (adopted instanceof ModelFunction) {
      return "function () { [native code] }";
    }
    return ListView.isList(adopted) ? join(adopted, ",", zone) : objectText(adopted, zone);
  }

  /** Says whether an object's text is anything but {@code [object Object]}. */
  static boolean hasOwnText(Object value) {
    if (value instanceof ModelObject object) {
      return object.get("toString") instanceof ModelFunction;
    }
    if (value instanceof Map || value instanceof Exposed) {
      return false;
    }
    return ListView.isList(value) || JavaClasses.hasOwnText(value.getClass());
  }

  static String join(Object list, String separator, ZoneId zone) {
    StringBuilder text = new StringBuilder();
    join(list, separator, zone, text, Collections.newSetFromMap(new IdentityHashMap<>()));
    return text.toString();
  }

  static String trim(String text) {
    return trimEnd(trimStart(text));
  }

  static String trimStart(String text) {
    int start = 0;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  static String trimEnd(String text) {
    int end = text.length();
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  private static String objectText(Object value, ZoneId zone) {
    if (!hasOwnText(value)) {
      return PLAIN_OBJECT;
    }
    if (value instanceof ModelObject object) {
      Object text = Values.call(object.get("toString"), object, List.of(), zone);
      return isPrimitive(text) ? toText(text, zone) : PLAIN_OBJECT;
    }
    JavaObjects.poll(value);
    return String.valueOf(value);
  }

  /** A list that is already being joined further out adds nothing, as in JavaScript. */
  private static void join(
      Object list, String separator, ZoneId zone, StringBuilder text, Set<Object> open) {
    if (!open.add(list)) {
      return;
    }
    Failures.checkDepth(open.size());
    String before = "";
    for (Object element : ListView.of(list, zone)) {
      text.append(before);
      before = separator;
      if (element != null && ListView.isList(element)) {
        join(element, ",", zone, text, open);
      } else if (!Values.isNullish(element)) {
        text.append(toText(element, zone));
      }
      Failures.checkTextLength(text.length());
    }
    open.remove(list);
  }
}
