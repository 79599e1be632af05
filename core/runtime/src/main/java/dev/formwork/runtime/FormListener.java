package dev.formwork.runtime;

import dev.formwork.view.ViewChange;
import java.time.Instant;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a user interface hears from an {@link OpenForm}.
 *
 * <p>Calls come one at a time, on the form's queue. The view tree is still during a call and must
 * not be read outside one: copy what is needed, hand it on, and never block. A listener that throws
 * is detached.
 *
 * <pre>{@code
 * final class Console implements FormListener {
 *   public void shown(FormView view) { System.out.println(view.root().textContent()); }
 *   public void changed(List<ViewChange> changes, long acknowledged) {
 *     changes.forEach(System.out::println);
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public interface FormListener {
  /** The tree as it stands. This is the first call. */
  void shown(FormView view);

  /**
   * The changes since the last call.
   *
   * @param acknowledged the number of this client's last event that the tree now reflects
   */
  void changed(List<ViewChange> changes, long acknowledged);

  /** A new version of the template has taken over, with the user's input. Draw it afresh. */
  default void replaced(FormView view) {
    shown(view);
  }

  /** A submit has begun. It ends with {@link #submitted}. */
  default void submitting() {}

  /** A submit has ended. A client that was away at that moment hears of it after {@link #shown}. */
  default void submitted(SubmitOutcome outcome) {}

  /** A draft that was asked for is durable, and {@link Forms#resume} can bring it back. */
  default void draftSaved(Instant savedAt) {}

  /**
   * A draft that was asked for could not be stored. The input is kept.
   *
   * @param message says so in the visitor's language
   */
  default void draftNotSaved(String message) {}

  /**
   * This client's events up to a number are in the store. A client that outlives the process keeps
   * the later ones, and sends them again to the form that is {@linkplain Forms#resume resumed}.
   */
  default void autosaved(long sequence) {}

  /**
   * The form could not be saved automatically. It keeps trying, and {@link #autosaved} follows.
   *
   * @param message says so in the visitor's language
   */
  default void autosaveFailed(String message) {
    draftNotSaved(message);
  }

  /**
   * This copy has been dropped, because it was idle or another node has a newer one, and {@link
   * Forms#resume} gives the form to go on with. This is the last call.
   */
  default void released() {
    closed();
  }

  /**
   * Whether an idle form may leave memory while this listener is attached. One that says so gets
   * {@link #releasedWhileIdle}.
   */
  default boolean allowsIdleRelease() {
    return false;
  }

  /**
   * This copy has been dropped because nothing has happened in it for long. Go on showing it, and
   * {@linkplain Forms#resume resume} it when the user next acts. This is the last call.
   */
  default void releasedWhileIdle() {
    released();
  }

  /** The form has been closed. This is the last call. */
  default void closed() {}
}
