package dev.formwork.form;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A rule as one control holds it. Plugins usually implement {@code Rule} instead. */
@FunctionalInterface
@ConsumerType
public interface Check {
  /**
   * Judges a value, empty ones too.
   *
   * @param modelValue what the parsers made of the input
   * @param viewValue the input as the user gave it
   */
  Verdict check(@Nullable Object modelValue, @Nullable Object viewValue);
}
