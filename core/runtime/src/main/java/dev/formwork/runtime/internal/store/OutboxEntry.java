package dev.formwork.runtime.internal.store;

/**
 * One attempt at telling one handler of one submission.
 *
 * @param submission the submission's id
 * @param handler the handler's name
 * @param attempt counts from 1. It is also the proof of the lease: once a later attempt has been
 *     claimed, this one can no longer be {@linkplain Outbox#postpone postponed}.
 */
public record OutboxEntry(String submission, String handler, int attempt) {}
