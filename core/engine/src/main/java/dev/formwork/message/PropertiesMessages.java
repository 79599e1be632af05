package dev.formwork.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Messages from properties files (UTF-8 or Latin-1) beside a class. A rule's are found without
 * this. It gives any other plugin the texts in {@code messages.properties}, {@code
 * messages_de.properties} and so on, in its own package:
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

  private static String decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replaceFirst("\\A\\x{FEFF}", "");
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private Properties load(String file) {
    Properties texts = new Properties();
    try (InputStream bytes = neighbour.getResourceAsStream(file)) {
      if (bytes != null) {
        texts.load(new StringReader(decode(bytes.readAllBytes())));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read the messages in " + file, failure);
    }
    return texts;
  }
}
