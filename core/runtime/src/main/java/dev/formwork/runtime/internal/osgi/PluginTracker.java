package dev.formwork.runtime.internal.osgi;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.internal.plugin.Offer;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.registry.Origin;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Puts every service that is a plugin on the whiteboard. The kinds of plugin are an open set, so it
 * watches all services, and goes by their declared types so as not to wake any lazy ones in vain.
 */
final class PluginTracker extends ServiceTracker<Object, Offer> {
  private static final Logger LOG = LoggerFactory.getLogger(PluginTracker.class);

  private final Whiteboard whiteboard;

  PluginTracker(BundleContext context, Whiteboard whiteboard) throws InvalidSyntaxException {
    super(context, context.createFilter("(" + Constants.OBJECTCLASS + "=*)"), null);
    this.whiteboard = whiteboard;
  }

  static Origin originOf(Bundle bundle) {
    return new Origin(
        bundle.getBundleId(),
        Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
        bundle.getVersion().toString());
  }

  @Override
  public @Nullable Offer addingService(ServiceReference<Object> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null
        || Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS))
            .noneMatch(type -> isPluginType(bundle, type))) {
      return null;
    }
    if (!(context.getService(reference) instanceof Plugin plugin) || !hasName(plugin, bundle)) {
      context.ungetService(reference);
      return null;
    }
    long id = (Long) reference.getProperty(Constants.SERVICE_ID);
    Offer offer = new Offer(id, plugin, rankingOf(reference), originOf(bundle));
    whiteboard.put(offer);
    return offer;
  }

  @Override
  public void modifiedService(ServiceReference<Object> reference, Offer offer) {
    whiteboard.put(new Offer(offer.id(), offer.plugin(), rankingOf(reference), offer.origin()));
  }

  @Override
  public void removedService(ServiceReference<Object> reference, Offer offer) {
    if (context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.STOPPING) {
      whiteboard.dismissFollowers(); // Forms that are about to be saved must not be taken apart.
    }
    whiteboard.remove(offer.id());
    context.ungetService(reference);
  }

  private boolean isPluginType(Bundle owner, String type) {
    for (Bundle loader : new Bundle[] {owner, context.getBundle()}) {
      try {
        return Plugin.class.isAssignableFrom(loader.loadClass(type));
      } catch (ClassNotFoundException | LinkageError | IllegalStateException e) {
        LOG.trace("{} cannot load the service type {}", loader, type);
      }
    }
    return false;
  }

  private static boolean hasName(Plugin plugin, Bundle bundle) {
    String fault;
    try {
      if (!plugin.name().isBlank()) {
        return true;
      }
      fault = "is blank";
    } catch (RuntimeException | LinkageError e) {
      fault = "cannot be read: " + e;
    }
    LOG.error(
        "{}: ignoring the plugin {}, whose name {}",
        originOf(bundle),
        plugin.getClass().getName(),
        fault);
    return false;
  }

  private static int rankingOf(ServiceReference<?> reference) {
    return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
        ? ranking
        : 0;
  }
}
