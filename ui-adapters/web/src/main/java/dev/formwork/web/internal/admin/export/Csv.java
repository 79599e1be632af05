package dev.formwork.web.internal.admin.export;

import dev.formwork.value.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes RFC 4180 records that a spreadsheet can open safely.
 *
 * <p>CSV has no types, and quotes do not stop a spreadsheet from running a formula or dropping
 * zeros. So text that it would run or damage gets an apostrophe in front. So does text that starts
 * with one, which lets a program undo the rule: take off one leading apostrophe.
 */
final class Csv {
  /** Tells Excel that the file is UTF-8. */
  static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final Pattern FORMULA =
      Pattern.compile("['\\t\\r\\n]|[\\p{Z}\\p{C}]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]");

  /** Leading zeros, more digits than are shown in full, or what would pass for an exponent. */
  private static final Pattern FRAGILE_DIGITS =
      Pattern.compile(" *+(0\\d++|\\d{12,}+|\\d++(\\.\\d++)?[eE][-+]?\\d++) *+");

  private Csv() {}

  static void writeRecord(List<? extends @Nullable Object> values, Writer out) throws IOException {
    String separator = "";
    for (Object value : values) {
      out.write(separator);
      out.write(cell(value));
      separator = ",";
    }
    out.write("\r\n");
  }

  static String cell(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return value == null ? "" : Values.toText(value);
    }
    boolean guarded = FORMULA.matcher(text).lookingAt() || FRAGILE_DIGITS.matcher(text).matches();
    return (guarded ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
  }
}
