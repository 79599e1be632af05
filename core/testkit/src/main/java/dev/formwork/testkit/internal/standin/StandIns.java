package dev.formwork.testkit.internal.standin;

import dev.formwork.plugin.Plugin;
import dev.formwork.testkit.internal.script.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the {@code validators}, {@code filters} and {@code components} of a scenario. */
public final class StandIns {
  private StandIns() {}

  /** Returns them as ordinary plugins. */
  public static List<Plugin> read(Entry scenario) {
    List<Plugin> plugins = new ArrayList<>();
    readEach(scenario.get("validators"), StandInRule::read, plugins);
    readEach(scenario.get("filters"), StandInFilter::read, plugins);
    readEach(scenario.get("components"), StandInComponent::read, plugins);
    return plugins;
  }

  private static void readEach(
      Entry definitions, BiFunction<String, Entry, Plugin> reader, List<Plugin> plugins) {
    definitions
        .members(entry -> entry)
        .forEach((name, entry) -> plugins.add(reader.apply(name, entry)));
  }
}
