package dev.formwork.view;

import org.jspecify.annotations.Nullable;

/**
 * One state that a select, radio button or check box can be put in, and what it stands for. The
 * value is part of the model: it is for matching data against, and must not be sent to a browser.
 *
 * @param element the {@code option} or {@code input} to switch
 * @param on the state to switch it to; false only for what an unticked box stands for
 * @param value what the model then gets; in a multiple select, one item of its list
 */
public record Choice(ViewElement element, boolean on, @Nullable Object value) {}
