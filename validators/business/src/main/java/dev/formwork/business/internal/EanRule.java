package dev.formwork.business.internal;

import java.util.regex.Pattern;
import org.apache.commons.validator.routines.checkdigit.EAN13CheckDigit;

/** An article number: EAN-8, UPC-A, EAN-13 or GTIN-14. */
public final class EanRule extends NotationRule {
  private static final Pattern SHAPE = Pattern.compile("\\d{8}|\\d{12,14}");

  public EanRule() {
    super("ean");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String code = TypedText.compact(text);
    // The check digit is weighted from the right, so zeros in front change nothing.
    return Reading.of(
        code, SHAPE.matcher(code).matches() && isGtin("0".repeat(14 - code.length()) + code));
  }

  /** The library checks 13 digits. A 14th in front weighs three, as does the one two places on. */
  private static boolean isGtin(String digits) {
    int folded =
        (Character.digit(digits.charAt(0), 10) + Character.digit(digits.charAt(2), 10)) % 10;
    return EAN13CheckDigit.EAN13_CHECK_DIGIT.isValid(
        digits.substring(1, 2) + folded + digits.substring(3));
  }
}
