package dev.formwork.runtime.internal.osgi;

import dev.formwork.runtime.internal.RuntimeModule;
import dev.formwork.runtime.internal.catalogue.WarmUp;
import dev.formwork.runtime.internal.config.Configurator;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.container.Modules;
import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.internal.plugin.OfferedRules;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.module.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Dictionary;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Starts the whiteboard, then the runtime's own module, then the modules of all other bundles. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
@Capability(namespace = "osgi.extender", name = "formwork.module", version = "1.0.0")
public final class Activator implements BundleActivator {
  private final Deque<Runnable> stops = new ArrayDeque<>();

  @Override
  public void start(BundleContext context) throws BundleException, InvalidSyntaxException {
    try {
      startParts(context);
    } catch (BundleException | InvalidSyntaxException | RuntimeException e) {
      stop(context); // The framework does not stop an activator whose start failed.
      throw e;
    }
  }

  private void startParts(BundleContext context) throws BundleException, InvalidSyntaxException {
    stops.push(WarmUp.begin()::finish);

    Configurator configurator = new Configurator(context, Imports.homeOf(context));
    stops.push(configurator::close);
    context.registerService(Settings.class, configurator.settings(), null);

    Whiteboard whiteboard =
        new Whiteboard(
            Imports.homeOf(context)
                .map(home -> OfferedRules.in(home.data()))
                .orElseGet(OfferedRules::inMemory));
    PluginTracker plugins = new PluginTracker(context, whiteboard);
    whiteboard.inOneStep(plugins::open);
    stops.push(() -> whiteboard.inOneStep(plugins::close));

    ModuleHost runtime = new ModuleHost(context, whiteboard, () -> new RuntimeModule(whiteboard));
    runtime.reconcile();
    stops.push(runtime::close);
    if (runtime.state() instanceof ModuleState.Failed failed) {
      stop(context);
      throw new BundleException(failed.reason());
    }

    Extender extender = new Extender(context, whiteboard);
    context.registerService(Modules.class, extender, null);
    registerForLauncher(context, extender);
    context.registerService(Runnable.class, whiteboard::dismissFollowers, role("stopping"));
    extender.open();
    stops.push(extender::close);
  }

  @Override
  public void stop(BundleContext context) {
    while (!stops.isEmpty()) {
      stops.pop().run();
    }
  }

  /** The program that embeds the framework shares no types with this bundle but the JDK's. */
  private static void registerForLauncher(BundleContext context, Modules modules) {
    LongFunction<@Nullable String> failures =
        id -> modules.stateOf(id) instanceof ModuleState.Failed failed ? failed.reason() : null;
    context.registerService(LongFunction.class.getName(), failures, role("module-failure"));
    Readiness readiness = context.getService(context.getServiceReference(Readiness.class));
    context.registerService(BooleanSupplier.class, readiness::isReady, role("readiness"));
    context.registerService(BooleanSupplier.class, readiness::isDeployed, role("deployed"));
  }

  /** These have everyday types, so they rank below any service that a module might mean. */
  private static Dictionary<String, Object> role(String name) {
    return FrameworkUtil.asDictionary(
        Map.of("formwork.role", name, Constants.SERVICE_RANKING, Integer.MIN_VALUE));
  }
}
