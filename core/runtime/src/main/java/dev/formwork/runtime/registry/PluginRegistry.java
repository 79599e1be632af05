package dev.formwork.runtime.registry;

import dev.formwork.plugin.Plugins;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that knows which plugins are in force.
 *
 * <p>Every OSGi service that is registered under {@link dev.formwork.plugin.Plugin} or one of its
 * subtypes is a plugin. Among those of one kind and name, the highest {@code service.ranking} wins,
 * and then the one registered first.
 *
 * <pre>{@code
 * boolean checksIbans = registry.plugins().find(FieldPlugin.class, "iban").isPresent();
 * }</pre>
 */
@ProviderType
public interface PluginRegistry {
  /** The plugins in force. Do not keep the snapshot: it holds on to their bundles. */
  Plugins plugins();

  /** Describes the plugins in that snapshot, best first, including any that are outranked. */
  List<PluginDescription> describe();
}
