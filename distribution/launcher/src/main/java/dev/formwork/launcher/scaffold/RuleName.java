package dev.formwork.launcher.scaffold;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * The name of a new rule, in each spelling that its project needs.
 *
 * @param attribute as a template writes it: {@code order-code}
 */
public record RuleName(String attribute) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern WORDS = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** Templates drop the first two from an attribute, and the others are spoken for. */
  private static final Set<String> PREFIXES = Set.of("data", "x", "ng", "fw", "aria");

  /** Attributes that fields carry for other reasons, and keys that the engine itself reports. */
  private static final Set<String> TAKEN =
      Set.of(
          """
          accept alt autocomplete autofocus checked class cols dir disabled form hidden id inputmode
          label lang list max maxlength min minlength multiple name pattern placeholder readonly
          required role rows size spellcheck src step style tabindex title translate type value wrap
          date datetimelocal email invalid month number parse range time unchecked url warning week
          """
              .split("\\s+"));

  /** Refuses a name that could not work, with an {@link IllegalArgumentException} that says why. */
  public RuleName {
    if (attribute.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a name has at most " + MAX_LENGTH + " characters");
    }
    if (!WORDS.matcher(attribute).matches()) {
      throw new IllegalArgumentException(
          "'%s' cannot name a rule: start with a letter, and use a-z, digits and single dashes, as in 'order-code'"
              .formatted(attribute));
    }
    String prefix = attribute.substring(0, Math.max(0, attribute.indexOf('-')));
    if (PREFIXES.contains(prefix)) {
      throw new IllegalArgumentException(
          "'%s' cannot name a rule: '%s-' is reserved in templates".formatted(attribute, prefix));
    }
    if (TAKEN.contains(attribute)) {
      throw new IllegalArgumentException(
          "'%s' already has a meaning on a field; choose another name".formatted(attribute));
    }
  }

  /** Reads {@code order-code}, {@code orderCode} or {@code OrderCode}. */
  public static RuleName parse(String text) {
    return new RuleName(text.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT));
  }

  /** {@code OrderCode}, with which the names of classes start. */
  String type() {
    return Arrays.stream(attribute.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  /** {@code orderCode}, the key of its error and its message. */
  String key() {
    return attribute.charAt(0) + type().substring(1);
  }

  /** {@code com.example.ordercode}. */
  String javaPackage() {
    String last = attribute.replace("-", "");
    return "com.example." + (SourceVersion.isKeyword(last) ? last + "_" : last);
  }
}
