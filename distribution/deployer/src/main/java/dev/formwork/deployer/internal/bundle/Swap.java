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
  private final Container container;
  private final Map<Jar, Bundle> incoming = new LinkedHashMap<>();
  private final Map<Jar, Setback> setbacks = new LinkedHashMap<>();

  Swap(Container container) {
    this.container = container;
  }

  /** Installs and resolves the jars, none of whose code runs yet. Says whether all could be. */
  boolean stage(Collection<Jar> jars, Collection<Bundle> outgoing) {
    for (Jar jar : jars) {
      try {
        incoming.put(jar, container.install(jar));
      } catch (BundleException | IOException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        setbacks.put(jar, Setback.hopeless("it cannot be installed: " + cause.getMessage()));
        return false;
      }
    }
    outgoing.forEach(container.leaving()::add);
    try {
      container.resolve(incoming.values());
      explainUnresolved();
    } finally {
      outgoing.forEach(container.leaving()::remove);
    }
    return setbacks.isEmpty();
  }

  /** Starts the staged bundles, each after those it uses. Says whether all are working. */
  boolean start() {
    for (Jar jar : providersFirst()) {
      container.start(bundleOf(jar)).ifPresent(setback -> setbacks.put(jar, setback));
      if (!setbacks.isEmpty()) {
        return false;
      }
    }
    incoming.forEach(
        (jar, bundle) -> container.checkModule(bundle).ifPresent(why -> setbacks.put(jar, why)));
    return setbacks.isEmpty();
  }

  /** Takes the newcomers out again. */
  void backOut() {
    List<Bundle> bundles = new ArrayList<>(providersFirst().stream().map(this::bundleOf).toList());
    Collections.reverse(bundles);
    container.dismiss(bundles);
  }

  /** The new bundles, each after those it uses. */
  Map<Jar, Bundle> incoming() {
    Map<Jar, Bundle> ordered = new LinkedHashMap<>();
    providersFirst().forEach(jar -> ordered.put(jar, bundleOf(jar)));
    return ordered;
  }

  /** The jars that are at fault, as opposed to those that failed along with them. */
  Map<Jar, Setback> setbacks() {
    return setbacks;
  }

  private void explainUnresolved() {
    List<Jar> unresolved =
        incoming.keySet().stream()
            .filter(jar -> bundleOf(jar).getState() == Bundle.INSTALLED)
            .toList();
    if (unresolved.isEmpty()) {
      return;
    }
    Needs needs = container.needs();
    for (Jar jar : unresolved) {
      needs.unmetBy(bundleOf(jar)).ifPresent(why -> setbacks.put(jar, Setback.curable(why)));
    }
    if (setbacks.isEmpty()) {
      // Nothing is missing, so versions conflict. The framework says how only when asked to start.
      Jar jar = unresolved.get(0);
      Setback unexplained = Setback.curable("it cannot be wired to other bundles");
      setbacks.put(jar, container.start(bundleOf(jar)).orElse(unexplained));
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
