package dev.formwork.runtime.internal.osgi;

import com.google.inject.Key;
import dev.formwork.runtime.internal.module.ModulePlan;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Settings;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** Finds the objects that one module takes from outside, and follows their coming and going. */
final class Imports implements AutoCloseable {
  private final BundleContext context;
  private final Map<Class<?>, TrackedServices> required = new LinkedHashMap<>();
  private final Map<Key<?>, TrackedServices> dynamic = new HashMap<>();
  private final ModulePlan plan;

  Imports(BundleContext context, ModulePlan plan, Runnable onChange) {
    this.context = context;
    this.plan = plan;
    plan.required()
        .forEach(type -> required.put(type, new TrackedServices(context, type, onChange)));
    plan.dynamic()
        .forEach((key, type) -> dynamic.put(key, new TrackedServices(context, type, () -> {})));
    required.values().forEach(TrackedServices::open);
    dynamic.values().forEach(TrackedServices::open);
  }

  /** The types that every module may inject. */
  static List<Class<?>> given() {
    return List.of(BundleContext.class, Settings.class, Clock.class, Home.class);
  }

  static Optional<Home> homeOf(BundleContext context) {
    return Optional.ofNullable(context.getProperty(Home.PROPERTY))
        .map(folder -> new Home(Path.of(folder).toAbsolutePath()));
  }

  /** The best of each required service, leaving out those of which there is none. */
  Map<Class<?>, Object> bestServices() {
    Map<Class<?>, Object> best = new HashMap<>();
    required.forEach(
        (type, tracked) -> tracked.all().stream().findFirst().ifPresent(s -> best.put(type, s)));
    return best;
  }

  /** The names of the required services that are not among these. */
  List<String> missingFrom(Map<Class<?>, Object> services) {
    return required.keySet().stream()
        .filter(type -> !services.containsKey(type))
        .map(Class::getName)
        .toList();
  }

  /** Whether all of these services are still registered. */
  boolean stillHas(Map<Class<?>, Object> services) {
    return required.entrySet().stream()
        .allMatch(entry -> entry.getValue().has(services.get(entry.getKey())));
  }

  /** Everything to bind for the module, given its required services. */
  Map<Key<?>, Object> bindings(Map<Class<?>, Object> services) {
    Map<Key<?>, Object> bindings = new HashMap<>();
    services.forEach((type, service) -> bindings.put(Key.get(type), service));
    dynamic.forEach((key, tracked) -> bindings.put(key, tracked.asDynamic()));
    for (Class<?> type : plan.usedGiven()) {
      bindings.put(Key.get(type), given(type));
    }
    return bindings;
  }

  @Override
  public void close() {
    required.values().forEach(TrackedServices::close);
    dynamic.values().forEach(TrackedServices::close);
  }

  private Object given(Class<?> type) {
    if (type == Home.class) {
      return homeOf(context)
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "it needs a home: set the framework property " + Home.PROPERTY));
    }
    if (type == Settings.class) {
      return context.getService(context.getServiceReference(Settings.class));
    }
    return type == Clock.class ? Clock.systemUTC() : context;
  }
}
