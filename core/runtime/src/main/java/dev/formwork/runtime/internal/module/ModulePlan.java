package dev.formwork.runtime.internal.module;

import com.google.inject.Binding;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.ImplementedBy;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.MembersInjector;
import com.google.inject.Module;
import com.google.inject.ProvidedBy;
import com.google.inject.Provider;
import com.google.inject.Stage;
import com.google.inject.TypeLiteral;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.HasDependencies;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.spi.LinkedKeyBinding;
import com.google.inject.spi.Message;
import com.google.inject.spi.PrivateElements;
import com.google.inject.spi.ProviderKeyBinding;
import com.google.inject.spi.ProviderLookup;
import com.google.inject.spi.UntargettedBinding;
import dev.formwork.runtime.module.Dynamic;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A module's bindings, and the services that it needs from outside.
 *
 * <p>Guice has no hook for "this key is unbound", so the plan looks before any injector exists. It
 * records the module's elements, follows every dependency through the classes that Guice would
 * build by itself, and takes each interface that is left unbound for a service. Whatever else is
 * wrong is left for Guice to report. A plan serves one injector, because elements hold state.
 */
public final class ModulePlan {
  private final List<Element> elements;
  private final Collection<Class<?>> given;
  private final Set<Class<?>> usedGiven = new LinkedHashSet<>();
  private final Set<Key<?>> settled = new HashSet<>();
  private final Set<Class<?>> required = new LinkedHashSet<>();
  private final Map<Key<?>, Class<?>> dynamic = new LinkedHashMap<>();

  /**
   * Runs the module's {@code configure}.
   *
   * @param given the types that the container can give without a service
   * @throws CreationException if that fails
   */
  public ModulePlan(Module module, Collection<Class<?>> given) {
    elements = Elements.getElements(Stage.PRODUCTION, module);
    List<Message> errors =
        elements.stream().filter(Message.class::isInstance).map(Message.class::cast).toList();
    if (!errors.isEmpty()) {
      throw new CreationException(errors);
    }
    this.given = given;
    settled.add(Key.get(Injector.class));
    noteBindings(elements);
    followElements(elements);
  }

  /** The services without which the module cannot run. */
  public Set<Class<?>> required() {
    return required;
  }

  /** Each {@code Dynamic<T>} that the module injects, with its {@code T}. */
  public Map<Key<?>, Class<?>> dynamic() {
    return dynamic;
  }

  /** The given types that the module injects and does not bind in a way of its own. */
  public Set<Class<?>> usedGiven() {
    return usedGiven;
  }

  /**
   * The qualifiers that are bound by class although they have members, all with defaults. Guice
   * makes up an instance of each and keeps it, and so its class loader, in a static cache.
   */
  public List<String> leakingQualifiers() {
    return settled.stream()
        .map(Key::getAnnotation)
        .filter(qualifier -> qualifier != null && isMadeByGuice(qualifier))
        .map(qualifier -> qualifier.annotationType().getName())
        .distinct()
        .toList();
  }

  Module module() {
    return Elements.getModule(elements);
  }

  private void noteBindings(List<Element> some) {
    for (Element element : some) {
      if (element instanceof Binding<?> binding) {
        settled.add(binding.getKey());
      } else if (element instanceof PrivateElements nested) {
        noteBindings(nested.getElements());
      }
    }
  }

  private static boolean isMadeByGuice(Object qualifier) {
    return Proxy.isProxyClass(qualifier.getClass())
        && Proxy.getInvocationHandler(qualifier)
            .getClass()
            .getName()
            .startsWith("com.google.inject.");
  }

  private void followElements(List<Element> some) {
    for (Element element : some) {
      if (element instanceof LinkedKeyBinding<?> linked) {
        follow(linked.getLinkedKey());
      } else if (element instanceof ProviderKeyBinding<?> provided) {
        follow(provided.getProviderKey());
      } else if (element instanceof UntargettedBinding<?> plain) {
        followClass(plain.getKey().getTypeLiteral());
      } else if (element instanceof HasDependencies dependent) {
        followAll(dependent.getDependencies());
      } else if (element instanceof ProviderLookup<?> lookup) {
        follow(lookup.getKey());
      } else if (element instanceof PrivateElements nested) {
        followElements(nested.getElements());
      }
    }
  }

  private void followAll(Collection<Dependency<?>> dependencies) {
    for (Dependency<?> dependency : dependencies) {
      InjectionPoint point = dependency.getInjectionPoint();
      if (point == null || !point.isOptional()) {
        follow(dependency.getKey());
      }
    }
  }

  private void follow(Key<?> key) {
    if (!settled.add(key) || key.getAnnotationType() != null) {
      return;
    }
    TypeLiteral<?> type = key.getTypeLiteral();
    Class<?> raw = type.getRawType();
    if (type.getType() instanceof ParameterizedType generic && raw.isInterface()) {
      Key<?> argument = Key.get(generic.getActualTypeArguments()[0]);
      if (raw == Dynamic.class) {
        dynamic.put(key, argument.getTypeLiteral().getRawType());
      } else if (raw == Provider.class || raw == jakarta.inject.Provider.class) {
        follow(argument);
      } else if (raw == MembersInjector.class) {
        followClass(argument.getTypeLiteral());
      }
    } else {
      followUnbound(type);
    }
  }

  private void followUnbound(TypeLiteral<?> type) {
    Class<?> raw = type.getRawType();
    ImplementedBy implementation = raw.getAnnotation(ImplementedBy.class);
    ProvidedBy provider = raw.getAnnotation(ProvidedBy.class);
    if (given.contains(raw)) {
      usedGiven.add(raw);
    } else if (implementation != null) {
      follow(Key.get(implementation.value()));
    } else if (provider != null) {
      follow(Key.get(provider.value()));
    } else if (raw.isInterface()) {
      required.add(raw);
    } else {
      followClass(type);
    }
  }

  private void followClass(TypeLiteral<?> type) {
    try {
      InjectionPoint.forInstanceMethodsAndFields(type)
          .forEach(point -> followAll(point.getDependencies()));
      followAll(InjectionPoint.forConstructorOf(type).getDependencies());
    } catch (ConfigurationException notInjectable) {
      // Guice says so, with the place, when the injector is built.
    }
  }
}
