package dev.formwork.template.internal.control.syntax;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a colour input, which is always {@code #rrggbb}. Names and the hexadecimal and {@code
 * rgb()} notations are converted; anything else is black.
 */
final class ColorSyntax {
  private static final Pattern LONG_HEX = Pattern.compile("(#[0-9a-f]{6})(?:[0-9a-f]{2})?");
  private static final Pattern SHORT_HEX =
      Pattern.compile("#([0-9a-f])([0-9a-f])([0-9a-f])[0-9a-f]?");
  private static final Pattern RGB =
      Pattern.compile("rgba?\\( *+(\\d{1,3})[ ,]++(\\d{1,3})[ ,]++(\\d{1,3})(?:[ ,/][^)]*+)?\\)");

  private ColorSyntax() {}

  static String sanitize(String text) {
    String color = WhiteSpace.strip(text).toLowerCase(Locale.ROOT);
    Matcher match = LONG_HEX.matcher(color);
    if (match.matches()) {
      return match.group(1);
    }
    if (match.usePattern(SHORT_HEX).matches()) {
      return match.replaceFirst("#$1$1$2$2$3$3");
    }
    if (match.usePattern(RGB).matches()) {
      return "#%02x%02x%02x".formatted(channel(match, 1), channel(match, 2), channel(match, 3));
    }
    return ColorNames.hexOf(color);
  }

  private static int channel(Matcher match, int group) {
    return Math.min(255, Integer.parseInt(match.group(group)));
  }
}
