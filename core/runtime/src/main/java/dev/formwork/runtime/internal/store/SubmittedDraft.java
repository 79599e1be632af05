package dev.formwork.runtime.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * What is remembered of a draft that a submission has ended.
 *
 * @param owner whose it was, or null if it was for whoever knew the id
 * @param submission the submission's id
 */
public record SubmittedDraft(String form, @Nullable String owner, String submission) {}
