package dev.formwork.value;

import dev.formwork.internal.tracking.Source;
import org.jspecify.annotations.Nullable;

/** One property of a {@link ModelObject} with its readers, or only the readers of a missing one. */
final class Slot extends Source {
  static final int ABSENT = -1;

  final String key;
  @Nullable Object value;

  /** Grows with the order in which properties were added; {@link #ABSENT} if this one is not. */
  int order = ABSENT;

  Slot(String key) {
    this.key = key;
  }

  boolean isPresent() {
    return order != ABSENT;
  }
}
