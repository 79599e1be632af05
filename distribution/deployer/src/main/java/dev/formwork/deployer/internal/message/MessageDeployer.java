package dev.formwork.deployer.internal.message;

import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.deployer.internal.folder.FolderListener;
import dev.formwork.deployer.internal.folder.LastGood;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.message.MessageProvider;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Home;
import dev.formwork.template.SourceText;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * Offers all {@code *.properties} files as one provider, which outranks those that are shipped. Of
 * two files for one locale, the one whose name comes first in the alphabet wins.
 */
public final class MessageDeployer implements FolderListener {
  private static final int RANKING = 1000;
  private static final int MAX_MEGABYTES = 16;

  private record Texts(List<MessageFile> files) implements MessageProvider {
    @Override
    public String name() {
      return "deploy/*.properties";
    }

    @Override
    public Optional<String> find(String key, Locale locale) {
      return files.stream()
          .filter(file -> file.locale().equals(locale))
          .flatMap(file -> Stream.ofNullable(file.texts().get(key)))
          .findFirst();
    }
  }

  private final Path deploy;
  private final BundleContext context;
  private final Journal journal;
  private final LastGood lastGood;
  private final Map<String, MessageFile> files = new TreeMap<>();
  private @Nullable ServiceRegistration<MessageProvider> registration;

  @Inject
  MessageDeployer(Home home, BundleContext context, Journal journal) {
    this.context = context;
    this.journal = journal;
    deploy = home.deploy();
    lastGood = new LastGood(home.data().resolve("deployed/messages"), journal);
  }

  @Override
  public boolean accepts(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".properties");
  }

  @Override
  public void found(Set<String> names) {
    lastGood.retainOnly(names);
    names.forEach(this::restore);
    names.forEach(this::deploy);
  }

  @Override
  public void changed(Changes changes) {
    changes.written().forEach(this::deploy);
    changes.removed().forEach(this::remove);
  }

  private void restore(String name) {
    Optional<Path> saved = lastGood.find(name);
    try {
      if (saved.isPresent()) {
        files.put(name, MessageFile.parse(name, SourceText.read(saved.get())));
        publish();
      }
    } catch (IOException e) {
      journal.record(Status.WARNING, name, "its last good version cannot be read: " + e);
    }
  }

  private void deploy(String name) {
    String consequence = files.containsKey(name) ? "; the previous version stays in force" : "";
    try {
      if (Files.size(deploy.resolve(name)) > MAX_MEGABYTES * 1024L * 1024L) {
        throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
      }
      String text = SourceText.read(deploy.resolve(name));
      MessageFile file = MessageFile.parse(name, text);
      if (text.isBlank()) {
        journal.record(Status.WAITING, name, "it is empty" + consequence);
      } else if (!file.errors().isEmpty()) {
        String errors = "\n  " + String.join("\n  ", file.errors());
        journal.record(Status.REFUSED, name, "it has errors" + consequence + errors);
      } else {
        files.put(name, file);
        publish();
        lastGood.keep(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        Revision revision = Revision.ofTexts(name, Map.of(name, text), Set.of());
        journal.deployed(name, describe(file), revision);
        file.warnings().forEach(warning -> journal.record(Status.WARNING, name, warning));
      }
    } catch (IOException e) {
      journal.record(Status.REFUSED, name, SourceText.explain(e) + consequence);
    }
  }

  private void remove(String name) {
    MessageFile old = files.remove(name);
    if (old != null) {
      publish();
      lastGood.forget(name);
      journal.record(Status.REMOVED, name, describe(old));
    }
  }

  /** The older of two services wins their name, so forms go from one to the other in one step. */
  private void publish() {
    ServiceRegistration<MessageProvider> old = registration;
    registration =
        context.registerService(
            MessageProvider.class,
            new Texts(List.copyOf(files.values())),
            FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, RANKING)));
    if (old != null) {
      old.unregister();
    }
  }

  private static String describe(MessageFile file) {
    int count = file.texts().size();
    String locale =
        file.locale().equals(Locale.ROOT) ? "the default locale" : file.locale().toLanguageTag();
    return count + (count == 1 ? " message for " : " messages for ") + locale;
  }
}
