package dev.formwork.deployer.internal.bundle;

import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;

/**
 * The jars that are in force, and the two ways in which that changes.
 *
 * <p>A jar displaces the one with its symbolic name and the one from its file. Bundles that use the
 * classes of a displaced one cannot be rewired while they run, so they get fresh copies in the same
 * {@link Swap}. Nothing else is touched. A jar can also stand in for one of Formwork's own bundles,
 * which is then stopped until the jar is removed.
 */
final class RunningJars {
  private final BundleOperations operations;
  private final Journal journal;

  /** In the order of starting, which is each after those it uses. */
  private final Map<Jar, Bundle> bundles = new LinkedHashMap<>();

  @Inject
  RunningJars(BundleOperations operations, Journal journal) {
    this.operations = operations;
    this.journal = journal;
  }

  void open() {
    operations.open();
  }

  void close() {
    operations.close();
  }

  /** Clears away bundles that an earlier deployer left in the framework. */
  void dismissLeftovers() {
    operations.dismiss(operations.deployed());
  }

  /** The jars in force, less any whose bundles somebody else has uninstalled. */
  List<Jar> jars() {
    bundles.values().removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
    return List.copyOf(bundles.keySet());
  }

  /** The jar in force that this one would displace. */
  Optional<Jar> predecessorOf(Jar jar) {
    return bundles.keySet().stream().filter(old -> displaces(jar, old)).findFirst();
  }

  /**
   * Puts jars into force in one step, or changes nothing.
   *
   * @param wanted whether a running jar that depends on a displaced one should run afterwards
   * @return why not, for those of the arriving jars that are at fault; empty on success
   */
  Map<Jar, JarFailure> admit(List<Jar> arriving, Predicate<Jar> wanted) {
    Set<Jar> affected = new LinkedHashSet<>();
    List<Bundle> outgoing = new ArrayList<>();
    for (Jar jar : arriving) {
      affected.addAll(affectedBy(jar));
      Optional<Bundle> shipped = operations.shipped(jar.symbolicName());
      if (shipped.filter(operations::isFoundation).isPresent()) {
        String reason = " is a foundation of this Formwork, and changes only with the distribution";
        return Map.of(jar, JarFailure.hopeless(jar.symbolicName() + reason));
      }
      shipped.ifPresent(outgoing::add);
    }
    outgoing.addAll(usersFirst(affected));
    List<Jar> starting = new ArrayList<>(arriving);
    affected.stream()
        .filter(wanted.and(old -> arriving.stream().noneMatch(jar -> displaces(jar, old))))
        .forEach(starting::add);

    var swap = new Swap(operations);
    boolean working = false;
    try {
      working = swap.stage(starting, outgoing) && swap.start();
    } finally {
      if (!working) {
        swap.backOut();
      }
    }
    if (!working) {
      return blame(arriving, swap.failures());
    }
    operations.switchOver(swap.incoming().values(), outgoing);
    bundles.keySet().removeAll(affected);
    bundles.putAll(swap.incoming());
    operations.dismiss(outgoing);
    return Map.of();
  }

  /** Takes jars out of force in one step, along with all that use their classes. */
  void remove(Collection<Jar> jars) {
    Set<Jar> affected = withDependants(jars);
    List<Bundle> outgoing = usersFirst(affected);
    List<Bundle> reinstated = new ArrayList<>();
    affected.forEach(jar -> operations.shipped(jar.symbolicName()).ifPresent(reinstated::add));
    for (Bundle shipped : reinstated) {
      operations
          .start(shipped)
          .or(() -> operations.checkModule(shipped))
          .ifPresent(
              why -> journal.record(Status.WARNING, shipped.getSymbolicName(), why.reason()));
    }
    operations.switchOver(reinstated, outgoing);
    bundles.keySet().removeAll(affected);
    operations.dismiss(outgoing);
  }

  /** Lays the failure of a dependant's fresh copy at the door of the jars that called for it. */
  private Map<Jar, JarFailure> blame(List<Jar> arriving, Map<Jar, JarFailure> failures) {
    Map<Jar, JarFailure> blamed = new LinkedHashMap<>();
    failures.forEach(
        (failed, failure) -> {
          if (arriving.contains(failed)) {
            blamed.put(failed, failure);
            return;
          }
          String reason = failed.file() + " would stop working, because " + failure.reason();
          arriving.stream()
              .filter(jar -> affectedBy(jar).contains(failed))
              .forEach(jar -> blamed.putIfAbsent(jar, new JarFailure(failure.prospect(), reason)));
        });
    return blamed;
  }

  private Set<Jar> affectedBy(Jar jar) {
    return withDependants(bundles.keySet().stream().filter(old -> displaces(jar, old)).toList());
  }

  private Set<Jar> withDependants(Collection<Jar> jars) {
    Set<Bundle> closure = new LinkedHashSet<>();
    usersFirst(jars).forEach(bundle -> closure.addAll(operations.withDependants(bundle)));
    Set<Jar> affected = new LinkedHashSet<>(bundles.keySet());
    affected.removeIf(jar -> !closure.contains(bundles.get(jar)));
    return affected;
  }

  private List<Bundle> usersFirst(Collection<Jar> jars) {
    Map<Jar, Bundle> chosen = new LinkedHashMap<>(bundles);
    chosen.keySet().retainAll(jars);
    List<Bundle> ordered = new ArrayList<>(chosen.values());
    Collections.reverse(ordered);
    return ordered;
  }

  private static boolean displaces(Jar jar, Jar old) {
    return jar.symbolicName().equals(old.symbolicName()) || jar.file().equals(old.file());
  }
}
