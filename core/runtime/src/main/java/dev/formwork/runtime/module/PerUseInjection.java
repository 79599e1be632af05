package dev.formwork.runtime.module;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.OutOfScopeException;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.Host;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets an injector build a class for one use in a template, with that use's host injectable.
 *
 * <p>A child injector for each use would be slow and would leak, so the host is known to the thread
 * instead, only for as long as the building takes.
 */
@Singleton
final class PerUseInjection {
  @SuppressWarnings("ThreadLocalUsage") // One for each injector, and empty between uses.
  private final ThreadLocal<Host> building = new ThreadLocal<>();

  @Inject
  PerUseInjection() {}

  /** Returns what builds the class, once the injector exists. */
  static <T> Function<Host, T> factory(Binder binder, Class<T> type) {
    binder.install(new Bindings());
    binder.requestInjection(new NotShared(type));
    Provider<PerUseInjection> uses = binder.getProvider(PerUseInjection.class);
    Provider<T> provider = binder.getProvider(type);
    return host -> uses.get().build(host, type, provider);
  }

  private <T> T build(Host host, Class<T> type, Provider<T> provider) {
    Host outer = building.get();
    building.set(host);
    try {
      return provider.get();
    } catch (ProvisionException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      throw cause instanceof FormworkException known
          ? known
          : new FormworkException(
              FormworkException.OTHER,
              "cannot build " + type.getSimpleName() + ": " + cause,
              cause);
    } finally {
      if (outer == null) {
        building.remove();
      } else {
        building.set(outer);
      }
    }
  }

  private Host host() {
    Host host = building.get();
    if (host == null) {
      throw new OutOfScopeException(
          "a host, scope or control can be injected only into what is built for one use in a"
              + " template, not into a singleton");
    }
    return host;
  }

  /** Refuses a singleton, which would show one visitor what another has entered. */
  private static final class NotShared {
    private final Class<?> type;

    NotShared(Class<?> type) {
      this.type = type;
    }

    @Inject
    void check(Injector injector) {
      if (Scopes.isSingleton(injector.getBinding(type))) {
        throw new IllegalStateException(
            type.getName() + " is built for each use in a template, and cannot be a singleton");
      }
    }
  }

  /** All are equal, so Guice installs one however many classes ask for it. */
  private static final class Bindings extends AbstractModule {
    @Override
    protected void configure() {
      Provider<PerUseInjection> uses = getProvider(PerUseInjection.class);
      bind(Host.class).toProvider((Provider<Host>) () -> uses.get().host());
      bind(Scope.class).toProvider((Provider<Scope>) () -> uses.get().host().scope());
      bind(ModelController.class)
          .toProvider((Provider<ModelController>) () -> uses.get().host().control());
      bind(FormController.class)
          .toProvider((Provider<FormController>) () -> formOf(uses.get().host()));
    }

    private static FormController formOf(Host host) {
      return host.form()
          .orElseThrow(
              () ->
                  new FormworkException(
                      "ctreq", "<" + host.element().tag() + "> must be in a form"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Bindings;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
