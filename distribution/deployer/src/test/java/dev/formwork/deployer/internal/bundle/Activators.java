package dev.formwork.deployer.internal.bundle;

import java.util.concurrent.Semaphore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Activators for bundles that misbehave. */
public final class Activators {
  private Activators() {}

  /** Throws when it is started. */
  public static final class Throwing implements BundleActivator {
    @Override
    public void start(BundleContext context) {
      throw new IllegalStateException("no licence key");
    }

    @Override
    public void stop(BundleContext context) {}
  }

  /** Throws when it is stopped. */
  public static final class Clinging implements BundleActivator {
    @Override
    public void start(BundleContext context) {}

    @Override
    public void stop(BundleContext context) {
      throw new IllegalStateException("not yet");
    }
  }

  /** Uses a package that its manifest does not import. */
  public static final class Careless implements BundleActivator {
    @Override
    public void start(BundleContext context) {
      org.slf4j.LoggerFactory.getLogger("careless").debug("starting");
    }

    @Override
    public void stop(BundleContext context) {}
  }

  /** Ignores interrupts until the test releases the semaphore that it has registered. */
  public static final class Hanging implements BundleActivator {
    @Override
    public void start(BundleContext context) {
      context.getService(context.getServiceReference(Semaphore.class)).acquireUninterruptibly();
    }

    @Override
    public void stop(BundleContext context) {}
  }
}
