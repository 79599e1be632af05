package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.internal.catalogue.Catalogue;
import dev.formwork.runtime.internal.draft.Drafts;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.scope.Timers;
import java.util.concurrent.Executor;

/**
 * What all open forms share.
 *
 * @param executor lends its threads to their queues
 */
public record FormContext(
    Whiteboard whiteboard,
    Catalogue catalogue,
    Delivery delivery,
    Drafts drafts,
    Executor executor,
    Timers timers,
    Limits limits,
    Counters counters) {
  /** Begins with nothing counted. */
  public FormContext(
      Whiteboard whiteboard,
      Catalogue catalogue,
      Delivery delivery,
      Drafts drafts,
      Executor executor,
      Timers timers,
      Limits limits) {
    this(whiteboard, catalogue, delivery, drafts, executor, timers, limits, new Counters());
  }
}
