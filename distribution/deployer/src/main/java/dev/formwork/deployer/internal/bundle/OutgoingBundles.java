package dev.formwork.deployer.internal.bundle;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * The bundles that are on their way out, and the hook that hides them from the resolver. Left to
 * itself the resolver prefers what is already running, so a new version would import its own
 * packages from the version it is about to replace.
 */
final class OutgoingBundles implements ResolverHook {
  private final Set<Long> ids = ConcurrentHashMap.newKeySet();

  void add(Bundle bundle) {
    ids.add(bundle.getBundleId());
  }

  /** Says that a bundle stays after all, or has been uninstalled. */
  void remove(Bundle bundle) {
    ids.remove(bundle.getBundleId());
  }

  boolean hides(BundleRevision revision) {
    Bundle bundle = revision.getBundle();
    return ids.contains(bundle.getBundleId()) || bundle.getState() == Bundle.UNINSTALLED;
  }

  @Override
  public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> matches) {
    if (!hides(requirement.getRevision())) {
      matches.removeIf(match -> hides(match.getRevision()));
    }
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.removeIf(other -> hides(singleton.getRevision()) || hides(other.getRevision()));
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}
}
