package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import dev.formwork.plugin.Names;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.registry.PluginDescription;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The bundles with what ails them, and the rules and other plugins that they give. */
final class BundlesPage {
  private static final String ON_FIELDS = FieldPlugin.class.getSimpleName();
  private static final List<String> PLUGIN_HEADINGS =
      List.of("Name", "Kind", "State", "Ranking", "Bundle");

  private final BundleContext context;
  private final PluginRegistry registry;
  private final Dynamic<Deployments> deployments;

  @Inject
  BundlesPage(BundleContext context, PluginRegistry registry, Dynamic<Deployments> deployments) {
    this.context = context;
    this.registry = registry;
    this.deployments = deployments;
  }

  Reply show(Screen screen) {
    List<PluginDescription> plugins = registry.describe();
    List<String> notable = new ArrayList<>();
    List<String> libraries = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      long id = bundle.getBundleId();
      long given = plugins.stream().filter(plugin -> plugin.origin().bundleId() == id).count();
      List<String> trouble =
          isIdle(bundle)
              ? List.of()
              : deployments.current().map(all -> all.troubleOf(id)).orElse(List.of());
      (given > 0 || !trouble.isEmpty() ? notable : libraries).add(row(bundle, given, trouble));
    }
    List<String> headings = List.of("Bundle", "Version", "State", "Plugins", "Id");
    return screen.show(
        Screen.Section.BUNDLES,
        "Bundles and rules",
        Fragments.table("bundles", headings, notable, "No bundle gives a plugin.")
            + folded("Bundles without plugins", "libraries", headings, libraries)
            + "<h2>Rules, parsers and formatters</h2>"
            + Fragments.table("rules", PLUGIN_HEADINGS, rows(plugins, true), "There are no rules.")
            + folded("Other plugins", "plugins", PLUGIN_HEADINGS, rows(plugins, false)));
  }

  /** Whether it ships with Formwork, which starts only what the running command needs. */
  private static boolean isIdle(Bundle bundle) {
    return bundle.getState() != Bundle.ACTIVE && bundle.getLocation().startsWith("reference:");
  }

  private static String folded(String title, String id, List<String> headings, List<String> rows) {
    return "<details><summary>%s (%s)</summary>%s</details>"
        .formatted(title, rows.size(), Fragments.table(id, headings, rows, "There are none."));
  }

  private static String row(Bundle bundle, long plugins, List<String> trouble) {
    String state =
        switch (bundle.getState()) {
          case Bundle.ACTIVE -> trouble.isEmpty() ? "Active" : "Impaired";
          case Bundle.STARTING -> "Starting";
          case Bundle.STOPPING -> "Stopping";
          case Bundle.RESOLVED -> isIdle(bundle) ? "Library" : "Not started";
          case Bundle.INSTALLED -> isIdle(bundle) ? "Unused" : "Unresolved";
          default -> "Removed";
        };
    Fragments.Tone tone =
        switch (state) {
          case "Active" -> Fragments.Tone.GOOD;
          case "Library", "Unused" -> Fragments.Tone.PLAIN;
          default -> Fragments.Tone.DOUBTFUL;
        };
    return Fragments.row(
        escape(Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation())),
        Fragments.code(bundle.getVersion().toString()),
        Fragments.badge(tone, state) + Fragments.remarks(trouble),
        Fragments.count(plugins),
        Long.toString(bundle.getBundleId()));
  }

  /** The registry lists the best first, so a name and kind that comes again is outranked. */
  private static List<String> rows(List<PluginDescription> plugins, boolean rules) {
    Set<List<String>> taken = new HashSet<>();
    List<String> rows = new ArrayList<>();
    for (PluginDescription plugin :
        plugins.stream()
            .filter(each -> each.kinds().contains(ON_FIELDS) == rules)
            .sorted(Comparator.comparing(BundlesPage::comparableName))
            .toList()) {
      boolean wins = false;
      for (String kind : rules ? List.of(ON_FIELDS) : plugin.kinds()) {
        wins |= taken.add(List.of(kind, comparableName(plugin)));
      }
      rows.add(
          Fragments.row(
              Fragments.code(plugin.name()),
              escape(plugin.kinds().stream().findFirst().orElse("Plugin")),
              wins
                  ? Fragments.badge(Fragments.Tone.GOOD, "In force")
                  : Fragments.badge(Fragments.Tone.PLAIN, "Outranked"),
              Integer.toString(plugin.ranking()),
              escape(plugin.origin().toString())));
    }
    return rows;
  }

  private static String comparableName(PluginDescription plugin) {
    return Names.camelCase(plugin.name());
  }
}
