package dev.formwork.runtime.internal.osgi;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.internal.module.RunningModule;
import dev.formwork.runtime.internal.plugin.Offer;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Dictionary;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A module's plugins and services in the service registry. The plugins come and go as one. */
final class Registrations {
  private static final String RANKING_HEADER = "Formwork-Ranking";

  private final BundleContext context;
  private final Whiteboard whiteboard;
  private final Deque<ServiceRegistration<?>> plugins = new ArrayDeque<>();
  private final Deque<ServiceRegistration<?>> services = new ArrayDeque<>();

  Registrations(BundleContext context, Whiteboard whiteboard) {
    this.context = context;
    this.whiteboard = whiteboard;
  }

  void register(RunningModule module) {
    Dictionary<String, Object> properties =
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking()));
    whiteboard.inOneStep(
        () -> {
          for (Plugin plugin : module.plugins()) {
            plugins.push(context.registerService(typesOf(plugin), plugin, properties));
          }
        });
    module
        .services()
        .forEach(
            (type, service) ->
                services.push(context.registerService(type.getName(), service, properties)));
  }

  void withdraw() {
    unregister(services);
    whiteboard.inOneStep(() -> unregister(plugins));
  }

  private int ranking() {
    String header = context.getBundle().getHeaders("").get(RANKING_HEADER);
    try {
      return header == null ? 0 : Integer.parseInt(header.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          RANKING_HEADER + " must be a whole number, not \"" + header + "\"", e);
    }
  }

  private static String[] typesOf(Plugin plugin) {
    return Stream.concat(Stream.of(Plugin.class), Offer.kindsOf(plugin).stream())
        .map(Class::getName)
        .toArray(String[]::new);
  }

  private static void unregister(Deque<ServiceRegistration<?>> registrations) {
    while (!registrations.isEmpty()) {
      try {
        registrations.pop().unregister();
      } catch (IllegalStateException alreadyGone) {
        // The framework withdrew it when the bundle stopped.
      }
    }
  }
}
