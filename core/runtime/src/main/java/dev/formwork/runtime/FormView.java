package dev.formwork.runtime;

import dev.formwork.view.ViewElement;

/**
 * The whole of what an open form shows.
 *
 * @param root the live tree, which may be read only during calls to a {@link FormListener}
 * @param revision counts this form's trees, from 1; node ids have meaning within one revision
 * @param acknowledged the number of this client's last event that the tree reflects, or 0
 * @param batches counts the form's batches of changes, so two views of one {@linkplain
 *     OpenForm#instanceId() instance} and revision that agree in this show the same
 */
public record FormView(ViewElement root, int revision, long acknowledged, long batches) {}
