package dev.formwork.web.internal;

import jakarta.inject.Inject;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;

/** Versions find each other as services of the JDK's types, since they share no others. */
final class RegistrySocketHandover implements SocketHandover {
  private static final String ROLE = "formwork.address";
  private static final String SERVING = "web";
  private static final String HEIR = "web-heir";

  private final BundleContext context;
  private final List<ServiceRegistration<?>> registrations = new CopyOnWriteArrayList<>();

  @Inject
  RegistrySocketHandover(BundleContext context) {
    this.context = context;
  }

  @Override
  public boolean awaitSocket(Consumer<ServerSocketChannel> heir) {
    boolean taken = find(URI.class, SERVING).isPresent();
    if (taken) {
      register(Consumer.class, heir, HEIR);
    }
    return taken;
  }

  @Override
  @SuppressWarnings("unchecked") // Only awaitSocket registers a service in this role.
  public Optional<Consumer<ServerSocketChannel>> retire() {
    withdraw();
    return find(Consumer.class, HEIR).map(heir -> (Consumer<ServerSocketChannel>) heir);
  }

  @Override
  public void announce(URI address) {
    withdraw();
    register(URI.class, address, SERVING);
  }

  private void withdraw() {
    registrations.forEach(ServiceRegistration::unregister);
    registrations.clear();
  }

  private void register(Class<?> type, Object service, String role) {
    var properties = FrameworkUtil.asDictionary(Map.of(ROLE, role));
    registrations.add(context.registerService(type.getName(), service, properties));
  }

  private Optional<Object> find(Class<?> type, String role) {
    try {
      return context.getServiceReferences(type, "(" + ROLE + "=" + role + ")").stream()
          .findFirst()
          .map(reference -> context.getService(reference));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
