package dev.formwork.runtime.registry;

import dev.formwork.plugin.Plugins;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that knows which plugins are in force.
 *
 * <p>Every OSGi service that is registered under {@link dev.formwork.plugin.Plugin} or one of its
 * subtypes is a plugin. Among those of one kind and name, the highest {@code service.ranking} wins,
 * and then the one registered first.
 *
 * <p>To replace a bundle so that no form ever sees both versions, or neither:
 *
 * <pre>{@code
 * registry.hold(next.getBundleId());
 * next.start();
 * registry
 *     .switchOver(List.of(next.getBundleId()), List.of(previous.getBundleId()))
 *     .toCompletableFuture()
 *     .get(5, SECONDS);
 * previous.uninstall();
 * }</pre>
 */
@ProviderType
public interface PluginRegistry {
  /** The plugins in force. Do not keep the snapshot: it holds on to their bundles. */
  Plugins plugins();

  /** Describes the plugins in that snapshot, best first, including any that are outranked. */
  List<PluginDescription> describe();

  /**
   * Keeps a bundle's plugins out of force, and the names of its rules unremembered, until it is
   * switched to. Uninstalling the bundle ends the hold.
   */
  void hold(long bundleId);

  /**
   * Releases some bundles and holds others, as one change of snapshot.
   *
   * @return completes when every open form has switched, so that the outgoing can be stopped
   */
  CompletionStage<Void> switchOver(Collection<Long> incoming, Collection<Long> outgoing);
}
