package dev.formwork.business.internal;

import java.util.UUID;

/** A UUID of any version, which the model gets in lower case and with its dashes. */
public final class UuidRule extends NotationRule {

  public UuidRule() {
    super("uuid");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String digits = TypedText.compact(text).replaceFirst("^URN:UUID:|^\\{(.*)}$", "$1");
    if (!digits.matches("\\p{XDigit}{32}")) {
      return Reading.INVALID;
    }
    long high = Long.parseUnsignedLong(digits, 0, 16, 16);
    return Reading.of(new UUID(high, Long.parseUnsignedLong(digits, 16, 32, 16)).toString());
  }
}
