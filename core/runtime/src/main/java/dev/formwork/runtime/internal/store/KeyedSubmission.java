package dev.formwork.runtime.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * What is stored under an idempotency key.
 *
 * @param id the submission's
 * @param fingerprint of the request that brought it, if it was added with one
 */
public record KeyedSubmission(String id, @Nullable String fingerprint) {}
