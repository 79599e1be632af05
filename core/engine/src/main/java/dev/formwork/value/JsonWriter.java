package dev.formwork.value;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one value as JSON, or as a sketch: JSON that is cut short and names what JSON lacks. */
final class JsonWriter {
  private static final int NO_SKETCH = Integer.MAX_VALUE;

  private final StringBuilder out = new StringBuilder();
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final int indent;
  private final boolean keepsPrivateKeys;
  private final int sketchLength;

  private JsonWriter(int indent, boolean keepsPrivateKeys, int sketchLength) {
    this.indent = indent;
    this.keepsPrivateKeys = keepsPrivateKeys;
    this.sketchLength = sketchLength;
  }

  static String write(@Nullable Object value, int indent, boolean keepsPrivateKeys) {
    JsonWriter writer = new JsonWriter(indent, keepsPrivateKeys, NO_SKETCH);
    writer.value(Values.adopt(value));
    return writer.out.toString();
  }

  static String sketch(@Nullable Object value, int length) {
    JsonWriter writer = new JsonWriter(0, false, length);
    try {
      writer.value(Values.adopt(value));
    } catch (RuntimeException failingGetter) {
      writer.out.append('…');
    }
    return writer.isFull() ? writer.out.substring(0, length) + "…" : writer.out.toString();
  }

  private boolean isSketch() {
    return sketchLength != NO_SKETCH;
  }

  private boolean isFull() {
    Failures.checkTextLength(isSketch() ? 0 : out.length());
    return out.length() > sketchLength;
  }

  private void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Double number) {
      out.append(Double.isFinite(number) || isSketch() ? NumberText.format(number) : "null");
    } else if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (isOmitted(value)) {
      out.append(isSketch() ? Values.typeOf(value) : "null");
    } else if (value instanceof ModelDate date) {
      value(date.isValid() ? date.toIsoString() : null);
    } else if (value instanceof ModelPattern) {
      out.append(isSketch() ? value : "{}");
    } else if (JavaClasses.isJdkValue(value.getClass())) {
      string(value.toString());
    } else {
      container(value);
    }
  }

  private void container(Object value) {
    String placeholder = value instanceof Exposed exposed ? exposed.jsonPlaceholder() : null;
    if (placeholder != null) {
      string(placeholder);
    } else if (open.add(value)) {
      Failures.checkDepth(open.size());
      if (ListView.isList(value)) {
        array(value);
      } else {
        object(value);
      }
      open.remove(value);
    } else if (isSketch()) {
      out.append('…');
    } else {
      throw Failures.of("a value that contains itself cannot be written as JSON");
    }
  }

  private void array(Object list) {
    out.append('[');
    int start = out.length();
    for (Object element : ListView.of(list, ZoneOffset.UTC)) {
      if (isFull()) {
        return;
      }
      beginItem(start);
      value(element);
    }
    close(start, ']');
  }

  private void object(Object object) {
    out.append('{');
    int start = out.length();
    for (String key : Members.keys(object)) {
      if (isFull()) {
        return;
      }
      boolean hidden = !keepsPrivateKeys && key.startsWith("$$");
      Object value = hidden ? Undefined.VALUE : Values.property(object, key);
      if (!isOmitted(value)) {
        beginItem(start);
        string(key);
        out.append(indent > 0 ? ": " : ":");
        value(value);
      }
    }
    close(start, '}');
  }

  private static boolean isOmitted(@Nullable Object value) {
    return value == Undefined.VALUE || value instanceof ModelFunction;
  }

  private void beginItem(int start) {
    if (out.length() > start) {
      out.append(',');
    }
    newLine(open.size());
  }

  private void close(int start, char bracket) {
    if (out.length() > start) {
      newLine(open.size() - 1);
    }
    out.append(bracket);
  }

  private void newLine(int depth) {
    if (indent > 0) {
      out.append('\n').append(" ".repeat(indent * depth));
    }
  }

  private void string(String text) {
    out.append('"');
    if (!isSketch() && isPlain(text)) {
      out.append(text).append('"');
      return;
    }
    for (int i = 0; i < text.length() && out.length() <= sketchLength; ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        int simple = "\b\f\n\r\t".indexOf(c);
        out.append('\\').append(simple >= 0 ? "bfnrt".charAt(simple) : "u%04x".formatted(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }
}
