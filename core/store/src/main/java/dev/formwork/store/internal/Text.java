package dev.formwork.store.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Any Java string, in a text column. PostgreSQL refuses NUL, and UTF-8 has no form for half a
 * surrogate pair, so those are written as the control character SUB and four hex digits, as is SUB
 * itself. JSON has its own escapes for all three, so stored JSON stays JSON.
 */
final class Text {
  private static final char SUB = 0x1a;
  private static final Pattern ESCAPED = Pattern.compile(SUB + "([0-9a-f]{4})");

  private Text() {}

  static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (needsEscape(point)) {
        out.append(SUB).append(HexFormat.of().toHexDigits((char) point));
      } else {
        out.appendCodePoint(point);
      }
    }
    return out.toString();
  }

  /** Reads a column that is never null. */
  static String of(ResultSet row, String column) throws SQLException {
    return unescape(row.getString(column));
  }

  static @Nullable String orNull(ResultSet row, String column) throws SQLException {
    String stored = row.getString(column);
    return stored == null ? null : unescape(stored);
  }

  private static String unescape(String stored) {
    return ESCAPED
        .matcher(stored)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }

  /** Every draft passes through here, and nearly all are. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (needsEscape(point)) {
        return false;
      }
      i += Character.charCount(point);
    }
    return true;
  }

  private static boolean needsEscape(int point) {
    return point == 0
        || point == SUB
        || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
  }
}
