package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.Step;
import dev.formwork.view.ViewEvent;
import org.jspecify.annotations.Nullable;

/**
 * A step whose selector has been looked up. Every copy of a form numbers its nodes alike, so the
 * moves of one play serve the next.
 *
 * @param event what a user interface would send for the step, if anything
 */
public record Move(Step step, @Nullable ViewEvent event) {}
