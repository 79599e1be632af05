package dev.formwork.runtime.internal.container;

import java.util.List;

/** How a bundle's Guice module is doing. Plain data, which is safe to keep. */
public sealed interface ModuleState {
  /** The bundle names no module, or is not active. */
  record Absent() implements ModuleState {}

  /** The module will start when there are services of these interfaces. */
  record Waiting(List<String> services) implements ModuleState {
    /** Copies the names. */
    public Waiting {
      services = List.copyOf(services);
    }
  }

  /** The module's own code is being run, and has not returned yet. */
  record Starting() implements ModuleState {}

  /** The module is running, and its plugins and services are registered. */
  record Started() implements ModuleState {}

  /** The module could not be started, for a reason that its author can act on. */
  record Failed(String reason) implements ModuleState {}
}
