package dev.formwork.runtime.internal.container;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that says how each bundle's Guice module is doing.
 *
 * <p>A module is started on the thread that starts its bundle, so its state is known as soon as
 * {@code Bundle.start()} returns. A module that fails leaves its bundle active but empty.
 */
@ProviderType
public interface Modules {
  /** The state of the module of the bundle with this id. */
  ModuleState stateOf(long bundleId);
}
