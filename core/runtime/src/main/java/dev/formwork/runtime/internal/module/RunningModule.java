package dev.formwork.runtime.internal.module;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Stage;
import com.google.inject.TypeLiteral;
import com.google.inject.matcher.Matchers;
import com.google.inject.multibindings.MultibinderBinding;
import com.google.inject.name.Names;
import com.google.inject.spi.ProviderInstanceBinding;
import com.google.inject.util.Providers;
import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.module.Services;
import dev.formwork.runtime.module.Startable;
import java.lang.reflect.ParameterizedType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A module with a root injector of its own, started.
 *
 * <p>The injector must be a root. A child would leave its keys in its parent's list of forbidden
 * bindings, and through them the bundle's class loader, for as long as the parent lives.
 */
public final class RunningModule implements AutoCloseable {
  /** The types that {@link Services#publish} has noted. */
  private static final Key<Set<Class<?>>> PUBLISHED =
      Key.get(new TypeLiteral<Set<Class<?>>>() {}, Names.named(Services.class.getName()));

  private final Startables startables;
  private final Map<List<?>, Plugin> plugins = new LinkedHashMap<>();
  private final Map<Class<?>, Object> services = new LinkedHashMap<>();

  private RunningModule(Collection<Object> borrowed) {
    startables = new Startables(borrowed);
  }

  /**
   * Builds the injector and starts what it made. If that fails, all of it is stopped again.
   *
   * @param imports the objects that the module takes from outside, by the key they are bound to
   */
  public static RunningModule start(ModulePlan plan, Map<Key<?>, Object> imports) throws Exception {
    RunningModule running = new RunningModule(imports.values());
    boolean started = false;
    try {
      running.build(plan, imports);
      running.startables.start();
      started = true;
      return running;
    } finally {
      if (!started) {
        running.close();
      }
    }
  }

  /** The plugins that the module binds. */
  public Collection<Plugin> plugins() {
    return plugins.values();
  }

  /** The services that the module publishes, by their type. */
  public Map<Class<?>, Object> services() {
    return services;
  }

  @Override
  public void close() {
    startables.stop();
  }

  private void build(ModulePlan plan, Map<Key<?>, Object> imports) {
    Injector injector =
        Guice.createInjector(
            Stage.PRODUCTION,
            plan.module(),
            binder -> {
              binder.bindListener(Matchers.any(), startables);
              imports.forEach((key, value) -> bind(binder, key, value));
            });
    List<Binding<?>> own =
        injector.getBindings().values().stream()
            .filter(binding -> !imports.containsKey(binding.getKey()))
            .toList();
    own.forEach(binding -> collect(injector, binding));
    for (Binding<?> binding : own) {
      if (binds(binding, Startable.class) && !startables.hasMade(binding.getKey())) {
        binding.getProvider().get();
      }
    }
  }

  private void collect(Injector injector, Binding<?> binding) {
    if (binding.getKey().equals(PUBLISHED)) {
      injector
          .getInstance(PUBLISHED)
          .forEach(type -> services.put(type, injector.getInstance(type)));
    } else if (binds(binding, Plugin.class)) {
      add((Plugin) binding.getProvider().get());
    } else if (bindsPlugins(binding)) {
      ((Collection<?>) binding.getProvider().get()).forEach(plugin -> add((Plugin) plugin));
    }
  }

  /** A plugin that is reached through two bindings is still one plugin. */
  private void add(Plugin plugin) {
    plugins.putIfAbsent(List.of(plugin.getClass(), plugin.name()), plugin);
  }

  private static boolean binds(Binding<?> binding, Class<?> type) {
    return type.isAssignableFrom(binding.getKey().getTypeLiteral().getRawType());
  }

  /** A multibinder's set does not count, since each of its members has a binding of its own. */
  private static boolean bindsPlugins(Binding<?> binding) {
    return binds(binding, Collection.class)
        && binding.getKey().getTypeLiteral().getType() instanceof ParameterizedType generic
        && generic.getActualTypeArguments()[0] instanceof Class<?> member
        && Plugin.class.isAssignableFrom(member)
        && !(binding instanceof ProviderInstanceBinding<?> provided
            && provided.getUserSuppliedProvider() instanceof MultibinderBinding<?>);
  }

  /** Binds through a provider, or Guice would inject into another bundle's object. */
  @SuppressWarnings("unchecked") // The caller pairs each key with a value of its type.
  private static <T> void bind(Binder binder, Key<T> key, Object value) {
    binder.bind(key).toProvider(Providers.of((T) value));
  }
}
