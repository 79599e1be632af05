package dev.formwork.deployer.internal.bundle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * One attempt to bring up new bundles beside the running ones, all or none.
 *
 * <p>An OSGi update stops the old code before it knows whether the new code works, and cannot be
 * undone. So nothing is ever updated. Each jar is installed as a bundle of its own, resolved as if
 * the outgoing bundles were gone already, and started with its plugins held out of force. Up to
 * there the outgoing bundles have not been touched, and backing out is a matter of uninstalling the
 * newcomers.
 */
final class Swap {
  private final BundleOperations operations;
  private final Map<Jar, Bundle> incoming = new LinkedHashMap<>();
  private final Map<Jar, JarFailure> failures = new LinkedHashMap<>();

  Swap(BundleOperations operations) {
    this.operations = operations;
  }

  /** Installs and resolves the jars, none of whose code runs yet. Says whether all could be. */
  boolean stage(Collection<Jar> jars, Collection<Bundle> outgoing) {
    for (Jar jar : jars) {
      try {
        incoming.put(jar, operations.install(jar));
      } catch (BundleException | IOException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        failures.put(jar, JarFailure.hopeless("it cannot be installed: " + cause.getMessage()));
        return false;
      }
    }
    outgoing.forEach(operations.leaving()::add);
    try {
      operations.resolve(incoming.values());
      explainUnresolved();
    } finally {
      outgoing.forEach(operations.leaving()::remove);
    }
    return failures.isEmpty();
  }

  /** Starts the staged bundles, each after those it uses. Says whether all are working. */
  boolean start() {
    for (Jar jar : providersFirst()) {
      operations.start(bundleOf(jar)).ifPresent(failure -> failures.put(jar, failure));
      if (!failures.isEmpty()) {
        return false;
      }
    }
    incoming.forEach(
        (jar, bundle) -> operations.checkModule(bundle).ifPresent(why -> failures.put(jar, why)));
    return failures.isEmpty();
  }

  /** Takes the newcomers out again. */
  void backOut() {
    List<Bundle> bundles = new ArrayList<>(providersFirst().stream().map(this::bundleOf).toList());
    Collections.reverse(bundles);
    operations.dismiss(bundles);
  }

  /** The new bundles, each after those it uses. */
  Map<Jar, Bundle> incoming() {
    Map<Jar, Bundle> ordered = new LinkedHashMap<>();
    providersFirst().forEach(jar -> ordered.put(jar, bundleOf(jar)));
    return ordered;
  }

  /** The jars that are at fault, as opposed to those that failed along with them. */
  Map<Jar, JarFailure> failures() {
    return failures;
  }

  private void explainUnresolved() {
    List<Jar> unresolved =
        incoming.keySet().stream()
            .filter(jar -> bundleOf(jar).getState() == Bundle.INSTALLED)
            .toList();
    if (unresolved.isEmpty()) {
      return;
    }
    UnmetRequirements unmetRequirements = operations.unmetRequirements();
    for (Jar jar : unresolved) {
      unmetRequirements
          .unmetBy(bundleOf(jar))
          .ifPresent(why -> failures.put(jar, JarFailure.curable(why)));
    }
    if (failures.isEmpty()) {
      // Nothing is missing, so versions conflict. The framework says how only when asked to start.
      Jar jar = unresolved.get(0);
      JarFailure unexplained = JarFailure.curable("it cannot be wired to other bundles");
      failures.put(jar, operations.start(bundleOf(jar)).orElse(unexplained));
    }
  }

  private List<Jar> providersFirst() {
    List<Jar> order = new ArrayList<>();
    Set<Jar> seen = new HashSet<>();
    incoming.keySet().forEach(jar -> visit(jar, seen, order));
    return order;
  }

  private void visit(Jar jar, Set<Jar> seen, List<Jar> order) {
    if (!seen.add(jar)) {
      return;
    }
    BundleWiring wiring = bundleOf(jar).adapt(BundleWiring.class);
    List<BundleWire> wires = wiring == null ? List.of() : wiring.getRequiredWires(null);
    incoming.forEach(
        (other, bundle) -> {
          if (wires.stream().anyMatch(wire -> wire.getProvider().getBundle().equals(bundle))) {
            visit(other, seen, order);
          }
        });
    order.add(jar);
  }

  private Bundle bundleOf(Jar jar) {
    return Objects.requireNonNull(incoming.get(jar));
  }
}
