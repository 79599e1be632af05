package dev.formwork.message;

import dev.formwork.form.Control;
import dev.formwork.form.ModelController;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;

/**
 * Looks texts up in the {@linkplain MessageProvider providers}. The most specific locale that has
 * the text wins ({@code de-CH}, then {@code de}, then the default), and within it the best
 * provider.
 */
public final class Messages {
  /** The key of the text for a broken rule that has none of its own. */
  public static final String INVALID = "invalid";

  /** The key of the text for a warning that has none of its own. */
  public static final String WARNING = "warning";

  private static final ResourceBundle.Control LOCALES =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private Messages() {}

  /**
   * Returns what to tell the user about a violation. Its text can show <code>{label}</code>, <code>
   * {value}</code> and the verdict's arguments. With no provider at all, it is the rule's key.
   */
  public static String describe(Control control, Violation violation, String label) {
    Digest digest = control.scope().digest();
    Verdict verdict = violation.verdict();
    Map<String, Object> arguments = new HashMap<>(verdict.arguments());
    arguments.put("label", label);
    if (control instanceof ModelController field) {
      arguments.putIfAbsent("value", Values.display(field.committedViewValue()));
    }
    List<String> general = List.of(violation.isWarning() ? WARNING : INVALID);
    return format(digest, keys(violation), arguments)
        .or(() -> Optional.ofNullable(verdict.message()))
        .or(() -> format(digest, general, arguments))
        .orElse(violation.rule());
  }

  /** Returns the text for a key, as a provider holds it. */
  public static Optional<String> find(Plugins plugins, String key, Locale locale) {
    return find(plugins, List.of(key), locale);
  }

  /** Makes a label of a field's name: {@code firstName} gives "First name". */
  public static String labelOf(String name) {
    String spaced =
        name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[-_.\\s]+", " ");
    List<String> words = new ArrayList<>();
    for (String word : spaced.strip().split(" ", -1)) {
      boolean acronym = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
      words.add(acronym ? word : word.toLowerCase(Locale.ROOT));
    }
    String label = String.join(" ", words);
    int first = label.isEmpty() ? 0 : label.offsetByCodePoints(0, 1);
    return label.substring(0, first).toUpperCase(Locale.ROOT) + label.substring(first);
  }

  private static List<String> keys(Violation violation) {
    if (violation.isUnchecked()) {
      return List.of(Control.UNCHECKED);
    }
    String rule = Names.camelCase(violation.rule());
    String variant = violation.verdict().variant();
    return variant == null ? List.of(rule) : List.of(rule + "." + variant, rule);
  }

  private static Optional<String> format(
      Digest digest, List<String> keys, Map<String, Object> arguments) {
    return find(digest.plugins(), keys, digest.locale())
        .map(text -> MessagePattern.parse(text).format(arguments, digest.locale(), digest.zone()));
  }

  private static Optional<String> find(Plugins plugins, List<String> keys, Locale locale) {
    for (Locale candidate : LOCALES.getCandidateLocales("", locale)) {
      for (MessageProvider provider : plugins.all(MessageProvider.class)) {
        for (String key : keys) {
          Optional<String> text = provider.find(key, candidate);
          if (text.isPresent()) {
            return text;
          }
        }
      }
    }
    return Optional.empty();
  }
}
