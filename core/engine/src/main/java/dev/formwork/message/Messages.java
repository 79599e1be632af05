package dev.formwork.message;

import dev.formwork.annotation.Internal;
import dev.formwork.form.Control;
import dev.formwork.form.ModelController;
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

/**
 * Looks texts up in the {@linkplain MessageProvider providers}. The most specific locale that has
 * the text wins ({@code de-CH}, then {@code de}, then the default), and within it the best
 * provider. After the providers come the files {@code messages.properties}, {@code
 * messages_de.properties} and so on in the package of each rule's class, which need no registering.
 *
 * <p>A watcher that looks a text up runs again when the providers are swapped.
 */
public final class Messages {
  /** The key of the text for a broken rule that has none of its own. */
  public static final String INVALID = "invalid";

  /** The key of the text for a warning that has none of its own. */
  public static final String WARNING = "warning";

  private Messages() {}

  /**
   * Returns what the providers tell the user about a violation. Its text can show <code>{label}
   * </code>, <code>{value}</code> and the verdict's arguments. With no provider at all, it is the
   * rule's key.
   */
  public static String describe(Control control, Violation violation, String label) {
    Digest digest = control.scope().digest();
    Map<String, Object> arguments = argumentsOf(control, violation, label);
    List<String> general = List.of(violation.isWarning() ? WARNING : INVALID);
    return format(digest, keysOf(violation), arguments)
        .or(() -> Optional.ofNullable(violation.verdict().message()))
        .or(() -> format(digest, general, arguments))
        .orElse(violation.rule());
  }

  /** Returns the values that a text about a violation can show. */
  @Internal
  public static Map<String, Object> argumentsOf(
      Control control, Violation violation, String label) {
    Map<String, Object> arguments = new HashMap<>(violation.verdict().arguments());
    arguments.put("label", label);
    if (control instanceof ModelController field) {
      arguments.putIfAbsent("value", Values.display(field.committedViewValue()));
    }
    return arguments;
  }

  /** Returns the keys under which a violation's text is sought, the most specific first. */
  @Internal
  public static List<String> keysOf(Violation violation) {
    if (violation.isUnchecked()) {
      return List.of(Control.UNCHECKED);
    }
    String rule = Names.camelCase(violation.rule());
    String variant = violation.verdict().variant();
    return variant == null ? List.of(rule) : List.of(rule + "." + variant, rule);
  }

  /** Returns the text for a key, as a provider holds it. */
  public static Optional<String> find(Plugins plugins, String key, Locale locale) {
    return MessageCatalogue.of(plugins)
        .find(List.of(key), locale)
        .map(MessageCatalogue.Entry::text);
  }

  /** Returns the text for a key, ready to be filled in. */
  public static Optional<MessagePattern> pattern(Plugins plugins, String key, Locale locale) {
    return MessageCatalogue.of(plugins)
        .find(List.of(key), locale)
        .map(MessageCatalogue.Entry::pattern);
  }

  /** Says whether a key has a text in the locale's own language, and not just a default one. */
  @Internal
  public static boolean isTranslated(Plugins plugins, String key, Locale locale) {
    return MessageCatalogue.of(plugins)
        .find(List.of(key), locale)
        .filter(entry -> !entry.locale().equals(Locale.ROOT))
        .isPresent();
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

  private static Optional<String> format(
      Digest digest, List<String> keys, Map<String, Object> arguments) {
    return MessageCatalogue.of(digest.plugins())
        .find(keys, digest.locale())
        .map(entry -> entry.pattern().format(arguments, digest.locale(), digest.zone()));
  }
}
