package dev.formwork.general.internal;

import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Input;
import dev.formwork.value.Values;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads numbers exactly, as they were typed. */
final class Numbers {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+(\\.\\d+)?|\\.\\d+)");

  private Numbers() {}

  /** Says whether an attribute can hold a count. Input masks use {@code decimal=","} otherwise. */
  static boolean isCount(Declaration field, String attribute) {
    return field.has(attribute)
        && !Set.of(".", ",", "false").contains(Values.display(field.attribute(attribute)));
  }

  /** Returns the count in a rule's attribute, if it has one. */
  static Optional<Integer> limit(Input input) {
    return input.parameter(String.class).filter(text -> !text.equals("true")).map(Numbers::count);
  }

  /** Returns the input without trailing zeros. The point may be the locale's own. */
  static Optional<BigDecimal> read(Input input) {
    char point = DecimalFormatSymbols.getInstance(input.locale()).getDecimalSeparator();
    String text = input.text().replace(point, '.');
    if (text.length() <= MAX_LENGTH && PLAIN.matcher(text).matches()) {
      return Optional.of(new BigDecimal(text).stripTrailingZeros());
    }
    return input.value() instanceof Double number && Double.isFinite(number)
        ? Optional.of(BigDecimal.valueOf(number).stripTrailingZeros())
        : Optional.empty();
  }

  private static int count(String text) {
    if (!text.strip().matches("\\d{1,9}")) {
      throw new FormworkException("parameter", "expected a count, not \"" + text + "\"");
    }
    return Integer.parseInt(text.strip());
  }
}
