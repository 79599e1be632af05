package dev.formwork.runtime.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of one form's submissions.
 *
 * @param items in the order that was asked for
 * @param next the opaque, URL-safe cursor of the following page, or null if this is the last
 */
public record SubmissionPage(List<Submission> items, @Nullable String next) {

  /** Takes its own copy of the items. */
  public SubmissionPage {
    items = List.copyOf(items);
  }
}
