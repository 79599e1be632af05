package dev.formwork.swing.internal.widget;

import dev.formwork.view.ViewEvent;

/** Where widgets send what the user does. It belongs to the EDT, and never waits. */
public interface EventSink {
  /** Sends an event, and returns its number. */
  long send(ViewEvent event);

  /** The number of the last event that was sent. */
  long sent();

  /** The number of the last event that the mirror reflects. */
  long acknowledged();
}
