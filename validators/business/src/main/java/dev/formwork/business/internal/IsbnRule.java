package dev.formwork.business.internal;

import org.apache.commons.validator.routines.ISBNValidator;

/** A book's number of 10 or 13 digits. The model gets the one of 13. */
public final class IsbnRule extends NotationRule {

  public IsbnRule() {
    super("isbn");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String code =
        TypedText.compact(text).replaceFirst("^ISBN((10|13)?:|(10|13)(?=.{10}$|.{13}$))?", "");
    String isbn = ISBNValidator.getInstance(true).validate(code);
    return isbn == null ? Reading.INVALID : Reading.of(isbn);
  }
}
