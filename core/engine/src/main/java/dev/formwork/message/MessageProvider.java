package dev.formwork.message;

import dev.formwork.plugin.Plugin;
import java.util.Locale;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that knows texts by key. A rule's key is its name, and its text is a {@link
 * MessagePattern} such as <code>{label} needs at least {limit} characters.</code>
 *
 * <pre>{@code
 * public Optional<String> find(String key, Locale locale) {
 *   return key.equals("required") && locale.equals(Locale.ROOT)
 *       ? Optional.of("Please fill in {label}.")
 *       : Optional.empty();
 * }
 * }</pre>
 *
 * <p>Texts that are in files need no provider of their own: see {@link PropertiesMessages}.
 */
@ConsumerType
public interface MessageProvider extends Plugin {
  /**
   * Returns the text for exactly this locale, if the provider has one. It is asked again for more
   * general locales, and last for {@link Locale#ROOT}, whose texts are the default.
   */
  Optional<String> find(String key, Locale locale);
}
