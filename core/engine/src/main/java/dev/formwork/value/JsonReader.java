package dev.formwork.value;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one JSON document by recursive descent. */
final class JsonReader {
  private static final int END = -1;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");

  private final String text;
  private final Matcher number;

  /** Lets the rows of a long list share their property names. */
  private final Map<String, String> keys = new HashMap<>();

  private int position;

  JsonReader(String text) {
    this.text = text;
    this.number = NUMBER.matcher(text);
    this.position = peek() == BYTE_ORDER_MARK ? 1 : 0;
  }

  @Nullable Object document() {
    Object value = value(1);
    if (skipSpace() != END) {
      throw expected("the end of the text");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    int first = skipSpace();
    if (depth > Failures.MAX_DEPTH && (first == '{' || first == '[')) {
      throw fault("nested more than " + Failures.MAX_DEPTH + " levels deep");
    }
    return switch (first) {
      case '{' -> object(depth);
      case '[' -> array(depth);
      case '"' -> string();
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", null);
      default -> number();
    };
  }

  private ModelObject object(int depth) {
    ModelObject object = new ModelObject();
    position++;
    if (accept('}')) {
      return object;
    }
    do {
      if (skipSpace() != '"') {
        throw expected("a property name in double quotes");
      }
      String key = keys.computeIfAbsent(string(), first -> first);
      require(':', "\":\"");
      object.put(key, value(depth + 1));
    } while (accept(','));
    require('}', "\",\" or \"}\"");
    return object;
  }

  private ModelList array(int depth) {
    ModelList list = new ModelList();
    position++;
    if (accept(']')) {
      return list;
    }
    do {
      list.add(value(depth + 1));
    } while (accept(','));
    require(']', "\",\" or \"]\"");
    return list;
  }

  private String string() {
    int start = ++position;
    for (int c = peek(); c >= ' ' && c != '\\'; c = peek()) {
      position++;
      if (c == '"') {
        return text.substring(start, position - 1);
      }
    }
    StringBuilder result = new StringBuilder().append(text, start, position);
    for (int c = peek(); c != '"'; c = peek()) {
      if (c < ' ') {
        throw expected("a closing quote");
      }
      position++;
      result.append(c == '\\' ? escape() : (char) c);
    }
    position++;
    return result.toString();
  }

  private char escape() {
    int simple = "\"\\/bfnrt".indexOf(peek());
    if (simple < 0 && peek() != 'u') {
      throw expected("an escape such as \\n");
    }
    position++;
    if (simple >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      int digit = peek() < 128 ? Character.digit(peek(), 16) : -1;
      if (digit < 0) {
        throw expected("a hexadecimal digit");
      }
      code = code * 16 + digit;
      position++;
    }
    return (char) code;
  }

  private Double number() {
    if (!number.region(position, text.length()).lookingAt()) {
      throw expected("a value");
    }
    position = number.end();
    return Double.valueOf(number.group());
  }

  private @Nullable Object word(String word, @Nullable Object value) {
    if (!text.startsWith(word, position)) {
      throw expected("a value");
    }
    position += word.length();
    return value;
  }

  private boolean accept(char wanted) {
    boolean found = skipSpace() == wanted;
    if (found) {
      position++;
    }
    return found;
  }

  private void require(char wanted, String description) {
    if (!accept(wanted)) {
      throw expected(description);
    }
  }

  private int skipSpace() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
      position++;
    }
    return peek();
  }

  private int peek() {
    return position < text.length() ? text.charAt(position) : END;
  }

  private JsonException expected(String wanted) {
    String found =
        peek() == END
            ? "the end of the text"
            : Json.write(Character.toString(text.codePointAt(position)));
    return fault("expected " + wanted + " but found " + found);
  }

  private JsonException fault(String reason) {
    int line = 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    return new JsonException(reason, line, position - text.lastIndexOf('\n', position - 1));
  }
}
