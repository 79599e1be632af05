package dev.formwork.internal.tracking;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Speaks to the {@link Reader} that is running on the current thread. */
public final class Tracking {
  /**
   * Holds the running reader. The holder is a plain array and is empty between runs, so a pooled
   * thread keeps neither a form nor this bundle's class loader alive.
   */
  private static final ThreadLocal<@Nullable Object[]> SLOT =
      ThreadLocal.withInitial(() -> new @Nullable Object[1]);

  private Tracking() {}

  /** Says whether reads are being recorded, so that a {@link Source} is worth making. */
  public static boolean isActive() {
    return current() != null;
  }

  /**
   * Tells the running reader, if any, that it has read state whose changes nobody reports. It is
   * then run again on every pass of every digest.
   *
   * @param reason what was read, for a form's author: {@code "calls a Java method"}
   */
  public static void poll(String reason) {
    Reader reader = current();
    if (reader != null) {
      reader.poll(reason);
    }
  }

  /** Runs {@code computation} without recording what it reads. */
  public static <T extends @Nullable Object> T ignoring(Supplier<T> computation) {
    @Nullable Object[] slot = slot();
    Object reader = slot[0];
    slot[0] = null;
    try {
      return computation.get();
    } finally {
      slot[0] = reader;
    }
  }

  static @Nullable Reader current() {
    return (Reader) slot()[0];
  }

  static @Nullable Object[] slot() {
    return SLOT.get();
  }
}
