package dev.formwork.web.internal.guard;

/**
 * Estimates the memory that JSON will take once it is parsed, while it is still arriving. Its
 * length is no guide: a megabyte of text stays small, but one of empty objects grows fiftyfold.
 */
public final class JsonWeight {
  private static final int PER_CHARACTER = 6;
  private static final int PER_VALUE = 120;

  private boolean inString;
  private boolean escaped;

  /** The bytes of memory that the next character adds. */
  public int of(int character) {
    if (escaped) {
      escaped = false;
    } else if (character == '"') {
      inString = !inString;
    } else if (inString) {
      escaped = character == '\\';
    } else if (character == '{' || character == '[' || character == ',') {
      return PER_VALUE;
    }
    return PER_CHARACTER;
  }
}
