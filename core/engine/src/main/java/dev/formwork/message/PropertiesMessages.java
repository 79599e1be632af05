package dev.formwork.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Messages from UTF-8 properties files beside a class. This gives a plugin the texts in {@code
 * messages.properties}, {@code messages_de.properties} and so on, in its own package:
 *
 * <pre>{@code
 * MessageProvider texts = PropertiesMessages.beside(PostcodeRule.class, "messages");
 * }</pre>
 */
public final class PropertiesMessages implements MessageProvider {
  /** Locales come from users, so only so many are remembered as having no file. */
  private static final int MOST_LOCALES = 256;

  private static final ResourceBundle.Control FILE_NAMES =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private final Class<?> neighbour;
  private final String baseName;
  private final Map<Locale, Properties> files = new ConcurrentHashMap<>();

  private PropertiesMessages(Class<?> neighbour, String baseName) {
    this.neighbour = neighbour;
    this.baseName = baseName;
  }

  /** Returns a provider of the files named {@code baseName} in {@code neighbour}'s package. */
  public static MessageProvider beside(Class<?> neighbour, String baseName) {
    return new PropertiesMessages(neighbour, baseName);
  }

  @Override
  public String name() {
    return neighbour.getPackageName() + "." + baseName;
  }

  @Override
  public Optional<String> find(String key, Locale locale) {
    Properties texts = files.get(locale);
    if (texts == null) {
      texts = load(FILE_NAMES.toBundleName(baseName, locale) + ".properties");
      if (!texts.isEmpty() || files.size() < MOST_LOCALES) {
        files.put(locale, texts);
      }
    }
    return Optional.ofNullable(texts.getProperty(key));
  }

  private Properties load(String file) {
    Properties texts = new Properties();
    try (InputStream bytes = neighbour.getResourceAsStream(file)) {
      if (bytes != null) {
        texts.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the messages in " + file, failure);
    }
    return texts;
  }
}
