package dev.formwork.deployer.internal.form;

import static java.util.stream.Collectors.joining;

import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.deployer.internal.folder.FolderListener;
import dev.formwork.deployer.internal.folder.LastGood;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Home;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Serves {@code NAME.html}, with the model in {@code NAME.json}, as the form NAME. A form is
 * compiled again whenever the text of any file that it has read changes.
 */
public final class FormDeployer implements FolderListener {
  private static final String TEMPLATE = ".html";
  private static final String MODEL = ".json";

  /** Starts the name of a file that is there to be included, and is no form. */
  private static final String INCLUDE_ONLY = "_";

  private final Path folder;
  private final FormCatalogue catalogue;
  private final Journal journal;
  private final LastGood lastGood;

  /** The version last tried, whether it worked or not, by the template's file name. */
  private final Map<String, FormFiles> tried = new HashMap<>();

  /** The templates of which some version is being served. */
  private final Set<String> served = new HashSet<>();

  @Inject
  FormDeployer(Home home, FormCatalogue catalogue, Journal journal) {
    this.catalogue = catalogue;
    this.journal = journal;
    folder = home.deploy();
    lastGood = new LastGood(home.data().resolve("deployed/forms"), journal);
  }

  /** Takes near misses too, to say why nothing comes of them. */
  @Override
  public boolean accepts(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return !name.startsWith(INCLUDE_ONLY)
        && (lowerCase.endsWith(TEMPLATE) || lowerCase.endsWith(".htm"));
  }

  @Override
  public Set<String> references() {
    Set<String> paths = new HashSet<>();
    tried.values().forEach(version -> version.addPathsTo(paths));
    return paths;
  }

  @Override
  public void found(Set<String> files) {
    lastGood.retainOnly(files);
    files.forEach(this::restore);
    changed(new Changes(files, Set.of()));
  }

  @Override
  public void changed(Changes changes) {
    changes.removed().forEach(this::remove);
    Set<String> templates = new TreeSet<>();
    tried.forEach(
        (template, version) -> {
          if (Stream.concat(changes.written().stream(), changes.removed().stream())
              .anyMatch(version::uses)) {
            templates.add(template);
          }
        });
    for (String file : changes.written()) {
      if (file.contains("/") || !accepts(file)) {
        continue;
      }
      if (file.endsWith(TEMPLATE)) {
        templates.add(file);
      } else if (tried.values().stream().noneMatch(version -> version.uses(file))) {
        journal.record(Status.WARNING, file, "to be served, its name must end in " + TEMPLATE);
      }
    }
    for (String template : templates) {
      FormFiles last = tried.get(template);
      if (last == null || !last.isCurrent()) {
        deploy(template);
      }
    }
  }

  /** Serves the version that last worked, if the files have changed since and so may not. */
  private void restore(String template) {
    Optional<Path> saved = lastGood.find(template);
    if (saved.isEmpty()) {
      return;
    }
    try {
      FormFiles version = FormFiles.load(saved.get(), folder);
      if (!version.isCurrent()) {
        serve(template, version);
      }
    } catch (IOException | FormRefusedException | RuntimeException e) {
      journal.record(Status.WARNING, template, "its last good version no longer works: " + e);
    }
  }

  private void deploy(String template) {
    var version = new FormFiles(folder);
    tried.put(template, version);
    try {
      Optional<String> html = version.text(template);
      if (html.isEmpty()) {
        return; // Being replaced or removed; either will be reported.
      }
      if (html.get().isBlank()) {
        journal.record(Status.WAITING, template, "it is empty" + consequence(template));
        return;
      }
      FormSummary form = serve(template, version);
      lastGood.keep(template, version::save);
      journal.deployed(
          template,
          "the form \"" + form.name() + "\"",
          version.revision(template, Set.of(nameOf(template) + MODEL)));
      if (!form.warnings().isEmpty()) {
        journal.record(Status.WARNING, template, "it runs, but" + listed(form.warnings()));
      }
    } catch (FormRefusedException e) {
      String detail = "it has errors" + consequence(template) + listed(e.problems());
      journal.record(Status.REFUSED, template, detail);
    } catch (UncheckedIOException e) {
      journal.record(Status.REFUSED, template, e.getMessage() + consequence(template));
    } catch (RuntimeException | StackOverflowError e) {
      journal.record(Status.REFUSED, template, "compiling it threw " + e + consequence(template));
    }
  }

  private FormSummary serve(String template, FormFiles version) throws FormRefusedException {
    Optional<String> model = version.text(nameOf(template) + MODEL);
    FormDefinition form =
        FormDefinition.of(nameOf(template), version.text(template).orElseThrow())
            .withFiles(version::text);
    FormSummary summary = catalogue.deploy(model.map(form::withModel).orElse(form));
    served.add(template);
    return summary;
  }

  private void remove(String file) {
    if (tried.remove(file) != null) {
      served.remove(file);
      catalogue.undeploy(nameOf(file));
      lastGood.forget(file);
      journal.record(Status.REMOVED, file, "the form \"" + nameOf(file) + "\"");
    }
  }

  private String consequence(String template) {
    return served.contains(template) ? "; the previous version keeps running" : "";
  }

  private static String nameOf(String template) {
    return template.substring(0, template.length() - TEMPLATE.length());
  }

  private static String listed(List<Problem> problems) {
    return problems.stream().map(problem -> "\n  " + problem).collect(joining());
  }
}
