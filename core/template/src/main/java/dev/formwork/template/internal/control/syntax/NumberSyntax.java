package dev.formwork.template.internal.control.syntax;

import dev.formwork.value.Values;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of number and range inputs. */
public final class NumberSyntax {
  private static final int LONGEST_PLAIN = 30;
  private static final String EXPONENT = "(?:[eE][+-]?\\d++)?";

  /** Chromium's reading: no plus sign, no space and no final point, though "1.e3" passes. */
  private static final Pattern HTML =
      Pattern.compile("-?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)" + EXPONENT + "(?<!\\.)");

  private static final Pattern LENIENT =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)" + EXPONENT);

  private NumberSyntax() {}

  /** Whether a number input can hold this text. */
  public static boolean isValid(@Nullable String text) {
    return text != null
        && !text.isEmpty()
        && (isPlain(text)
            || (HTML.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))));
  }

  /** Reads a view value, which may also come from an expression and so be less strictly written. */
  public static OptionalDouble parse(String text) {
    String trimmed = Values.trim(text);
    return isPlain(trimmed) || LENIENT.matcher(trimmed).matches()
        ? OptionalDouble.of(Double.parseDouble(trimmed))
        : OptionalDouble.empty();
  }

  /** Recognises the usual number, a few digits with perhaps a point among them, at little cost. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point < text.length() - 1 && text.length() <= LONGEST_PLAIN;
  }
}
