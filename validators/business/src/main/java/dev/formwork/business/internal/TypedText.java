package dev.formwork.business.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes what keyboards, input methods and copying do to a text. */
final class TypedText {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s.-]");

  private TypedText() {}

  /** Gives digits, spaces, dashes and full-width letters their ASCII form. Drops unseen marks. */
  static String plain(String typed) {
    String text =
        INVISIBLE.matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC)).replaceAll("");
    return DASH.matcher(text)
        .replaceAll("-")
        .codePoints()
        .map(each -> Character.isDigit(each) ? '0' + Character.digit(each, 10) : each)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString()
        .strip();
  }

  /** Returns a code in upper case, without the spaces, dots and dashes that group it. */
  static String compact(String typed) {
    return SEPARATOR.matcher(plain(typed)).replaceAll("").toUpperCase(Locale.ROOT);
  }

  static String inFours(String code) {
    return code.replaceAll("(.{4})(?=.)", "$1 ");
  }
}
