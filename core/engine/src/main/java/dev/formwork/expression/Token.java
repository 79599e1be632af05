package dev.formwork.expression;

/**
 * A word of the language.
 *
 * @param text the token as it was written
 * @param value what a constant stands for; for other tokens, their text
 */
record Token(Kind kind, String text, Object value, int offset) {
  enum Kind {
    NAME,
    CONSTANT,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }
}
