package dev.formwork.launcher.container;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceException;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running Apache Felix.
 *
 * <p>Every jar of the installation is installed in place, which costs little, but only the groups
 * that a command asks for are started. The rest are libraries, which the framework resolves when
 * something imports from them. Bundles stop in the reverse of the order in which they started,
 * whether the command ends by itself or the process is told to.
 *
 * <p>The launcher is outside the container and cannot see the bundles' classes. What it must hear
 * from them (an address, why a module failed, that deployment is done) they register as services of
 * JDK types, told apart by a property.
 */
public final class Container implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Container.class);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(5);

  private final Installation installation;
  private final Home home;
  private final Framework framework;
  private final Map<String, Bundle> installed = new HashMap<>();
  private final Deque<Bundle> started = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  private Container(Installation installation, Home home, Map<String, String> settings) {
    this.installation = installation;
    this.home = home;
    this.framework = new FrameworkFactory().newFramework(FrameworkSettings.of(home, settings));
  }

  /** Loads the log and the framework's classes, which needs no home and changes nothing. */
  public static void preload() {
    Framework unused = new FrameworkFactory().newFramework(FrameworkSettings.common());
  }

  /**
   * Starts the framework with nothing running in it.
   *
   * @param home closed with the container
   * @param settings framework properties for the bundles to read
   */
  public static Container boot(Installation installation, Home home, Map<String, String> settings) {
    Container container = new Container(installation, home, settings);
    Runtime.getRuntime().addShutdownHook(new Thread(container::close, "formwork-shutdown"));
    try {
      container.install();
      return container;
    } catch (BundleException | IOException e) {
      container.close();
      throw new LaunchException("Cannot start the container", e);
    }
  }

  private synchronized void install() throws BundleException, IOException {
    framework.start();
    context().addFrameworkListener(Container::log);
    for (Path jar : installation.bundles()) {
      Bundle bundle = context().installBundle("reference:" + jar.toUri().toASCIIString());
      installed.put(bundle.getSymbolicName(), bundle);
    }
  }

  private static void log(FrameworkEvent event) {
    // A component that fails to activate is reported as such. This event would blame its user.
    boolean echo =
        event.getThrowable() instanceof ServiceException e
            && e.getType() == ServiceException.FACTORY_ERROR
            && String.valueOf(e.getMessage()).contains("(Component: ");
    if (event.getType() == FrameworkEvent.ERROR && !echo) {
      LOG.error("{} failed", event.getBundle().getSymbolicName(), event.getThrowable());
    }
  }

  /**
   * Starts these groups, one bundle after the other.
   *
   * @throws LaunchException at the first bundle that fails
   */
  public void start(BundleGroup... groups) {
    membersOf(groups).forEach(this::start);
  }

  private synchronized void start(String name) {
    requireRunning();
    Bundle bundle = bundleNamed(name);
    started.push(bundle);
    activate(bundle);
    requireModule(bundle);
  }

  /**
   * Starts the bundles of these groups at the same time, for groups that do not need one another.
   * They stop as if they had started in this order.
   *
   * @throws LaunchException for the first that failed, once all have had their turn
   */
  public synchronized void startTogether(BundleGroup... groups) {
    requireRunning();
    List<Bundle> bundles = membersOf(groups).stream().map(this::bundleNamed).toList();
    bundles.forEach(started::push);
    List<BackgroundTask> starts =
        bundles.stream()
            .map(
                bundle ->
                    BackgroundTask.begin(
                        "start-" + bundle.getSymbolicName(), () -> activate(bundle)))
            .toList();
    starts.forEach(BackgroundTask::await);
    starts.forEach(BackgroundTask::requireSuccess);
    bundles.forEach(this::requireModule);
  }

  private List<String> membersOf(BundleGroup... groups) {
    try {
      return installation.membersOf(groups);
    } catch (IOException e) {
      throw new LaunchException("Cannot read the installation", e);
    }
  }

  private Bundle bundleNamed(String name) {
    Bundle bundle = installed.get(name);
    if (bundle == null) {
      throw new LaunchException("The bundle " + name + " is missing from " + installation.root());
    }
    return bundle;
  }

  private static void activate(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new LaunchException("Cannot start " + bundle.getSymbolicName(), e);
    }
  }

  private void requireModule(Bundle bundle) {
    LongFunction<?> failures = find(LongFunction.class, "(formwork.role=module-failure)");
    if (failures != null && failures.apply(bundle.getBundleId()) instanceof String reason) {
      throw new LaunchException(reason);
    }
  }

  /** Waits until the deployer has dealt with all that is in {@code deploy/}. */
  public void awaitDeployment() throws InterruptedException {
    await("(formwork.role=deployed)");
  }

  /** Waits until the container is fit to take requests, which also needs an open store. */
  public void awaitReadiness() throws InterruptedException {
    await("(formwork.role=readiness)");
  }

  private void await(String filter) throws InterruptedException {
    BooleanSupplier condition = service(BooleanSupplier.class, filter);
    while (!condition.getAsBoolean()) {
      requireRunning();
      Thread.sleep(POLL.toMillis());
    }
  }

  /**
   * A service that a started bundle has registered.
   *
   * @param filter over its properties, if its type is not enough
   */
  public synchronized <T> T service(Class<T> type, @Nullable String filter) {
    requireRunning();
    T service = find(type, filter);
    if (service == null) {
      throw new LaunchException(
          "No bundle offers the service " + (filter == null ? type.getName() : filter) + ".");
    }
    return service;
  }

  private <T> @Nullable T find(Class<T> type, @Nullable String filter) {
    try {
      var references = context().getServiceReferences(type, filter);
      return references.isEmpty() ? null : context().getService(references.iterator().next());
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private BundleContext context() {
    return framework.getBundleContext();
  }

  private void requireRunning() {
    if (closed) {
      throw new LaunchException("Stopped while starting.");
    }
  }

  /** Says whether the container has been told to stop. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns once the framework has stopped. */
  public void awaitStop() throws InterruptedException {
    framework.waitForStop(0);
  }

  /** Stops the bundles and lets go of the home. A bundle that hangs only delays this. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    Thread stopping = new Thread(this::stop, "formwork-stop");
    stopping.setDaemon(true);
    stopping.start();
    try (home) {
      stopping.join(STOP_LIMIT.toMillis());
      if (stopping.isAlive()) {
        LOG.warn("Some bundles did not stop within {} seconds", STOP_LIMIT.toSeconds());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      LOG.warn("Could not clean up {}: {}", home.root(), e.toString());
    }
  }

  private void stop() {
    if (framework.getState() == Bundle.ACTIVE) {
      // Open forms are about to be saved, and must not be taken apart as their plugins leave.
      Optional.ofNullable(find(Runnable.class, "(formwork.role=stopping)"))
          .ifPresent(Runnable::run);
      started.forEach(Container::stop);
    }
    stop(framework);
    try {
      awaitStop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void stop(Bundle bundle) {
    try {
      bundle.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException | IllegalStateException e) {
      LOG.warn("{} did not stop cleanly", bundle.getSymbolicName(), e);
    }
  }
}
