package dev.formwork.value;

import dev.formwork.annotation.Internal;

/**
 * A {@link ModelPattern} in the syntax of RE2, for a caller that has such an engine and so can
 * search without backtracking. It matches somewhere in {@link #subject subject(text)} exactly when
 * the original matches somewhere in {@code text}. It captures nothing.
 *
 * @param source the pattern, to be compiled without flags
 * @param size about how many terms it has with its counted repeats written out. Compiling costs in
 *     proportion to that, and so at worst does each character of a search.
 * @param splitsPairs whether an emoji counts as two characters, as it does without the flag {@code
 *     u}
 */
@Internal
public record LinearPattern(String source, int size, boolean splitsPairs) {
  /** Returns the text to search in place of {@code text}. */
  public String subject(String text) {
    if (!splitsPairs) {
      return text;
    }
    char[] units = text.toCharArray();
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) PatternInput.trade(units[i]);
    }
    return new String(units);
  }
}
