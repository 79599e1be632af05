package dev.formwork.runtime.internal.document;

import dev.formwork.scope.Digest;
import java.time.Duration;

/** One version of a form with one snapshot of the plugins, ready to be opened for one visitor. */
public interface PreparedForm {
  /** The queue of all its copies. Closing it closes them. */
  Digest digest();

  /** How long to wait for pending rules. */
  Duration patience();

  /** Opens a copy on the initial model. To be called on the queue, with no other copy open. */
  FormCopy open();
}
