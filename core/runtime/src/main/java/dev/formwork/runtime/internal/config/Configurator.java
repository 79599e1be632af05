package dev.formwork.runtime.internal.config;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Settings;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries the files in {@code etc/} into Config Admin, and Config Admin's content into {@link
 * Settings}. A change counts once two looks in a row agree, so a file that an editor has emptied in
 * order to write it does not bring back the defaults.
 */
public final class Configurator implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Configurator.class);
  private static final long LOOK_MILLIS = 500;

  private final BundleContext context;
  private final LayeredSettings settings;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Configurator::daemon);
  private Map<String, Map<String, String>> applied = Map.of();
  private Map<String, Map<String, String>> seen = Map.of();

  /** Follows Config Admin, and the home's files if there is a home, until it is closed. */
  public Configurator(BundleContext context, Optional<Home> home) {
    this.context = context;
    settings = new LayeredSettings(context::getProperty, System.getenv());
    Optional<EtcFolder> etc = home.map(found -> new EtcFolder(found.etc(), LOG::warn));
    seen = etc.map(EtcFolder::readFirst).orElse(Map.of());
    follow(() -> etc.map(EtcFolder::read).orElse(Map.of()));
  }

  /** The settings, which are always up to date. */
  public Settings settings() {
    return settings;
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer.
  private void follow(Supplier<Map<String, Map<String, String>>> etc) {
    apply(false);
    timer.scheduleWithFixedDelay(() -> look(etc.get()), LOOK_MILLIS, LOOK_MILLIS, MILLISECONDS);
  }

  private void look(Map<String, Map<String, String>> files) {
    if (files.equals(seen)) {
      apply(true);
    }
    seen = files;
  }

  private void apply(boolean announce) {
    Set<String> changed = new TreeSet<>(seen.keySet());
    changed.addAll(applied.keySet());
    changed.removeIf(pid -> seen.containsKey(pid) && seen.get(pid).equals(applied.get(pid)));
    applied = seen;
    changed.stream()
        .filter(applied::containsKey)
        .flatMap(
            pid -> KnownKeys.complaintsAbout(pid, applied.getOrDefault(pid, Map.of())).stream())
        .forEach(LOG::warn);
    try {
      AdminLink admin = AdminLink.find(context).orElse(null);
      if (admin != null) {
        changed.forEach(pid -> publish(admin, pid));
      }
      settings.configure(admin == null ? applied : admin.all());
    } catch (IOException | InvalidSyntaxException | IllegalStateException e) {
      LOG.debug("Config Admin did not answer; the next look asks again", e);
    }
    if (announce) {
      changed.forEach(pid -> LOG.info("Reloaded etc/{}{}", pid, EtcFolder.SUFFIX));
    }
  }

  private void publish(AdminLink admin, String pid) {
    Map<String, String> entries = applied.get(pid);
    try {
      if (entries == null) {
        admin.delete(pid);
      } else {
        admin.update(pid, settings.overridden(pid, entries));
      }
    } catch (IOException | IllegalArgumentException e) {
      LOG.error("Cannot use etc/{}{}: {}", pid, EtcFolder.SUFFIX, e.getMessage());
    }
  }

  private static Thread daemon(Runnable task) {
    var thread = new Thread(task, "formwork-configuration");
    thread.setDaemon(true);
    return thread;
  }
}
