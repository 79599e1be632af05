package dev.formwork.runtime.internal.container;

import java.util.Collection;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that replaces a bundle so that no form ever sees both versions, or neither.
 *
 * <pre>{@code
 * plugins.hold(next.getBundleId());
 * next.start();
 * plugins
 *     .switchOver(List.of(next.getBundleId()), List.of(previous.getBundleId()))
 *     .toCompletableFuture()
 *     .get(5, SECONDS);
 * previous.uninstall();
 * }</pre>
 */
@ProviderType
public interface PluginSwitch {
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
