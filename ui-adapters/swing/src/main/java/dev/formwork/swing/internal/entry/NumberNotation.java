package dev.formwork.swing.internal.entry;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers as a locale writes them. Separators of thousands count only where they belong, so a
 * German's {@code 1.5} is refused where a lenient parser would make fifteen of it.
 */
final class NumberNotation implements Notation {
  private final char decimal;
  private final Pattern syntax;

  NumberNotation(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    decimal = symbols.getDecimalSeparator() == ',' ? ',' : '.';
    char grouping = symbols.getGroupingSeparator();
    String group =
        Character.isSpaceChar(grouping) ? " " : grouping == '’' ? "’'" : decimal == ',' ? "." : ",";
    // A point can be taken for the decimal separator wherever it means nothing else.
    String point = group.equals(".") ? "," : "." + decimal;
    syntax =
        Pattern.compile(
            "([-+]?)([0-9]*|[1-9][0-9]{0,2}(?:[%1$s][0-9]{2,3}){0,9}[%1$s][0-9]{3})"
                    .formatted(group)
                + "(?:[%s]([0-9]*))?([eE][-+]?[0-9]+)?".formatted(point));
  }

  @Override
  public Optional<String> read(String typed) {
    String text = Notation.plain(typed).replace('−', '-').replace('٫', '.').replace('٬', ',');
    if (text.isEmpty()) {
      return Optional.of("");
    }
    Matcher parts = syntax.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String whole = parts.group(2).replaceAll("[^0-9]", "");
    String fraction = Objects.toString(parts.group(3), "");
    if (whole.isEmpty() && fraction.isEmpty()) {
      return Optional.empty();
    }
    String value =
        parts.group(1).replace("+", "")
            + (whole.isEmpty() ? "0" : whole)
            + (fraction.isEmpty() ? "" : "." + fraction)
            + Objects.toString(parts.group(4), "");
    return Optional.of(value).filter(number -> Double.isFinite(Double.parseDouble(number)));
  }

  @Override
  public String write(String value) {
    return value.replace('.', decimal);
  }
}
