package dev.formwork.plugin;

import dev.formwork.annotation.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The plugins on offer at one moment, best first. A snapshot never changes; a swap hands each open
 * form a new one, which is why no form ever sees half a swap.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.of(new PostcodeRule(), new IbanRule());
 * Optional<Rule> rule = plugins.find(Rule.class, "postcode");
 * }</pre>
 */
public final class Plugins {
  private static final Plugins NONE = new Plugins(List.of(), Set.of());

  private final List<Plugin> ranked;
  private final Set<String> offeredRules;
  private final Map<String, List<Plugin>> byName = new HashMap<>();
  private final Map<Class<?>, List<? extends Plugin>> byKind = new ConcurrentHashMap<>();
  private final Map<Class<?>, List<String>> missingByKind = new ConcurrentHashMap<>();
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  private Plugins(List<Plugin> ranked, Set<String> offeredRules) {
    this.ranked = ranked;
    this.offeredRules = offeredRules;
    for (Plugin plugin : ranked) {
      byName.computeIfAbsent(Names.camelCase(plugin.name()), name -> new ArrayList<>()).add(plugin);
    }
  }

  /** Returns the snapshot that holds nothing. */
  public static Plugins none() {
    return NONE;
  }

  /** Returns a snapshot in which, of two plugins of one kind and name, the earlier wins. */
  public static Plugins of(Plugin... ranked) {
    return of(List.of(ranked));
  }

  /** Returns a snapshot in which, of two plugins of one kind and name, the earlier wins. */
  public static Plugins of(Collection<? extends Plugin> ranked) {
    return new Plugins(List.copyOf(ranked), Set.of());
  }

  /** Returns a snapshot with more plugins, which outrank those that are here. */
  public Plugins with(Collection<? extends Plugin> better) {
    List<Plugin> all = new ArrayList<>(better);
    all.addAll(ranked);
    return new Plugins(List.copyOf(all), offeredRules);
  }

  /**
   * Returns a snapshot that knows these names to be rules, whether or not it holds them. A field
   * that asks for such a rule while it is missing counts as not checked, rather than as valid.
   */
  public Plugins remembering(Collection<String> ruleNames) {
    Set<String> names = new HashSet<>(offeredRules);
    ruleNames.forEach(name -> names.add(Names.camelCase(name)));
    return new Plugins(ranked, Set.copyOf(names));
  }

  /** Returns the best plugin of this kind and name. */
  public <T extends Plugin> Optional<T> find(Class<T> kind, String name) {
    for (Plugin plugin : byName.getOrDefault(Names.camelCase(name), List.of())) {
      if (kind.isInstance(plugin)) {
        return Optional.of(kind.cast(plugin));
      }
    }
    return Optional.empty();
  }

  /** Returns the plugins of this kind, best first, without those that lost their name. */
  @SuppressWarnings("unchecked") // Each list in byKind holds only instances of its key.
  public <T extends Plugin> List<T> all(Class<T> kind) {
    return (List<T>) byKind.computeIfAbsent(kind, unused -> winners(kind));
  }

  /** Returns every plugin, best first, with those that lost their name. */
  public List<Plugin> ranked() {
    return ranked;
  }

  /** Says whether this name has been {@linkplain #remembering remembered} as a rule's. */
  public boolean wasOffered(String ruleName) {
    return offeredRules.contains(Names.camelCase(ruleName));
  }

  /** Returns the {@linkplain #remembering remembered} names, in camel case. */
  public Set<String> offeredRules() {
    return offeredRules;
  }

  /** Returns the {@linkplain #remembering remembered} names that no plugin of this kind has now. */
  @Internal
  public List<String> missing(Class<? extends Plugin> kind) {
    return missingByKind.computeIfAbsent(
        kind, unused -> offeredRules.stream().filter(name -> find(kind, name).isEmpty()).toList());
  }

  /**
   * Returns what {@code derivation} makes of this snapshot, made once for each type. It is let go
   * with the snapshot, so unlike any other cache it may hold on to plugins.
   */
  @Internal
  public <T> T derived(Class<T> type, Function<Plugins, T> derivation) {
    return type.cast(derived.computeIfAbsent(type, unused -> derivation.apply(this)));
  }

  private <T extends Plugin> List<T> winners(Class<T> kind) {
    Set<String> taken = new HashSet<>();
    return ranked.stream()
        .filter(plugin -> kind.isInstance(plugin) && taken.add(Names.camelCase(plugin.name())))
        .map(kind::cast)
        .toList();
  }
}
