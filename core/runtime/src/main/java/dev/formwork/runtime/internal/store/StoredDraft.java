package dev.formwork.runtime.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A draft as the store has it.
 *
 * @param id the id of its open form
 * @param owner whose it is, or null if it is for whoever knows the id
 * @param version rises with every write
 * @param document JSON text, which the store does not read
 */
public record StoredDraft(
    String id, String form, @Nullable String owner, long version, String document) {
  /** Leaves the id and the document out, so that they cannot end up in a log. */
  @Override
  public String toString() {
    return "version " + version + " of a draft of " + form;
  }
}
