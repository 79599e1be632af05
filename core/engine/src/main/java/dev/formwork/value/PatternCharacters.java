package dev.formwork.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Steps through a JavaScript pattern, and rewrites its characters, escapes and classes. */
final class PatternCharacters {
  static final String ANY = "[\\s\\S]";

  private static final String SPACES =
      "\\t-\\r \\xA0\\x{1680}\\x{2000}-\\x{200A}\\x{2028}\\x{2029}\\x{202F}\\x{205F}\\x{3000}"
          + "\\x{FEFF}";
  private static final String ALL_BUT_SPACES =
      "\\x00-\\x08\\x0E-\\x1F!-\\x9F\\xA1-\\x{167F}\\x{1681}-\\x{1FFF}\\x{200B}-\\x{2027}"
          + "\\x{202A}-\\x{202E}\\x{2030}-\\x{205E}\\x{2060}-\\x{2FFF}\\x{3001}-\\x{FEFE}"
          + "\\x{FF00}-\\x{10FFFF}";
  private static final Pattern CLASS_ESCAPE = Pattern.compile("\\\\[dDwWsS]");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{([\\w=]+)}");
  private static final Pattern HEX = Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})");
  private static final Pattern CODE_POINT = Pattern.compile("u\\{0*(\\p{XDigit}{1,6})}");
  private static final Pattern SECOND_HALF = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
  private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");
  private static final Pattern CONTROL = Pattern.compile("c([a-zA-Z])");

  private final String source;
  private final boolean unicode;
  private final boolean spellsBothCases;
  private int position;

  /** With {@code spellsBothCases}, each ASCII letter is written in upper and in lower case. */
  PatternCharacters(String source, boolean unicode, boolean spellsBothCases) {
    this.spellsBothCases = spellsBothCases;
    this.source = source;
    this.unicode = unicode;
  }

  void rewind() {
    position = 0;
  }

  boolean atEnd() {
    return position >= source.length();
  }

  boolean isAt(String text) {
    return source.startsWith(text, position);
  }

  boolean accept(String text) {
    boolean found = isAt(text);
    if (found) {
      position += text.length();
    }
    return found;
  }

  @Nullable Matcher accept(Pattern syntax) {
    Matcher match = peek(syntax);
    if (match != null) {
      position = match.end();
    }
    return match;
  }

  @Nullable Matcher peek(Pattern syntax) {
    Matcher match = syntax.matcher(source).region(position, source.length());
    return match.lookingAt() ? match : null;
  }

  PatternSyntaxException fault(String reason) {
    return new PatternSyntaxException(reason, source, position);
  }

  /** Reads something that matches one character, and returns it as Java and RE2 both spell it. */
  String next() {
    if (accept("[")) {
      return bracketed();
    }
    String named = namedClass();
    if (named != null) {
      return "[" + named + "]";
    }
    String literal = literal(character());
    return spellsBothCases ? "[" + literal + "]" : literal;
  }

  private String single() {
    String named = namedClass();
    return named != null ? named : literal(character());
  }

  private String bracketed() {
    boolean negated = accept("^");
    StringBuilder members = new StringBuilder();
    while (!accept("]")) {
      if (atEnd()) {
        throw fault("a \"[\" is not closed");
      }
      members.append(member());
    }
    if (members.isEmpty()) {
      return negated ? ANY : "[^\\s\\S]";
    }
    return (negated ? "[^" : "[") + members + "]";
  }

  /** Next to a class such as {@code \d}, a hyphen makes no range and stands for itself. */
  private String member() {
    String named = namedClass();
    if (named != null) {
      return named + (acceptRangeHyphen() ? literal('-') + single() : "");
    }
    int first = character();
    if (!acceptRangeHyphen()) {
      return literal(first);
    }
    named = namedClass();
    return named != null ? literal(first) + literal('-') + named : range(first, character());
  }

  private boolean acceptRangeHyphen() {
    return !isAt("-]") && position + 1 < source.length() && accept("-");
  }

  private String range(int first, int last) {
    if (first > last) {
      throw fault("a range runs backwards");
    }
    if (unicode || last < PatternInput.LOW_SURROGATES) {
      return code(first) + "-" + code(last) + otherCase(first, last);
    }
    StringBuilder pieces = new StringBuilder(otherCase(first, last));
    int from = first;
    while (from <= last) {
      int blockEnd = Math.max(from | (PatternInput.BLOCK - 1), PatternInput.LOW_SURROGATES - 1);
      int to = Math.min(last, blockEnd);
      pieces.append(code(from)).append('-').append(code(to));
      from = to + 1;
    }
    return pieces.toString();
  }

  private @Nullable String namedClass() {
    Matcher escape = accept(CLASS_ESCAPE);
    if (escape != null) {
      return switch (escape.group()) {
        case "\\s" -> SPACES;
        case "\\S" -> ALL_BUT_SPACES;
        default -> escape.group();
      };
    }
    Matcher property = unicode ? accept(PROPERTY) : null;
    if (property == null) {
      return null;
    }
    String name = property.group(2);
    return "\\" + property.group(1) + "{" + (name.contains("=") ? "" : "Is") + name + "}";
  }

  private int character() {
    if (!accept("\\")) {
      return plain();
    }
    if (atEnd()) {
      throw fault("it ends in a backslash");
    }
    int simple = "bfnrtv".indexOf(source.charAt(position));
    if (simple >= 0) {
      position++;
      return "\b\f\n\r\t\013".charAt(simple);
    }
    int coded = coded();
    if (coded >= 0) {
      return coded;
    }
    return isAt("c") ? '\\' : plain();
  }

  /** Reads a character that is given by its number, or returns -1. */
  private int coded() {
    Matcher code = accept(HEX);
    if (code != null) {
      char unit = (char) Integer.parseInt(code.group().substring(1), 16);
      Matcher second = unicode && Character.isHighSurrogate(unit) ? accept(SECOND_HALF) : null;
      return second == null
          ? unit
          : Character.toCodePoint(unit, (char) Integer.parseInt(second.group(1), 16));
    }
    code = unicode ? accept(CODE_POINT) : null;
    if (code != null) {
      return Integer.parseInt(code.group(1), 16);
    }
    code = accept(OCTAL);
    if (code != null) {
      return Integer.parseInt(code.group(), 8);
    }
    code = accept(CONTROL);
    return code == null ? -1 : code.group(1).charAt(0) % 32;
  }

  private int plain() {
    int c = unicode ? source.codePointAt(position) : source.charAt(position);
    position += Character.charCount(c);
    return c;
  }

  private String otherCase(int first, int last) {
    StringBuilder others = new StringBuilder();
    for (int c = first; spellsBothCases && c <= Math.min(last, 'z'); c++) {
      if (Character.isLetter(c)) {
        others.append((char) (c ^ ('a' - 'A')));
      }
    }
    return others.toString();
  }

  private String literal(int c) {
    return code(c) + otherCase(c, c);
  }

  private String code(int c) {
    return "\\x{" + Integer.toHexString(unicode ? c : PatternInput.trade(c)) + "}";
  }
}
