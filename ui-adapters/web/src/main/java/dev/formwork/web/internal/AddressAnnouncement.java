package dev.formwork.web.internal;

import dev.formwork.runtime.module.Lifecycle;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Tells the launcher, and anyone else who asks the service registry, where the server listens. */
@Singleton
final class AddressAnnouncement implements Lifecycle {
  private final BundleContext context;
  private final WebServer server;
  private @Nullable ServiceRegistration<URI> registration;

  @Inject
  AddressAnnouncement(BundleContext context, WebServer server) {
    this.context = context;
    this.server = server;
  }

  @Override
  public void start() {
    var properties = FrameworkUtil.asDictionary(Map.of("formwork.address", "web"));
    registration = context.registerService(URI.class, server.address(), properties);
  }

  @Override
  public void stop() {
    if (registration != null) {
      registration.unregister();
    }
  }
}
