package dev.formwork.business.internal;

import dev.formwork.form.Verdict;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a rule made of a text: its verdict and, if that is good, the canonical form. */
record Reading(Verdict verdict, @Nullable String canonical) {
  static final Reading INVALID = refused(Verdict.invalid());

  static Reading of(String canonical) {
    return new Reading(Verdict.valid(), canonical);
  }

  static Reading of(String canonical, boolean valid) {
    return valid ? of(canonical) : INVALID;
  }

  static Reading refused(Verdict verdict) {
    return new Reading(verdict, null);
  }

  /** Refuses a well-formed value whose kind is not among those allowed, if any are named. */
  Reading within(List<String> allowed, Predicate<String> isOfKind) {
    return canonical == null || allowed.isEmpty() || allowed.stream().anyMatch(isOfKind)
        ? this
        : refused(Verdict.invalid().variant("allowed").with("allowed", String.join(", ", allowed)));
  }
}
