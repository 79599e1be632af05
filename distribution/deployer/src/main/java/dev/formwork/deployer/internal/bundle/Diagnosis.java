package dev.formwork.deployer.internal.bundle;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Says what keeps an installed bundle from working, in the words that a swap would use. */
public final class Diagnosis {
  private final BundleContext context;
  private final BundleOperations operations;

  @Inject
  Diagnosis(BundleContext context, BundleOperations operations) {
    this.context = context;
    this.operations = operations;
  }

  /** Clauses about "it"; none if all is well. */
  public List<String> of(long bundleId) {
    Bundle bundle = context.getBundle(bundleId);
    if (bundle == null) {
      return List.of("it is not installed");
    }
    return switch (bundle.getState()) {
      case Bundle.ACTIVE ->
          Stream.concat(
                  operations.checkModule(bundle).map(JarFailure::reason).stream(),
                  new DeclaredComponents(context).unconfigured(bundle).stream())
              .toList();
      case Bundle.STARTING -> List.of("it is still starting");
      case Bundle.STOPPING -> List.of("it is stopping");
      case Bundle.INSTALLED ->
          List.of(
              operations
                  .unmetRequirements()
                  .unmetBy(bundle)
                  .orElse("nothing has started it or uses it"));
      default -> List.of("it is not started, which only a library can do without");
    };
  }
}
