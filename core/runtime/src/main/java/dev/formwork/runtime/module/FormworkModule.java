package dev.formwork.runtime.module;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.multibindings.Multibinder;
import dev.formwork.plugin.Plugin;
import dev.formwork.template.SourceText;
import dev.formwork.template.Template;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.Lifecycle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A Guice module that gives templates controllers, components, directives and filters, a line each.
 *
 * <pre>{@code
 * public final class ShopModule extends FormworkModule {
 *   protected void configure() {
 *     controller(Checkout.class);                    // ng-controller="Checkout as vm"
 *     component("address-card.html");                // <address-card>, a template alone
 *     component("star-rating.html", Stars.class);    // <star-rating>, with a controller
 *     directive("field-rules", FieldRules.class);    // <input field-rules="zip">
 *     plugin(Filter.of("shout", (text, arguments) -> text + "!"));
 *   }
 * }
 * }</pre>
 *
 * <p>The classes are plain ones, which the bundle's injector builds anew for each use. Beside the
 * module's own bindings and {@linkplain Services services}, they can inject the {@link Host},
 * {@link dev.formwork.scope.Scope}, {@link dev.formwork.form.FormController} and {@link
 * dev.formwork.form.ModelController} of that use. One that implements {@link Lifecycle} has its
 * hooks called.
 */
@ConsumerType
public abstract class FormworkModule extends AbstractModule {
  /** Offers a class to {@code ng-controller} under its simple name. */
  protected final void controller(Class<?> type) {
    controller(type.getSimpleName(), type);
  }

  /** Offers a class to {@code ng-controller} under another name. */
  protected final <T> void controller(String name, Class<T> type) {
    plugin(Controller.of(name, type, PerUseInjection.factory(caller(), type)));
  }

  /**
   * Offers a {@linkplain ComponentDefinition#parse component's file} as the element of its name.
   *
   * @param resource its path, from this module's package or with a leading slash from the bundle's
   *     root
   */
  protected final void component(String resource) {
    plugin(Component.of(elementOf(resource), read(resource)));
  }

  /** Offers a {@linkplain #component(String) component's file}, with a controller. */
  protected final void component(String resource, Class<?> controller) {
    component(elementOf(resource), read(resource), controller);
  }

  /** Offers a component that is defined in code. */
  protected final void component(String name, ComponentDefinition definition, Class<?> controller) {
    plugin(Component.of(name, definition, PerUseInjection.factory(caller(), controller)));
  }

  /** Has a class built for each element with this attribute, once its content is linked. */
  protected final void directive(String name, Class<?> type) {
    Function<Host, ?> factory = PerUseInjection.factory(caller(), type);
    plugin(
        AttributeDirective.of(
            name,
            host -> {
              if (factory.apply(host) instanceof Lifecycle hooks) {
                host.attach(hooks);
              }
            }));
  }

  /** Offers a plugin that is ready made, such as a filter. */
  protected final void plugin(Plugin plugin) {
    Multibinder.newSetBinder(caller(), Plugin.class).addBinding().toInstance(plugin);
  }

  /** Makes Guice's errors point at the subclass's line. */
  private Binder caller() {
    return binder().skipSources(FormworkModule.class, PerUseInjection.class);
  }

  private ComponentDefinition read(String resource) {
    try (InputStream in = getClass().getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalArgumentException(
            "there is no file " + resource + " beside " + getClass().getName());
      }
      ComponentDefinition definition =
          ComponentDefinition.parse(resource, SourceText.decode(in.readAllBytes()));
      Template.compile(resource, definition.template()); // A broken one fails the bundle now.
      return definition;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }

  private static String elementOf(String resource) {
    return resource.substring(resource.lastIndexOf('/') + 1).replaceFirst("\\..*", "");
  }
}
