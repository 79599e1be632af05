package dev.formwork.business.internal;

import org.apache.commons.validator.routines.ISINValidator;

/** A security's identification number. */
public final class IsinRule extends NotationRule {

  public IsinRule() {
    super("isin");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String isin = TypedText.compact(text);
    return Reading.of(isin, ISINValidator.getInstance(true).isValid(isin));
  }
}
