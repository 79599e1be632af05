package dev.formwork.swing.internal.entry;

import java.util.Locale;
import java.util.Optional;

/** Translates between what a user types in a field and HTML's syntax for its value. */
public interface Notation {
  /** For text that is its own value. */
  Notation VERBATIM =
      new Notation() {
        @Override
        public Optional<String> read(String typed) {
          return Optional.of(typed);
        }

        @Override
        public String write(String value) {
          return value;
        }
      };

  /** The notation of an {@code input} of this type. */
  static Notation of(String type, Locale locale) {
    return switch (type) {
      case "number", "range" -> new NumberNotation(locale);
      case "date", "time", "datetime-local", "month" -> DateNotation.of(type, locale);
      default -> VERBATIM;
    };
  }

  /** The value that the text stands for, or nothing if it stands for none. */
  Optional<String> read(String typed);

  /** The value as the user would write it. */
  String write(String value);

  /** Shows how to write a value, where that is not plain. */
  default String example() {
    return "";
  }

  /** The text with ASCII digits and plain spaces, and without marks of writing direction. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .map(c -> Character.isSpaceChar(c) ? ' ' : c)
        .forEach(plain::appendCodePoint);
    return plain.toString().strip();
  }
}
