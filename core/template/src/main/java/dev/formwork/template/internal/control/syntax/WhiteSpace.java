package dev.formwork.template.internal.control.syntax;

import java.util.regex.Pattern;

/** White space as HTML defines it: five ASCII characters, fewer than Java or JavaScript know. */
public final class WhiteSpace {
  private static final String CHARACTERS = " \t\n\r\f";
  private static final Pattern RUN = Pattern.compile("[" + CHARACTERS + "]+");

  private WhiteSpace() {}

  /** Removes it from both ends. */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && CHARACTERS.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && CHARACTERS.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Strips the text and makes each inner run of white space one space, as an option does. */
  public static String collapse(String text) {
    return RUN.matcher(strip(text)).replaceAll(" ");
  }
}
