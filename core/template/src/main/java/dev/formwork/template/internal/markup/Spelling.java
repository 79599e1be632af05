package dev.formwork.template.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How names and values may be written in a template. */
public final class Spelling {
  private static final Pattern PREFIX =
      Pattern.compile("^(?:x|data)[:_-]", Pattern.CASE_INSENSITIVE);

  private static final Pattern MARKED_CAPITAL = Pattern.compile("_([a-z])");

  private Spelling() {}

  /** Turns {@code data-ng-model}, {@code ng:model} and their kin into {@code ngModel}. */
  public static String normalize(String name) {
    String bare = withoutPrefix(name);
    StringBuilder key = new StringBuilder(bare.length());
    boolean capital = false;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      if ((c == '-' || c == ':' || c == '_') && i < bare.length() - 1) {
        capital = !key.isEmpty();
      } else {
        key.append(capital ? Character.toUpperCase(c) : c);
        capital = false;
      }
    }
    return key.length() == name.length() ? name : key.toString();
  }

  /** Turns {@code view_box}, which is how HTML can hold a capital letter, into {@code viewBox}. */
  public static String withMarkedCapitals(String name) {
    return MARKED_CAPITAL.matcher(name).replaceAll(mark -> mark.group(1).toUpperCase(Locale.ROOT));
  }

  /** Drops a leading {@code data-} or {@code x-}. */
  public static String withoutPrefix(String name) {
    boolean possible =
        name.regionMatches(true, 0, "data", 0, 4) || name.regionMatches(true, 0, "x", 0, 1);
    return possible ? PREFIX.matcher(name).replaceFirst("") : name;
  }

  /** Says whether text holds an opening and a closing pair of braces, in that order. */
  public static boolean isInterpolated(String text) {
    int open = text.indexOf("{{");
    return open >= 0 && text.indexOf("}}", open + 2) >= 0;
  }

  /** Splits text at white space, as a {@code class} attribute is split. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Character.isWhitespace(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
