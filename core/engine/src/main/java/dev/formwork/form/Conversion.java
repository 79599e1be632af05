package dev.formwork.form;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A step between view and model: a parser on the way in, a formatter on the way out. */
@FunctionalInterface
@ConsumerType
public interface Conversion {
  /**
   * Converts a value. A parser refuses its input by returning {@link ModelController#badInput}, or
   * undefined, which means the error {@code parse}.
   */
  @Nullable Object convert(@Nullable Object value);
}
