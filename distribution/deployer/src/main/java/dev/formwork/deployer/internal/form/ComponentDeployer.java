package dev.formwork.deployer.internal.form;

import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.deployer.internal.folder.FolderListener;
import dev.formwork.deployer.internal.folder.LastGood;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Home;
import dev.formwork.template.SourceText;
import dev.formwork.template.Template;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Offers {@code components/NAME.html} to all forms as the element NAME. */
public final class ComponentDeployer implements FolderListener {
  private static final String FOLDER = "components/";
  private static final String EXTENSION = ".html";
  private static final Pattern FILE = Pattern.compile("[^.#~].*\\.html");
  private static final Pattern ELEMENT = Pattern.compile("[a-z][a-zA-Z0-9-]*");

  private record Offered(String text, ServiceRegistration<Component> registration) {}

  private final Path deploy;
  private final BundleContext context;
  private final Journal journal;
  private final LastGood lastGood;
  private final Map<String, Offered> offered = new HashMap<>();

  @Inject
  ComponentDeployer(Home home, BundleContext context, Journal journal) {
    this.context = context;
    this.journal = journal;
    deploy = home.deploy();
    lastGood = new LastGood(home.data().resolve("deployed/components"), journal);
  }

  @Override
  public boolean accepts(String name) {
    return false;
  }

  @Override
  public Set<String> references() {
    Set<String> paths = new HashSet<>(offered.keySet());
    try (Stream<Path> files = Files.list(deploy.resolve(FOLDER))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(FILE.asMatchPredicate())
          .forEach(name -> paths.add(FOLDER + name));
    } catch (IOException | UncheckedIOException noFolder) {
      // Most homes have none. What is on offer is still watched, and so withdrawn if it has gone.
    }
    return paths;
  }

  @Override
  public void found(Set<String> files) {
    lastGood.retainOnly(Set.copyOf(files.stream().map(ComponentDeployer::fileOf).toList()));
    files.forEach(this::restore);
    files.forEach(this::deploy);
  }

  @Override
  public void changed(Changes changes) {
    changes.removed().forEach(this::remove);
    changes.written().forEach(this::deploy);
  }

  private void restore(String path) {
    Optional<Path> saved = lastGood.find(fileOf(path));
    try {
      if (saved.isPresent()) {
        offer(path, SourceText.read(saved.get()));
      }
    } catch (IOException | RuntimeException e) {
      journal.record(Status.WARNING, path, "its last good version no longer works: " + e);
    }
  }

  private void deploy(String path) {
    String consequence = offered.containsKey(path) ? "; the previous version keeps running" : "";
    if (!ELEMENT.matcher(elementOf(path)).matches()) {
      journal.record(Status.REFUSED, path, "name it after its element, as in address-card.html");
      return;
    }
    try {
      String text = new FormFiles(deploy).text(path).orElse("");
      if (text.isBlank()) {
        journal.record(Status.WAITING, path, "it is empty" + consequence);
        return;
      }
      offer(path, text);
      lastGood.keep(fileOf(path), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      journal.deployed(
          path,
          "the component <" + elementOf(path) + ">",
          Revision.ofTexts(path, Map.of(path, text), Set.of()));
    } catch (FormworkException | UncheckedIOException e) {
      String problems = ("\n" + e.getMessage()).replace("\n", "\n  ");
      journal.record(Status.REFUSED, path, "it has errors" + consequence + problems);
    }
  }

  /** The older of two services wins their name, so forms go from one to the other in one step. */
  private void offer(String path, String text) {
    Offered old = offered.get(path);
    if (old != null && old.text().equals(text)) {
      return;
    }
    ComponentDefinition definition = ComponentDefinition.parse(path, text);
    Template.compile(path, definition.template());
    Component component = Component.of(elementOf(path), definition);
    offered.put(path, new Offered(text, context.registerService(Component.class, component, null)));
    if (old != null) {
      old.registration().unregister();
    }
  }

  private void remove(String path) {
    Offered old = offered.remove(path);
    if (old != null) {
      old.registration().unregister();
      lastGood.forget(fileOf(path));
      journal.record(Status.REMOVED, path, "the component <" + elementOf(path) + ">");
    }
  }

  private static String fileOf(String path) {
    return path.substring(FOLDER.length());
  }

  private static String elementOf(String path) {
    return path.substring(FOLDER.length(), path.length() - EXTENSION.length());
  }
}
