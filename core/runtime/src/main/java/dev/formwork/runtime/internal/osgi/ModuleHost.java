package dev.formwork.runtime.internal.osgi;

import com.google.inject.Module;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.module.FailureReason;
import dev.formwork.runtime.internal.module.ModulePlan;
import dev.formwork.runtime.internal.module.RunningModule;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.registry.Origin;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Keeps one bundle's module running whenever the bundle is active and the services that it needs
 * are there.
 *
 * <p>Every event (the bundle starts or stops, a service comes or goes) just asks for a {@linkplain
 * #reconcile() reconciliation}, which compares what is with what should be. The first thread to ask
 * does the work; one that asks meanwhile leaves its request and returns. So no lock is held while
 * the bundle's own code runs, and a module that hangs holds up only the thread that started it. If
 * it ever wakes, that thread finds the bundle stopped and clears up.
 */
final class ModuleHost {
  private static final Logger LOG = LoggerFactory.getLogger(ModuleHost.class);

  private final BundleContext context;
  private final Origin origin;
  private final boolean platform;
  private final Callable<Module> moduleFactory;
  private final Registrations registrations;
  private final AtomicInteger requests = new AtomicInteger();
  private volatile ModuleState state = new ModuleState.Starting();
  private volatile boolean closed;

  // Touched only by the thread that is reconciling.
  private boolean firstAttempt = true;
  private @Nullable ModulePlan unusedPlan;
  private @Nullable Imports imports;
  private @Nullable RunningModule running;
  private @Nullable Map<Class<?>, Object> startedWith;

  ModuleHost(BundleContext context, Whiteboard whiteboard, Callable<Module> moduleFactory) {
    this.context = context;
    this.origin = PluginTracker.originOf(context.getBundle());
    this.platform = context.getBundle().getLocation().startsWith("reference:");
    this.moduleFactory = moduleFactory;
    this.registrations = new Registrations(context, whiteboard);
  }

  ModuleState state() {
    return state;
  }

  void close() {
    closed = true;
    reconcile();
  }

  void reconcile() {
    if (requests.getAndIncrement() > 0) {
      return;
    }
    int served;
    do {
      served = requests.get();
      try {
        step();
      } catch (Throwable failure) { // Whatever a bundle throws must fail that bundle alone.
        fail(failure);
      }
      firstAttempt = firstAttempt && requests.get() > served;
    } while (requests.addAndGet(-served) > 0);
  }

  private void step() throws Exception {
    if (closed) {
      release();
      return;
    }
    if (imports == null) {
      unusedPlan = plan();
      imports = new Imports(context, unusedPlan, this::reconcile);
    }
    // A module that failed is not tried again until its services are different ones.
    if (startedWith != null && imports.stillHas(startedWith)) {
      return;
    }
    stop();
    startedWith = null;
    Map<Class<?>, Object> services = imports.bestServices();
    List<String> missing = imports.missingFrom(services);
    if (missing.isEmpty()) {
      start(imports, services);
    } else {
      state = new ModuleState.Waiting(missing);
      LOG.debug("{} is waiting for {}", origin, missing);
    }
  }

  private void start(Imports from, Map<Class<?>, Object> services) throws Exception {
    state = new ModuleState.Starting();
    startedWith = services;
    ModulePlan plan = unusedPlan == null ? plan() : unusedPlan;
    unusedPlan = null;
    running = RunningModule.start(plan, from.bindings(services));
    if (!closed) {
      registrations.register(running);
      state = new ModuleState.Started();
    }
  }

  private ModulePlan plan() throws Exception {
    ModulePlan plan = new ModulePlan(moduleFactory.call(), Imports.given());
    for (String qualifier : plan.leakingQualifiers()) {
      LOG.warn(
          "{} will stay in memory after it is replaced, because it uses annotatedWith({}.class) and"
              + " all that qualifier's members have defaults. Use one without members, or @Named.",
          origin,
          qualifier);
    }
    return plan;
  }

  private void stop() {
    registrations.withdraw();
    if (running != null) {
      running.close();
      running = null;
    }
  }

  private void release() {
    stop();
    state = new ModuleState.Absent();
    Imports released = imports;
    imports = null;
    if (released != null) {
      released.close();
    }
  }

  private void fail(Throwable failure) {
    // The launcher starts the platform's bundles, and prints a first failure as its one line.
    boolean reportedByLauncher = platform && firstAttempt;
    stop();
    LOG.debug("The module of {} failed", origin, failure);
    if (!closed) {
      String reason = FailureReason.of(failure);
      state = new ModuleState.Failed(reason);
      LOG.atLevel(reportedByLauncher ? Level.DEBUG : Level.ERROR)
          .log("{} did not start: {}", origin, reason);
    }
  }
}
