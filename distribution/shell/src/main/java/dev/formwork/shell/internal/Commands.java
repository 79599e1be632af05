package dev.formwork.shell.internal;

import dev.formwork.plugin.Names;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.deployment.RollbackException;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.registry.PluginDescription;
import dev.formwork.runtime.registry.PluginRegistry;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.felix.service.command.Descriptor;

/** The commands of the scope {@code formwork}. They print, so that they can be piped. */
public final class Commands {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(ZoneId.systemDefault());
  private static final List<String> RULE_KINDS = List.of("Rule", "AsyncRule", "FieldPlugin");

  private final Forms forms;
  private final PluginRegistry registry;
  private final Deployments deployments;
  private final Settings settings;
  private final Explanations explanations;

  @Inject
  Commands(
      Forms forms,
      PluginRegistry registry,
      Deployments deployments,
      Settings settings,
      Explanations explanations) {
    this.forms = forms;
    this.registry = registry;
    this.deployments = deployments;
    this.settings = settings;
    this.explanations = explanations;
  }

  /** Lists the forms. */
  @Descriptor("list the forms that are served, and those that are not")
  public void forms() {
    var table = new Table("FORM", "VERSION", "STATE", "TITLE");
    List<String> failing =
        deployments.current().stream()
            .filter(entry -> entry.isFailure() && entry.file().matches("[^/]+\\.html"))
            .map(entry -> entry.file().replaceFirst("\\.html$", ""))
            .toList();
    for (FormSummary form : forms.list()) {
      String state = form.warnings().isEmpty() ? "active" : "active, with warnings";
      table.add(
          form.name(),
          form.version(),
          failing.contains(form.name()) ? "last good version" : state,
          form.title());
    }
    failing.stream()
        .filter(name -> forms.describe(name).isEmpty())
        .forEach(name -> table.add(name, "", "inactive", ""));
    System.out.println(table);
  }

  /** Lists the rules. */
  @Descriptor("list the rules and their bundles")
  public void rules() {
    list(plugin -> plugin.kinds().stream().anyMatch(RULE_KINDS::contains));
  }

  /** Lists all plugins. */
  @Descriptor("list the plugins of every kind and their bundles")
  public void plugins() {
    list(plugin -> true);
  }

  /** Explains whatever has this name. */
  @Descriptor("say whether a rule, form, bundle or file is active, and if not, why")
  public void why(@Descriptor("its name, or a bundle's id") String name) {
    explanations.of(name).forEach(System.out::println);
  }

  /** Shows the whole history. */
  @Descriptor("show the deployment history")
  public void deployments() {
    show(deployments.history());
  }

  /** Shows part of the history. */
  @Descriptor("show the deployment history of one file, form or bundle")
  public void deployments(@Descriptor("its name") String name) {
    show(
        deployments.history().stream().filter(entry -> Explanations.isAbout(entry, name)).toList());
  }

  /** Rolls back, and fails unless the earlier version comes into force. */
  @Descriptor("go back to an earlier version of a jar or form")
  public void rollback(
      @Descriptor("its name, or the number of an entry in the history") String name)
      throws RollbackException, InterruptedException {
    Deployment outcome =
        name.matches("[0-9]{1,18}")
            ? deployments.rollBackTo(Long.parseLong(name))
            : deployments.rollBack(fileOf(name));
    if (outcome.status() != Deployment.Status.DEPLOYED) {
      throw new RollbackException(
          "The earlier version is back in deploy/, but not in force. "
              + Explanations.describe(outcome));
    }
    System.out.println("Rolled back " + outcome.file() + ": " + outcome.detail());
  }

  /** Shows a setting. */
  @Descriptor("show the value of a setting, and where it comes from")
  public void setting(@Descriptor("its name, such as formwork.port or port") String given) {
    String name =
        settings.get(given).isEmpty() && settings.get("formwork." + given).isPresent()
            ? "formwork." + given
            : given;
    System.out.println(
        settings
            .get(name)
            .map(value -> settings.placeOf(name) + " = " + value)
            .orElse(name + " is not set"));
  }

  private String fileOf(String name) {
    return deployments.history().stream()
        .filter(entry -> Explanations.isAbout(entry, name))
        .reduce((earlier, later) -> later)
        .map(Deployment::file)
        .orElse(name);
  }

  private void list(Predicate<PluginDescription> wanted) {
    var table = new Table("NAME", "KIND", "RANKING", "STATE", "BUNDLE");
    List<PluginDescription> all = registry.describe();
    all.stream()
        .filter(wanted)
        .sorted(Comparator.comparing(PluginDescription::name))
        .forEach(
            plugin ->
                table.add(
                    Names.kebabCase(plugin.name()),
                    String.join(", ", plugin.kinds()),
                    plugin.ranking(),
                    Explanations.outranker(plugin, all).isPresent() ? "outranked" : "active",
                    plugin.origin()));
    System.out.println(table);
  }

  private static void show(List<Deployment> entries) {
    var table = new Table("ENTRY", "TIME", "FILE", "STATUS", "KEPT", "DETAIL");
    for (Deployment entry : entries) {
      table.add(
          entry.number(),
          TIME.format(entry.time()),
          entry.file(),
          entry.status().name().toLowerCase(Locale.ROOT),
          entry.isRestorable() ? "yes" : "",
          entry.detail());
    }
    System.out.println(table);
  }
}
