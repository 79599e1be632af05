package dev.formwork.runtime;

import java.time.Instant;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One copy of a form that somebody is filling in.
 *
 * <p>All that happens to it passes through one serial queue, in the order of the calls. Its methods
 * are safe on any thread and return without waiting.
 *
 * <pre>{@code
 * Attachment attachment = form.attach("window", listener);
 * attachment.send(1, view.revision(), new ViewEvent.Typed(field.id(), "Zoë"));
 * }</pre>
 */
@ProviderType
public interface OpenForm extends AutoCloseable {
  /** An unguessable, URL-safe id. Whoever knows it can {@linkplain Forms#find find} this form. */
  String id();

  /** Tells this copy from every other that was or will be resumed under the same id. */
  String instanceId();

  /** The form, in the version that is running here. */
  FormSummary form();

  /** The person for whom it was opened. */
  Visitor visitor();

  /**
   * Starts showing this form to a listener, which first gets {@link FormListener#shown}, or {@link
   * FormListener#closed} if it has come too late.
   *
   * @param client names the sender of events, such as one loaded page. Each client numbers its own
   *     events. One that comes back under the same name is told which of them have arrived, and
   *     takes the place of its earlier attachment.
   */
  Attachment attach(String client, FormListener listener);

  /**
   * Submits the template's first form, as its submit button would. A user interface has no need of
   * this: it sends the click or the submit event, and hears {@link FormListener#submitted}.
   */
  CompletionStage<SubmitOutcome> submit();

  /**
   * Stores the form as it stands, unchecked and without passwords, as an {@code fw-save-draft}
   * button would. The listeners hear how it ended.
   *
   * @return the time of saving, once the draft is durable. It fails with a {@link
   *     dev.formwork.runtime.store.StoreException}, or with the code {@link Forms#STALE_DRAFT}.
   */
  CompletionStage<Instant> saveDraft();

  /**
   * Empties the passwords that have been typed. Call it before showing the form anew, since whoever
   * asks for it now need not be the one who typed them.
   */
  void forgetPasswords();

  /** Saves what is unsaved and then closes the form. If that fails, the form stays open. */
  void saveAndClose();

  /** Closes the form and deletes its draft, for a user who wants to start afresh. */
  void discard();

  /** Drops the form and what was typed since its draft was last saved. That draft stays. */
  @Override
  void close();
}
