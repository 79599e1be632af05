package dev.formwork.runtime.internal.store;

import dev.formwork.runtime.store.Submission;

/**
 * Proof that a submission is durable.
 *
 * @param submission what the store holds
 * @param repeated whether an earlier attempt with the same idempotency key had already stored it;
 *     its data is then that attempt's, and differs if the caller has reused the key
 */
public record Receipt(Submission submission, boolean repeated) {}
