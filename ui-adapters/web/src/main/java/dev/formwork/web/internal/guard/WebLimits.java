package dev.formwork.web.internal.guard;

import dev.formwork.runtime.module.Settings;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.IntSupplier;

/** How much clients may send and leave unread. The settings can change, so ask at each use. */
@Singleton
public final class WebLimits {
  private static final int MEGABYTE = 1 << 20;
  private static final int LEAST_BYTES = 1 << 10;
  private static final int MOST_BYTES = 1 << 28;

  private final IntSupplier bodyBytes;
  private final IntSupplier frameBytes;
  private final IntSupplier eventsPerSecond;
  private final MemoryBudget incoming = new MemoryBudget(Runtime.getRuntime().maxMemory() / 5);
  private final MemoryBudget outgoing = new MemoryBudget(Runtime.getRuntime().maxMemory() / 8);
  private final MemoryBudget sockets = new MemoryBudget(Runtime.getRuntime().maxMemory() / 6);

  @Inject
  WebLimits(Settings settings) {
    bodyBytes = settings.watchInt("formwork.web.max-body-bytes", MEGABYTE, LEAST_BYTES, MOST_BYTES);
    frameBytes =
        settings.watchInt("formwork.web.max-frame-bytes", MEGABYTE, LEAST_BYTES, MOST_BYTES);
    eventsPerSecond = settings.watchInt("formwork.web.events-per-second", 500, 1, 1_000_000);
  }

  /** The largest body of a request. */
  public int bodyBytes() {
    return bodyBytes.getAsInt();
  }

  /** The largest frame that a page may send. */
  public int frameBytes() {
    return frameBytes.getAsInt();
  }

  /** How many frames a page may send each second, in the long run. */
  public int eventsPerSecond() {
    return eventsPerSecond.getAsInt();
  }

  /** The memory for all the bodies and frames that have yet to be answered. */
  public MemoryBudget incoming() {
    return incoming;
  }

  /** The memory for the sockets themselves. */
  public MemoryBudget sockets() {
    return sockets;
  }

  /** The memory for all the frames that pages have yet to read. */
  public MemoryBudget outgoing() {
    return outgoing;
  }
}
