package dev.formwork.runtime;

import java.time.Instant;

/**
 * A draft that a visitor can go on with.
 *
 * @param id the id to {@linkplain Forms#resume resume} it by, which its open form had and will have
 */
public record SavedDraft(String id, Instant savedAt) {}
