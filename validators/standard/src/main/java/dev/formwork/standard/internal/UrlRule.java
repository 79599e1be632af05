package dev.formwork.standard.internal;

import dev.formwork.value.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code type="url"}: any scheme, any number of slashes, optional credentials, a host, an optional
 * port, and then anything. That is as lenient as AngularJS, and takes linear time.
 */
public final class UrlRule extends SyntaxRule {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9.+-]*+:");
  private static final Pattern IPV6 = Pattern.compile("\\[[0-9A-Fa-f:]++]");
  private static final Pattern PORT = Pattern.compile(":[0-9]++");
  private static final String LINE_ENDS = "\n\r\u2028\u2029";

  @Override
  public String name() {
    return "url";
  }

  @Override
  boolean accepts(String text) {
    Matcher scheme = SCHEME.matcher(text);
    if (!scheme.lookingAt()) {
      return false;
    }
    String rest = text.substring(scheme.end());
    int at = rest.indexOf('@');
    return startsWithHost(withoutLeadingSlashes(rest))
        || (at > 0
            && isCredentials(rest.substring(0, at))
            && startsWithHost(rest.substring(at + 1)));
  }

  private static String withoutLeadingSlashes(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '/') {
      start++;
    }
    return text.substring(start);
  }

  /** A name, and perhaps a colon and a password; neither may be empty. */
  private static boolean isCredentials(String text) {
    int colon = text.indexOf(':');
    return colon < 0 || (colon > 0 && colon < text.length() - 1);
  }

  private static boolean startsWithHost(String text) {
    Matcher bracketed = IPV6.matcher(text);
    if (bracketed.lookingAt() && isTail(text.substring(bracketed.end()))) {
      return true;
    }
    int end = 0;
    while (end < text.length() && isHostCharacter(text.charAt(end))) {
      end++;
    }
    return end > 0 && isTail(text.substring(end));
  }

  private static boolean isHostCharacter(char c) {
    return ":/?#".indexOf(c) < 0 && !Values.trim(String.valueOf(c)).isEmpty();
  }

  /** What follows the host: a port, then a path, a query or a fragment of one line. */
  private static boolean isTail(String text) {
    Matcher port = PORT.matcher(text);
    String rest = port.lookingAt() ? text.substring(port.end()) : text;
    int hash = rest.indexOf('#');
    return rest.isEmpty()
        || ("/?#".indexOf(rest.charAt(0)) >= 0
            && (hash < 0 || rest.substring(hash).chars().allMatch(c -> LINE_ENDS.indexOf(c) < 0)));
  }
}
