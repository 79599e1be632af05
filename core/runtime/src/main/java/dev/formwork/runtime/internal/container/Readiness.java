package dev.formwork.runtime.internal.container;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that says whether the container is fit to take requests. */
@ProviderType
public interface Readiness {
  /**
   * What is still missing, in words: a store that answers, or the first look at {@code deploy/}.
   */
  List<String> waitingFor();

  /** Whether nothing is missing. */
  default boolean isReady() {
    return waitingFor().isEmpty();
  }

  /** Whether all that was in {@code deploy/} at start has been dealt with, store or no store. */
  boolean isDeployed();

  /** Called by the deployer once it has dealt with all that was in {@code deploy/} at start. */
  void markDeployed();
}
