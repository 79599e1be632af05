package dev.formwork.runtime.internal.osgi;

import com.google.inject.Module;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.container.Modules;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import java.lang.reflect.Constructor;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** Gives each active bundle that has a {@value #HEADER} header a {@link ModuleHost}. */
final class Extender implements Modules, SynchronousBundleListener {
  private static final String HEADER = "Formwork-Module";

  private final BundleContext context;
  private final Whiteboard whiteboard;
  private final Map<Long, ModuleHost> hosts = new ConcurrentHashMap<>();

  Extender(BundleContext context, Whiteboard whiteboard) {
    this.context = context;
    this.whiteboard = whiteboard;
  }

  void open() {
    context.addBundleListener(this);
    for (Bundle bundle : context.getBundles()) {
      extend(bundle);
    }
  }

  void close() {
    context.removeBundleListener(this);
    hosts.keySet().stream().sorted(Comparator.reverseOrder()).forEach(this::release);
  }

  @Override
  public ModuleState stateOf(long bundleId) {
    ModuleHost host = hosts.get(bundleId);
    return host == null ? new ModuleState.Absent() : host.state();
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    Bundle bundle = event.getBundle();
    switch (event.getType()) {
      case BundleEvent.STARTED -> extend(bundle);
      case BundleEvent.STOPPING -> {
        LastDrafts.saveBefore(bundle, context);
        release(bundle.getBundleId());
      }
      case BundleEvent.UNINSTALLED -> whiteboard.forget(bundle.getBundleId());
      default -> {}
    }
  }

  private void extend(Bundle bundle) {
    String className = bundle.getHeaders("").get(HEADER);
    BundleContext own = bundle.getBundleContext();
    if (className == null || own == null || bundle.getState() != Bundle.ACTIVE) {
      return;
    }
    ModuleHost host = new ModuleHost(own, whiteboard, () -> moduleOf(bundle, className.strip()));
    if (hosts.putIfAbsent(bundle.getBundleId(), host) != null) {
      return;
    }
    if (bundle.getState() == Bundle.ACTIVE) {
      host.reconcile();
    } else {
      release(bundle.getBundleId()); // Another thread stopped it before the host was on the list.
    }
  }

  private void release(long bundleId) {
    ModuleHost host = hosts.remove(bundleId);
    if (host != null) {
      host.close();
    }
  }

  private static Module moduleOf(Bundle bundle, String className)
      throws ReflectiveOperationException {
    try {
      Class<?> type = bundle.loadClass(className);
      if (!Module.class.isAssignableFrom(type)) {
        throw badHeader(className, "is not a com.google.inject.Module of the container's Guice");
      }
      Constructor<? extends Module> constructor =
          type.asSubclass(Module.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ClassNotFoundException e) {
      throw badHeader(className, "is not in the bundle");
    } catch (NoSuchMethodException e) {
      throw badHeader(className, "has no constructor without arguments");
    }
  }

  private static IllegalArgumentException badHeader(String className, String fault) {
    return new IllegalArgumentException(HEADER + " names " + className + ", which " + fault);
  }
}
