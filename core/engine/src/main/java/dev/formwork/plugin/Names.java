package dev.formwork.plugin;

/** Converts between a name's two spellings: {@code is-free} in HTML, {@code isFree} elsewhere. */
public final class Names {
  private Names() {}

  /** Turns {@code is-free} into {@code isFree}. A name without dashes is returned as it is. */
  public static String camelCase(String name) {
    if (name.indexOf('-') < 0) {
      return name;
    }
    StringBuilder result = new StringBuilder(name.length());
    boolean capital = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-') {
        result.append(capital ? Character.toUpperCase(c) : c);
      }
      capital = c == '-' && !result.isEmpty();
    }
    return result.toString();
  }

  /** Turns {@code isFree} into {@code is-free}. */
  public static String kebabCase(String name) {
    StringBuilder result = new StringBuilder(name.length() + 4);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isUpperCase(c) && i > 0) {
        result.append('-');
      }
      result.append(Character.toLowerCase(c));
    }
    return result.toString();
  }

  /**
   * Returns the name that a tag or attribute stands for: {@code ngModel} for {@code data-ng:model}.
   */
  public static String normalize(String written) {
    String dashed = written.replace(':', '-').replace('_', '-');
    boolean prefixed = dashed.startsWith("x-") || dashed.startsWith("data-");
    return camelCase(prefixed ? dashed.substring(dashed.indexOf('-') + 1) : dashed);
  }
}
