package dev.formwork.runtime;

import dev.formwork.view.ViewEvent;
import org.osgi.annotation.versioning.ProviderType;

/** One client's line to an {@link OpenForm}. Safe on any thread. */
@ProviderType
public interface Attachment extends AutoCloseable {
  /**
   * Queues something that the user did. It is always answered by {@link FormListener#changed}, if
   * need be with no changes, so a client can keep each event until it is acknowledged and send it
   * again after a lost connection.
   *
   * @param sequence the client's count of its events, from 1. An event whose number is not above
   *     the last one acknowledged is a repeat, and has no effect. Typed text with the number 0
   *     stands outside the count: that is how a resumed form gets its passwords back.
   * @param revision the {@link FormView#revision()} of the tree whose node the event names
   * @throws dev.formwork.problem.FormworkException with the code {@link Forms#TOO_MANY_FORMS} if
   *     there is no room for so long a text. It has not been queued, and can be sent again later.
   */
  void send(long sequence, int revision, ViewEvent event);

  /** Stops listening. The form stays open, and can be attached to again. */
  @Override
  void close();
}
