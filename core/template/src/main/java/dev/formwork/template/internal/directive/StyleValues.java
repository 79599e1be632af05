package dev.formwork.template.internal.directive;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the commonest values of {@code ng-style} as a browser does once it has parsed them. */
final class StyleValues {
  private static final Pattern LENGTH_PROPERTY =
      Pattern.compile(
          "(?:(?:min|max)-)?(?:width|height)|top|right|bottom|left|font-size|(?:margin|padding)(?:-[a-z]+)?");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");
  private static final Pattern HEX_COLOR = Pattern.compile("#(\\p{XDigit}{3}|\\p{XDigit}{6})");

  /** What an expression gives when its data is missing, such as {@code undefinedpx}. */
  private static final Pattern ACCIDENT =
      Pattern.compile("(?:undefined|null|NaN|true|false)?(?:px|r?em|%)?");

  private StyleValues() {}

  /** Returns the value to keep, or null if a browser would ignore it. */
  static @Nullable String parse(String property, String value) {
    if (property.startsWith("--")) {
      return value;
    }
    if (ACCIDENT.matcher(value).matches()) {
      return null;
    }
    if (NUMBER.matcher(value).matches() && LENGTH_PROPERTY.matcher(property).matches()) {
      return value + "px";
    }
    if (!HEX_COLOR.matcher(value).matches()) {
      return value;
    }
    String digits = value.substring(1);
    int rgb =
        Integer.parseInt(
            digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16);
    return "rgb(" + (rgb >> 16) + ", " + ((rgb >> 8) & 0xff) + ", " + (rgb & 0xff) + ")";
  }
}
