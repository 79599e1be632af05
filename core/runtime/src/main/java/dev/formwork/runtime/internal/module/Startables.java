package dev.formwork.runtime.internal.module;

import com.google.inject.Key;
import com.google.inject.spi.ProvisionListener;
import dev.formwork.runtime.module.Startable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts and stops what an injector makes while its module starts. An object is finished after all
 * that it depends on, so the order of making is the order of starting.
 */
final class Startables implements ProvisionListener {
  private static final Logger LOG = LoggerFactory.getLogger(Startables.class);

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Object> made = new ArrayList<>();
  private volatile boolean recording = true;
  private int started;

  /** Leaves the borrowed objects alone: other bundles start and stop those. */
  Startables(Collection<Object> borrowed) {
    seen.addAll(borrowed);
  }

  @Override
  public <T> void onProvision(ProvisionInvocation<T> invocation) {
    T object = invocation.provision();
    if (recording
        && (object instanceof Startable || object instanceof AutoCloseable)
        && seen.add(object)) {
      made.add(object);
    }
  }

  /** Whether a binding of a concrete type has been used already. */
  boolean hasMade(Key<?> key) {
    return key.getAnnotationType() == null
        && key.getTypeLiteral().getRawType() != Startable.class
        && made.stream().anyMatch(key.getTypeLiteral().getRawType()::isInstance);
  }

  void start() throws Exception {
    recording = false;
    for (Object object : made) {
      if (object instanceof Startable startable) {
        startable.start();
      }
      started++;
    }
  }

  void stop() {
    recording = false;
    for (int i = made.size() - 1; i >= 0; i--) {
      Object object = made.remove(i);
      if (i < started && object instanceof Startable startable) {
        end(object, startable::stop);
      }
      if (object instanceof AutoCloseable closeable) {
        end(object, closeable);
      }
    }
  }

  private static void end(Object object, AutoCloseable ending) {
    try {
      ending.close();
    } catch (Exception | LinkageError e) {
      LOG.warn("{} failed to stop", object.getClass().getName(), e);
    }
  }
}
