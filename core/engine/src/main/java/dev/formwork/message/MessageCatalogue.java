package dev.formwork.message;

import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Redacted;
import dev.formwork.rule.FieldPlugin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the texts of one snapshot: the providers by ranking, then the files beside its rules. */
final class MessageCatalogue {
  private static final System.Logger LOG = System.getLogger(MessageCatalogue.class.getName());
  private static final ResourceBundle.Control LOCALES =
      ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  /** A text, with the locale that it was written for. */
  record Entry(String text, Locale locale) {
    MessagePattern pattern() {
      MessagePattern pattern = MessagePattern.parse(text);
      return locale.equals(Locale.ROOT) ? pattern.asDefault() : pattern;
    }
  }

  private record Folder(@Nullable ClassLoader loader, String packageName) {}

  private final List<MessageProvider> providers;

  private MessageCatalogue(Plugins plugins) {
    providers = new ArrayList<>(plugins.all(MessageProvider.class));
    Set<Folder> seen = new HashSet<>();
    for (FieldPlugin rule : plugins.all(FieldPlugin.class)) {
      Class<?> type = rule.getClass();
      if (seen.add(new Folder(type.getClassLoader(), type.getPackageName()))) {
        providers.add(PropertiesMessages.beside(type, "messages"));
      }
    }
  }

  static MessageCatalogue of(Plugins plugins) {
    return plugins.derived(MessageCatalogue.class, MessageCatalogue::new);
  }

  /** The most specific locale wins, then the best provider, then the earliest key. */
  Optional<Entry> find(List<String> keys, Locale locale) {
    for (Locale candidate : LOCALES.getCandidateLocales("", locale)) {
      for (MessageProvider provider : providers) {
        for (String key : keys) {
          Optional<String> text = ask(provider, key, candidate);
          if (text.isPresent()) {
            return Optional.of(new Entry(text.get(), candidate));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A broken provider must not keep the user from hearing what the others have to say. */
  private static Optional<String> ask(MessageProvider provider, String key, Locale locale) {
    try {
      return Objects.requireNonNull(provider.find(key, locale), "it returned null");
    } catch (RuntimeException | LinkageError failure) {
      LOG.log(
          System.Logger.Level.WARNING,
          "The message provider "
              + provider.name()
              + " failed for "
              + key
              + ": "
              + Redacted.of(failure).getMessage());
      return Optional.empty();
    }
  }
}
