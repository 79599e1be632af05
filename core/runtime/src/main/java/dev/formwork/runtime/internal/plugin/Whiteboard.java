package dev.formwork.runtime.internal.plugin;

import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.internal.container.PluginSwitch;
import dev.formwork.runtime.registry.PluginDescription;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.template.Template;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Turns plugins that come and go into a series of immutable snapshots.
 *
 * <p>Each change makes a new snapshot under the lock, and followers are told after the lock is
 * released. They are not handed the snapshot but fetch the {@linkplain #snapshot() latest}, so that
 * notices which overtake each other cannot leave a follower on an old one, and a notice that waits
 * in a queue keeps no plugin alive.
 */
public final class Whiteboard implements PluginRegistry, PluginSwitch {
  /** Something that keeps in step with the snapshots. */
  @FunctionalInterface
  public interface Follower {
    /** Moves to the latest snapshot. The result completes when no earlier one is in use. */
    CompletableFuture<?> catchUp();
  }

  private final OfferedRules offeredRules;
  private final Map<Long, Offer> offers = new HashMap<>();
  private final Set<Long> heldBundles = new HashSet<>();
  private final List<Follower> followers = new CopyOnWriteArrayList<>();

  @SuppressWarnings("ThreadLocalUsage") // Each whiteboard has its own; removed after each use.
  private final ThreadLocal<List<Runnable>> batch = new ThreadLocal<>();

  private volatile Snapshot snapshot;

  /** An empty whiteboard. */
  public Whiteboard(OfferedRules offeredRules) {
    this.offeredRules = offeredRules;
    this.snapshot = snapshotOf(List.of());
  }

  /** The latest snapshot. */
  public Snapshot snapshot() {
    return snapshot;
  }

  /** Tells a follower of every later snapshot. */
  public void follow(Follower follower) {
    followers.add(follower);
  }

  /** Leaves the followers on the snapshot that they have, because the container is stopping. */
  public void dismissFollowers() {
    followers.clear();
  }

  /** Adds an offer, or replaces the one with the same id. */
  public void put(Offer offer) {
    changeOrDefer(() -> offers.put(offer.id(), offer));
  }

  /** Takes an offer back. */
  public void remove(long offerId) {
    changeOrDefer(() -> offers.remove(offerId));
  }

  /** Runs work, and makes one snapshot of all that it puts and removes on this thread. */
  public void inOneStep(Runnable work) {
    if (batch.get() != null) {
      work.run();
      return;
    }
    List<Runnable> edits = new ArrayList<>();
    batch.set(edits);
    try {
      work.run();
    } finally {
      batch.remove();
      change(() -> edits.forEach(Runnable::run));
    }
  }

  /** Ends any hold on a bundle that has been uninstalled. */
  public void forget(long bundleId) {
    change(() -> heldBundles.remove(bundleId));
  }

  @Override
  public Plugins plugins() {
    return snapshot.plugins();
  }

  @Override
  public List<PluginDescription> describe() {
    return snapshot.offers().stream().map(Offer::describe).toList();
  }

  @Override
  public void hold(long bundleId) {
    change(() -> heldBundles.add(bundleId));
  }

  @Override
  public CompletionStage<Void> switchOver(Collection<Long> incoming, Collection<Long> outgoing) {
    return change(
        () -> {
          heldBundles.addAll(outgoing);
          heldBundles.removeAll(incoming);
        });
  }

  private void changeOrDefer(Runnable edit) {
    List<Runnable> edits = batch.get();
    if (edits == null) {
      change(edit);
    } else {
      edits.add(edit);
    }
  }

  private CompletionStage<Void> change(Runnable edit) {
    synchronized (this) {
      edit.run();
      List<Offer> inForce =
          offers.values().stream()
              .filter(offer -> !heldBundles.contains(offer.origin().bundleId()))
              .sorted(Offer.BEST_FIRST)
              .toList();
      if (inForce.equals(snapshot.offers())) {
        return CompletableFuture.completedFuture(null);
      }
      snapshot = snapshotOf(inForce);
    }
    return CompletableFuture.allOf(
        followers.stream().map(Follower::catchUp).toArray(CompletableFuture<?>[]::new));
  }

  private Snapshot snapshotOf(List<Offer> inForce) {
    List<Plugin> ranked = inForce.stream().map(Offer::plugin).toList();
    Set<String> offered = offeredRules.remember(ranked.stream().flatMap(Snapshot::keysOf).toList());
    Plugins plugins =
        Plugins.of(ranked).remembering(offered.stream().filter(Snapshot::isRuleKey).toList());
    return new Snapshot(Template.withBuiltInFilters(plugins), inForce, offered);
  }
}
