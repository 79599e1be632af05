package dev.formwork.standard.internal;

import java.util.function.Predicate;

/**
 * {@code type="email"}: dot-separated atoms (RFC 5322), an {@code @}, and a host name that may be a
 * single label. Those are the addresses that AngularJS accepts.
 */
public final class EmailRule extends SyntaxRule {
  private static final int LONGEST_ADDRESS = 254;
  private static final int LONGEST_LOCAL_PART = 64;
  private static final int LONGEST_LABEL = 63;
  private static final String ATOM_SYMBOLS = "!#$%&'*+-/=?^_`{|}~";

  @Override
  public String name() {
    return "email";
  }

  @Override
  boolean accepts(String text) {
    int at = text.indexOf('@');
    return at > 0
        && at <= LONGEST_LOCAL_PART
        && text.length() <= LONGEST_ADDRESS
        && allParts(text.substring(0, at), part -> consistsOf(part, ATOM_SYMBOLS))
        && allParts(text.substring(at + 1), EmailRule::isLabel);
  }

  private static boolean allParts(String dotted, Predicate<String> valid) {
    for (String part : dotted.split("\\.", -1)) {
      if (part.isEmpty() || !valid.test(part)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLabel(String part) {
    return part.length() <= LONGEST_LABEL
        && !part.startsWith("-")
        && !part.endsWith("-")
        && consistsOf(part, "-");
  }

  private static boolean consistsOf(String part, String symbols) {
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      if (c > 127 || !(Character.isLetterOrDigit(c) || symbols.indexOf(c) >= 0)) {
        return false;
      }
    }
    return true;
  }
}
