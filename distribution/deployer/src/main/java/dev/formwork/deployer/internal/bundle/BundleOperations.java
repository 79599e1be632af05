package dev.formwork.deployer.internal.bundle;

import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.container.Modules;
import dev.formwork.runtime.internal.container.PluginSwitch;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Settings;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The framework and the plugins as a swap needs them: no step hangs, and failures are words. */
@Singleton
final class BundleOperations {
  /** The setting for how long a bundle may take to start, or to stop. */
  static final String TIME_LIMIT = "formwork.deploy.timeout-seconds";

  private static final Logger LOG = LoggerFactory.getLogger(BundleOperations.class);
  private static final String LOCATION = "deploy:";
  private static final String PLATFORM = "dev.formwork.";

  private final BundleContext context;
  private final PluginSwitch plugins;
  private final Modules modules;
  private final Journal journal;
  private final IntSupplier timeLimitSeconds;
  private final FrameworkWiring wiring;
  private final OutgoingBundles leaving = new OutgoingBundles();
  private @Nullable ServiceRegistration<ResolverHookFactory> hook;

  @Inject
  BundleOperations(
      BundleContext context,
      PluginSwitch plugins,
      Modules modules,
      Settings settings,
      Journal journal) {
    this.plugins = plugins;
    this.context = context;
    this.modules = modules;
    this.journal = journal;
    timeLimitSeconds = settings.watchInt(TIME_LIMIT, 10, 1, Integer.MAX_VALUE);
    wiring = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
  }

  void open() {
    hook = context.registerService(ResolverHookFactory.class, triggers -> leaving, null);
  }

  void close() {
    if (hook != null) {
      hook.unregister();
    }
  }

  OutgoingBundles leaving() {
    return leaving;
  }

  /** The bundles that came from a deploy folder. */
  List<Bundle> deployed() {
    return Arrays.stream(context.getBundles()).filter(BundleOperations::isDeployed).toList();
  }

  /** Formwork's own bundle of this name, as it came with the distribution. */
  Optional<Bundle> shipped(String symbolicName) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> symbolicName.startsWith(PLATFORM) && !isDeployed(bundle))
        .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  /** Whether the deployer or another shipped bundle would be lost without this one. */
  boolean isFoundation(Bundle shipped) {
    return shipped.equals(context.getBundle())
        || withDependants(shipped).stream().filter(bundle -> !isDeployed(bundle)).count() > 1;
  }

  /** A bundle and all that use its classes, directly or not. */
  Collection<Bundle> withDependants(Bundle bundle) {
    return wiring.getDependencyClosure(List.of(bundle));
  }

  /** Installs a jar as a new bundle, whose plugins count for nothing until it is switched to. */
  Bundle install(Jar jar) throws BundleException, IOException {
    try (InputStream content = Files.newInputStream(jar.copy())) {
      Bundle bundle =
          context.installBundle(LOCATION + jar.file() + "#" + UUID.randomUUID(), content);
      plugins.hold(bundle.getBundleId());
      return bundle;
    }
  }

  /** Wires as many of these bundles as can be, to one another and to those that are staying. */
  void resolve(Collection<Bundle> bundles) {
    wiring.resolveBundles(bundles);
  }

  UnmetRequirements unmetRequirements() {
    return new UnmetRequirements(context, leaving);
  }

  Optional<JarFailure> start(Bundle bundle) {
    TimedCall.Step start =
        () -> {
          bundle.start(Bundle.START_TRANSIENT);
          new DeclaredComponents(context).activate(bundle);
        };
    return call("start", bundle, start).await(timeLimit(), "starting");
  }

  /** What keeps the Guice module or the declared components of a started bundle from running. */
  Optional<JarFailure> checkModule(Bundle bundle) {
    ModuleState state = modules.stateOf(bundle.getBundleId());
    if (state instanceof ModuleState.Failed failed) {
      return Optional.of(JarFailure.hopeless("its Guice module failed: " + failed.reason()));
    }
    if (state instanceof ModuleState.Waiting waiting) {
      return Optional.of(
          JarFailure.curable(
              "its Guice module injects %s, which it does not bind and no bundle offers"
                  .formatted(String.join(" and ", waiting.services()))));
    }
    return new DeclaredComponents(context).check(bundle);
  }

  /** Exchanges plugins in one step, and gives open forms time to let go of the outgoing ones. */
  void switchOver(Collection<Bundle> incoming, Collection<Bundle> outgoing) {
    try {
      plugins
          .switchOver(idsOf(incoming), idsOf(outgoing))
          .toCompletableFuture()
          .get(timeLimit().toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.warn("Not every open form has switched to the new plugins yet: {}", e.toString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops bundles, in this order, and uninstalls those that came from the deploy folder. */
  void dismiss(List<Bundle> bundles) {
    bundles.forEach(leaving::add);
    for (Bundle bundle : bundles) {
      // One that hangs in its start cannot be touched until that returns, if it ever does.
      boolean hanging = bundle.getState() == Bundle.STARTING;
      TimedCall call = call("stop", bundle, () -> stop(bundle));
      if (!hanging) {
        call.await(timeLimit(), "stopping")
            .ifPresent(trouble -> journal.record(Status.WARNING, fileOf(bundle), trouble.reason()));
      }
    }
    releaseClasses();
  }

  private void stop(Bundle bundle) throws BundleException {
    try {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.stop(Bundle.STOP_TRANSIENT);
      }
    } finally {
      if (isDeployed(bundle) && bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
      leaving.remove(bundle);
    }
  }

  /** Bundles that used one another outlive being uninstalled, until they are refreshed. */
  private void releaseClasses() {
    List<Bundle> unused =
        wiring.getRemovalPendingBundles().stream()
            .filter(BundleOperations::isDeployed)
            .filter(
                bundle ->
                    withDependants(bundle).stream()
                        .allMatch(user -> user.getState() == Bundle.UNINSTALLED))
            .toList();
    if (!unused.isEmpty()) {
      wiring.refreshBundles(unused);
    }
  }

  private Duration timeLimit() {
    return Duration.ofSeconds(timeLimitSeconds.getAsInt());
  }

  private static TimedCall call(String verb, Bundle bundle, TimedCall.Step step) {
    return TimedCall.begin("formwork-" + verb + "-" + bundle.getSymbolicName(), step);
  }

  private static List<Long> idsOf(Collection<Bundle> bundles) {
    return bundles.stream().map(Bundle::getBundleId).toList();
  }

  private static boolean isDeployed(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  private static String fileOf(Bundle bundle) {
    String location = bundle.getLocation();
    return isDeployed(bundle)
        ? location.substring(LOCATION.length(), location.lastIndexOf('#'))
        : bundle.getSymbolicName();
  }
}
