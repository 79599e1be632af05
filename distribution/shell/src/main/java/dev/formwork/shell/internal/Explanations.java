package dev.formwork.shell.internal;

import dev.formwork.plugin.Names;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.registry.PluginDescription;
import dev.formwork.runtime.registry.PluginRegistry;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Says how everything of a given name is doing: plugins, a form, bundles and files. */
final class Explanations {
  private final BundleContext context;
  private final Forms forms;
  private final PluginRegistry registry;
  private final Deployments deployments;

  @Inject
  Explanations(
      BundleContext context, Forms forms, PluginRegistry registry, Deployments deployments) {
    this.context = context;
    this.forms = forms;
    this.registry = registry;
    this.deployments = deployments;
  }

  List<String> of(String name) {
    List<String> lines = new ArrayList<>();
    boolean provided = explainPlugins(name, lines);
    boolean missed = !provided && registry.plugins().wasOffered(Names.camelCase(name));
    if (missed) {
      lines.add(
          "The rule %s is inactive: no running bundle offers it any more, so its fields cannot be"
                  .formatted(name)
              + " checked and their forms cannot be submitted.");
    }
    explainForm(name, lines);
    explainBundles(name, lines);
    List<Deployment> failures =
        deployments.current().stream().filter(Deployment::isFailure).toList();
    Optional<Deployment> own = latestAbout(name);
    own.map(Explanations::describe).ifPresent(lines::add);
    boolean unknown = lines.isEmpty();
    if (unknown) {
      lines.add("No rule, form, bundle or file called " + name + " has come into force.");
    }
    if (unknown || missed) {
      // What a jar would offer is not known until it has started, so any of these may be the one.
      failures.stream()
          .filter(entry -> entry.file().endsWith(".jar") && !own.equals(Optional.of(entry)))
          .forEach(
              entry -> lines.add("It may be in a jar that is not running. " + describe(entry)));
    }
    return lines;
  }

  private boolean explainPlugins(String name, List<String> lines) {
    List<PluginDescription> all = registry.describe();
    List<PluginDescription> named = all.stream().filter(plugin -> isNamed(plugin, name)).toList();
    for (PluginDescription plugin : named) {
      String state =
          outranker(plugin, all)
              .map(
                  winner ->
                      "inactive: %s has the name, with ranking %s against %s"
                          .formatted(winner.origin(), winner.ranking(), plugin.ranking()))
              .orElse("active");
      lines.add(
          "%s (%s) of %s is %s."
              .formatted(name, String.join(", ", plugin.kinds()), plugin.origin(), state));
    }
    return !named.isEmpty();
  }

  private void explainForm(String name, List<String> lines) {
    forms
        .describe(name.replaceFirst("\\.html$", ""))
        .ifPresent(
            form -> {
              lines.add(
                  "The form " + form.name() + " is active, in version " + form.version() + ".");
              form.warnings().forEach(warning -> lines.add("  " + warning));
            });
  }

  private void explainBundles(String name, List<String> lines) {
    for (Bundle bundle : context.getBundles()) {
      if (name.equals(bundle.getSymbolicName())
          || name.equals(Long.toString(bundle.getBundleId()))) {
        List<String> trouble = deployments.troubleOf(bundle.getBundleId());
        lines.add(
            "The bundle %s %s is %s."
                .formatted(
                    bundle.getSymbolicName(),
                    bundle.getVersion(),
                    trouble.isEmpty() ? "active" : "inactive: " + String.join("; ", trouble)));
      }
    }
  }

  private Optional<Deployment> latestAbout(String name) {
    return deployments.history().stream()
        .filter(entry -> entry.status() != Status.WARNING && isAbout(entry, name))
        .reduce((earlier, later) -> later);
  }

  /** The plugin that is used in place of this one, given all of them with the best first. */
  static Optional<PluginDescription> outranker(
      PluginDescription plugin, List<PluginDescription> all) {
    return all.subList(0, all.indexOf(plugin)).stream()
        .filter(other -> isNamed(other, plugin.name()))
        .filter(other -> !Collections.disjoint(other.kinds(), plugin.kinds()))
        .filter(other -> !other.kinds().contains("MessageProvider")) // All of these are asked.
        .findFirst();
  }

  static boolean isAbout(Deployment entry, String name) {
    return entry.subject().equals(name)
        || List.of(name, name + ".html", name + ".jar").contains(entry.file());
  }

  static String describe(Deployment entry) {
    String verb =
        switch (entry.status()) {
          case DEPLOYED -> "was deployed";
          case REMOVED -> "was removed";
          case WAITING -> "is held back";
          case REFUSED -> "was refused";
          case WARNING -> "deserves a look";
          case RESTORED -> "is being tried";
        };
    return entry.file() + " " + verb + ": " + entry.detail();
  }

  private static boolean isNamed(PluginDescription plugin, String name) {
    return Names.camelCase(plugin.name()).equals(Names.camelCase(name));
  }
}
