package dev.formwork.business.internal;

import java.net.IDN;
import java.util.Locale;
import org.apache.commons.validator.routines.DomainValidator;

/** A domain name under a top-level domain that exists. The model gets it in ASCII. */
public final class DomainRule extends NotationRule {

  public DomainRule() {
    super("domain");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String name = TypedText.plain(text).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    try {
      String ascii = IDN.toASCII(name, IDN.USE_STD3_ASCII_RULES);
      // The JDK's IDNA 2003 would turn these into other letters, and so name another domain.
      boolean deviates = name.contains("ß") || name.contains("ς");
      return Reading.of(deviates ? name : ascii, DomainValidator.getInstance().isValid(ascii));
    } catch (IllegalArgumentException malformed) {
      return Reading.INVALID;
    }
  }
}
