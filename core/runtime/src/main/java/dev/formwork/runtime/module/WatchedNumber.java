package dev.formwork.runtime.module;

import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The last good value of a setting. */
final class WatchedNumber implements IntSupplier {
  private final IntSupplier setting;
  private int value;
  private @Nullable String complaint;

  WatchedNumber(IntSupplier setting) {
    this.setting = setting;
    value = setting.getAsInt();
  }

  @Override
  public synchronized int getAsInt() {
    try {
      value = setting.getAsInt();
      complaint = null;
    } catch (IllegalArgumentException e) {
      if (!Objects.equals(complaint, e.getMessage())) {
        complaint = e.getMessage();
        LoggerFactory.getLogger(WatchedNumber.class).error("{}; keeping {}", complaint, value);
      }
    }
    return value;
  }
}
