package dev.formwork.template.internal.directive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the commonest values of {@code ng-style} as a browser does once it has parsed them. */
final class StyleValues {
  private static final Pattern LENGTH_PROPERTY =
      Pattern.compile(
          "(?:(?:min|max)-)?(?:width|height)|top|right|bottom|left|font-size|(?:margin|padding)(?:-[a-z]+)?");
  private static final Pattern NEVER_NEGATIVE =
      Pattern.compile("(?:(?:min|max)-)?(?:width|height)|font-size|padding(?:-[a-z]+)?");

  private static final Pattern NEGATIVE = Pattern.compile("-[0.]*+[1-9]");

  /** What an expression gives when its data is missing, such as {@code undefinedpx}. */
  private static final Pattern ACCIDENT =
      Pattern.compile("(?:undefined|null|NaN|true|false)?(?:px|r?em|%)?");

  /** The parts of a value, each by its group. Quoted text and words are matched to be skipped. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "url\\(\\s*+([^\"'()\\s\\\\]++)\\s*+\\)"
              + "|#(\\p{XDigit}{6}|\\p{XDigit}{3})\\b"
              + "|(-?(?:\\d{0,20}\\.)?\\d{1,20})((?:%|[a-zA-Z]++)?)(?![\\w.+-])"
              + "|(,)\\s*+"
              + "|\"[^\"]*+\"|'[^']*+'|[#\\w.+-]++");

  private static final int ADDRESS = 1;
  private static final int HEX_COLOR = 2;
  private static final int NUMBER = 3;
  private static final int UNIT = 4;
  private static final int COMMA = 5;
  private static final MathContext SIGNIFICANT = new MathContext(6);

  private StyleValues() {}

  /** Returns the value to keep, or null if a browser would ignore it. */
  static @Nullable String parse(String property, String value) {
    if (property.startsWith("--")) {
      return value;
    }
    if (ACCIDENT.matcher(value).matches()
        || (NEGATIVE.matcher(value).lookingAt() && NEVER_NEGATIVE.matcher(property).matches())) {
      return null;
    }
    if (value.indexOf('\\') >= 0) {
      return value;
    }
    boolean lengths = LENGTH_PROPERTY.matcher(property).matches() && value.indexOf('(') < 0;
    return TOKEN
        .matcher(value)
        .replaceAll(token -> Matcher.quoteReplacement(rewrite(token, property, lengths)));
  }

  private static String rewrite(MatchResult token, String property, boolean lengths) {
    if (token.group(ADDRESS) != null) {
      return "url(\"" + token.group(ADDRESS) + "\")";
    }
    if (token.group(HEX_COLOR) != null) {
      return rgb(token.group(HEX_COLOR));
    }
    if (token.group(NUMBER) == null) {
      return token.group(COMMA) == null ? token.group() : ", ";
    }
    BigDecimal number = new BigDecimal(token.group(NUMBER));
    String unit = token.group(UNIT).toLowerCase(Locale.ROOT);
    BigDecimal shown = property.equals("z-index") ? number : number.round(SIGNIFICANT);
    return shown.stripTrailingZeros().toPlainString() + (unit.isEmpty() && lengths ? "px" : unit);
  }

  private static String rgb(String digits) {
    int rgb =
        Integer.parseInt(
            digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16);
    return "rgb(" + (rgb >> 16) + ", " + ((rgb >> 8) & 0xff) + ", " + (rgb & 0xff) + ")";
  }
}
