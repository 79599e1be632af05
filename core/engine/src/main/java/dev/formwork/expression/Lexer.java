package dev.formwork.expression;

import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into tokens. */
final class Lexer {
  private static final List<String> SYMBOLS =
      List.of("=== !== == != <= >= && || + - * / % < > ! = | ( ) { } [ ] . , ; : ?".split(" ", -1));
  private static final String SPACES = " \t\r\n\013\240";
  private static final Pattern CODE_UNIT = Pattern.compile("\\p{XDigit}{4}");

  private final String source;
  private final int end;
  private int position;

  Lexer(String source, int start, int end) {
    this.source = source;
    this.position = start;
    this.end = end;
  }

  /** Returns all tokens; the last is of the kind {@code END}. */
  List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    while (position < end) {
      if (SPACES.indexOf(at(position)) >= 0) {
        position++;
      } else {
        tokens.add(token());
      }
    }
    tokens.add(new Token(Token.Kind.END, "", "", end));
    return tokens;
  }

  private Token token() {
    char c = at(position);
    if (c == '"' || c == '\'') {
      return string();
    }
    if (isDigit(c) || (c == '.' && isDigit(at(position + 1)))) {
      return number();
    }
    return isLetter(c) ? name() : symbol();
  }

  private Token name() {
    int start = position;
    while (isLetter(at(position)) || isDigit(at(position))) {
      position++;
    }
    String name = source.substring(start, position);
    return new Token(Token.Kind.NAME, name, name, start);
  }

  private Token symbol() {
    int start = position;
    for (String symbol : SYMBOLS) {
      if (source.startsWith(symbol, start)) {
        position += symbol.length();
        return new Token(Token.Kind.SYMBOL, symbol, symbol, start);
      }
    }
    throw fault(
        "unexpected character \"" + Character.toString(source.codePointAt(start)) + "\"", start);
  }

  /** Takes all digits, points and exponents in a row, so that {@code 1.2.3} is one number: NaN. */
  private Token number() {
    int start = position;
    boolean more = true;
    while (more) {
      while (isDigit(at(position)) || at(position) == '.') {
        position++;
      }
      more = exponentMark();
    }
    String text = source.substring(start, position);
    return new Token(Token.Kind.CONSTANT, text, Values.toNumber(text), start);
  }

  private boolean exponentMark() {
    char next = at(position + 1);
    boolean signed = next == '+' || next == '-';
    if ((at(position) != 'e' && at(position) != 'E') || !(signed || isDigit(next))) {
      return false;
    }
    position += signed ? 2 : 1;
    if (!isDigit(at(position))) {
      throw fault("the exponent has no digits", position);
    }
    return true;
  }

  private Token string() {
    int start = position;
    char quote = at(position++);
    StringBuilder value = new StringBuilder();
    while (position < end) {
      char c = at(position++);
      if (c == quote) {
        return new Token(
            Token.Kind.CONSTANT, source.substring(start, position), value.toString(), start);
      }
      value.append(c == '\\' ? escape() : c);
    }
    throw fault("the string has no closing quote", start);
  }

  private char escape() {
    char c = at(position++);
    if (c != 'u') {
      int control = "nfrtv".indexOf(c);
      return control < 0 ? c : "\n\f\r\t\013".charAt(control);
    }
    Matcher digits = CODE_UNIT.matcher(source).region(position, end);
    if (!digits.lookingAt()) {
      throw fault("a Unicode escape needs four hexadecimal digits", position - 2);
    }
    position = digits.end();
    return (char) Integer.parseInt(digits.group(), 16);
  }

  private char at(int index) {
    return index < end ? source.charAt(index) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
  }

  private ExpressionException fault(String reason, int offset) {
    return new ExpressionException("lexerr", reason, source, offset);
  }
}
