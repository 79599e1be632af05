package dev.formwork.template.internal.directive;

import dev.formwork.plugin.Names;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The declarations in a {@code style} attribute. */
final class InlineStyle {
  private static final Pattern NAME = Pattern.compile("[\\w-]+");

  private final Map<String, String> declarations = new LinkedHashMap<>();
  private boolean changed;

  InlineStyle(String attribute) {
    int start = 0;
    while (start < attribute.length()) {
      int end = endOfValue(attribute, start);
      String[] parts = attribute.substring(start, Math.min(end, attribute.length())).split(":", 2);
      if (parts.length == 2) {
        String written = parts[0].strip();
        String name = written.startsWith("--") ? written : written.toLowerCase(Locale.ROOT);
        String parsed = StyleValues.parse(name, parts[1].strip());
        if (parsed != null) {
          declarations.put(name, parsed);
        }
      }
      start = end + 1;
    }
  }

  /**
   * Sets a property, or with empty text removes it. As in a browser, text that is more than one
   * value is ignored, so a user's text cannot add declarations.
   */
  void set(String property, String text) {
    String name = property.startsWith("--") ? property : Names.kebabCase(property);
    String value = text.strip();
    if (value.isEmpty()) {
      changed |= declarations.remove(name) != null;
    } else if (NAME.matcher(name).matches() && endOfValue(value, 0) == value.length()) {
      String parsed = StyleValues.parse(name, value);
      changed |= parsed != null && !parsed.equals(declarations.put(name, parsed));
    }
  }

  boolean isChanged() {
    return changed;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    declarations.forEach((name, value) -> text.add(name + ": " + value + ";"));
    return text.toString();
  }

  /** Finds the next semicolon outside quotes and brackets; past the end if one is left open. */
  private static int endOfValue(String text, int start) {
    char quote = 0;
    int depth = 0;
    int at = start;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '(') {
        depth++;
      } else if (c == ')' && depth > 0) {
        depth--;
      } else if (c == ';' && depth == 0) {
        return at;
      }
    }
    return quote == 0 && depth == 0 ? at : at + 1;
  }
}
