package dev.formwork.value;

import java.util.function.Supplier;

/**
 * The text that a pattern searches, counting each look at a character against a budget.
 *
 * <p>Without the {@code u} flag JavaScript sees an emoji as two characters, where the JDK sees one.
 * So the low surrogates trade places with a block of the private use area, here and in the pattern
 * alike, which leaves the JDK no pairs to join.
 */
final class PatternInput implements CharSequence {
  static final int BLOCK = 0x400;
  static final int LOW_SURROGATES = 0xDC00;
  static final int STAND_INS = 0xF400;

  private static final long BASE_STEPS = 5_000_000;
  private static final long STEPS_PER_CHARACTER = 50;

  private final String text;
  private final boolean splitsPairs;
  private final Supplier<RuntimeException> exhausted;
  private long stepsLeft;

  PatternInput(String text, boolean splitsPairs, Supplier<RuntimeException> exhausted) {
    this.text = text;
    this.splitsPairs = splitsPairs;
    this.exhausted = exhausted;
    this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * text.length();
  }

  static int trade(int c) {
    return switch (c & -BLOCK) {
      case LOW_SURROGATES -> c - LOW_SURROGATES + STAND_INS;
      case STAND_INS -> c - STAND_INS + LOW_SURROGATES;
      default -> c;
    };
  }

  @Override
  public char charAt(int index) {
    spend();
    char c = text.charAt(index);
    return splitsPairs ? (char) trade(c) : c;
  }

  @Override
  public int length() {
    spend();
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  private void spend() {
    if (--stepsLeft < 0) {
      throw exhausted.get();
    }
  }
}
