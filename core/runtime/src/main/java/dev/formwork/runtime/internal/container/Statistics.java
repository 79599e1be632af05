package dev.formwork.runtime.internal.container;

import dev.formwork.runtime.SubmitOutcome;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What this node's forms have done since it started. Plain data, which is safe to keep.
 *
 * @param openForms how many forms are in memory now
 * @param opened how many were opened afresh
 * @param resumed how many were opened from a draft
 * @param events how many events, such as edits and clicks, have reached them
 * @param submits how many submits have ended, by the form's name and then by outcome: {@code
 *     stored}, {@code handled}, {@code refused}, {@code unchecked} or {@code failed}
 */
public record Statistics(
    int openForms, long opened, long resumed, long events, Map<String, Map<String, Long>> submits) {
  /** The names of the kinds of {@link SubmitOutcome}. */
  public static final List<String> OUTCOMES =
      List.of("stored", "handled", "refused", "unchecked", "failed");

  /** Copies the counts. */
  public Statistics {
    submits =
        submits.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, each -> Map.copyOf(each.getValue())));
  }

  /** How many submits of a form have ended in one of the {@link #OUTCOMES}. */
  public long submitsOf(String form, String outcome) {
    return submits.getOrDefault(form, Map.of()).getOrDefault(outcome, 0L);
  }
}
