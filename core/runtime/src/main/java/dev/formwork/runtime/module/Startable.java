package dev.formwork.runtime.module;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An object that runs for as long as its bundle's module does, such as a server.
 *
 * <p>Bind it as a singleton. Such objects start after what they depend on and before the module's
 * services are registered; they stop in the reverse order, after the services are withdrawn.
 * Whatever the injector makes at start that is {@link AutoCloseable} is closed in that same order.
 */
@ConsumerType
public interface Startable {
  /**
   * Starts work, and returns.
   *
   * @throws Exception to fail the whole module, which stops whatever had been started
   */
  void start() throws Exception;

  /** Ends work, including any threads. Called only after a successful start. */
  void stop() throws Exception;
}
