package dev.formwork.runtime.internal.osgi;

import dev.formwork.runtime.module.Dynamic;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** The services of one type, as one bundle sees them. */
final class TrackedServices extends ServiceTracker<Object, Object> {
  // The tracker's own list is not yet up to date when it calls addingService.
  private final Map<ServiceReference<?>, Object> present = new ConcurrentHashMap<>();
  private final Runnable onChange;

  TrackedServices(BundleContext context, Class<?> type, Runnable onChange) {
    super(context, type.getName(), null);
    this.onChange = onChange;
  }

  /** The services, highest ranking first. */
  List<Object> all() {
    return present.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Whether this very object is among them. An equal one from another bundle does not count. */
  boolean has(@Nullable Object service) {
    return present.values().stream().anyMatch(each -> each == service);
  }

  Dynamic<Object> asDynamic() {
    return this::all;
  }

  @Override
  public @Nullable Object addingService(ServiceReference<Object> reference) {
    Object service = context.getService(reference);
    if (service != null) {
      present.put(reference, service);
      onChange.run();
    }
    return service;
  }

  @Override
  public void removedService(ServiceReference<Object> reference, Object service) {
    present.remove(reference);
    onChange.run();
    context.ungetService(reference);
  }
}
