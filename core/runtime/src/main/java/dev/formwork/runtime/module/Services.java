package dev.formwork.runtime.module;

import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;

/**
 * Lets a Guice module offer services to other bundles.
 *
 * <p>A bundle names its module in the manifest header {@code Formwork-Module}, and gets a root
 * injector of its own for as long as it is active:
 *
 * <pre>{@code
 * public final class MailModule extends AbstractModule {
 *   protected void configure() {
 *     bind(Welcome.class);                        // a Plugin: registered by itself
 *     bind(Mailer.class).to(SmtpMailer.class);    // a singleton that is Startable
 *     Services.publish(binder(), Mailer.class);   // now other bundles can inject it
 *   }
 * }
 * }</pre>
 *
 * <p><b>Plugins.</b> Every binding whose type is a {@link dev.formwork.plugin.Plugin}, or a set of
 * them, is registered as a service. The header {@code Formwork-Ranking} gives their ranking.
 *
 * <p><b>Injection.</b> An interface that the module needs and does not bind is taken from the
 * service registry. The module waits for that service, stops when it goes, and starts afresh when
 * there is one again. To do without a service for a while, inject a {@link Dynamic} instead. {@link
 * Home}, {@link Settings}, {@link java.time.Clock} and the bundle's own {@code BundleContext} can
 * always be injected.
 */
public final class Services {
  private Services() {}

  /** Registers the module's binding of this type as a service, while the module is running. */
  public static void publish(Binder binder, Class<?> type) {
    binder.getProvider(type);
    // The container looks this set up by the same name.
    Multibinder.newSetBinder(
            binder, new TypeLiteral<Class<?>>() {}, Names.named(Services.class.getName()))
        .addBinding()
        .toInstance(type);
  }
}
