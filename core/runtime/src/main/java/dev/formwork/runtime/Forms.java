package dev.formwork.runtime;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that a user interface is built on: it lists the forms and opens them.
 *
 * <pre>{@code
 * OpenForm form = forms.open("sign-up", Visitor.anonymous(Locale.UK, ZoneOffset.UTC));
 * Attachment attachment = form.attach("window", listener);
 * }</pre>
 *
 * <p>Open forms belong to this service, not to the adapter that opened them, so a page outlives its
 * connection and even its adapter. Every method is safe on any thread and returns without waiting.
 */
@ProviderType
public interface Forms {
  /** The code of the exception for a name that no form has. */
  String UNKNOWN_FORM = "noform";

  /** The code of the exception for opening a form whose {@link Restriction} bars the visitor. */
  String FORBIDDEN = "forbidden";

  /** The code of the exception for opening a form when too many are in use. */
  String TOO_MANY_FORMS = "toomanyforms";

  /** The code of the exception for a draft that is damaged, or was written by a newer Formwork. */
  String UNREADABLE_DRAFT = "baddraft";

  /** The code of the exception for saving a draft when another node has saved a newer one. */
  String STALE_DRAFT = "staledraft";

  /** The forms that can be opened, by name. */
  List<FormSummary> list();

  /** Those of the forms that this visitor may open. */
  default List<FormSummary> listFor(Visitor visitor) {
    return list().stream().filter(form -> form.restriction().admits(visitor)).toList();
  }

  /** The form with exactly this name. */
  Optional<FormSummary> describe(String name);

  /**
   * Opens a fresh copy of a form. It closes by itself once nothing has been attached for a while.
   *
   * @throws dev.formwork.problem.FormworkException with the code {@link #UNKNOWN_FORM}, {@link
   *     #FORBIDDEN} or {@link #TOO_MANY_FORMS}
   */
  OpenForm open(String name, Visitor visitor);

  /** The way in for programs, which send a whole document at once. */
  Documents documents();

  /** The form that is still open under this {@linkplain OpenForm#id() id}. */
  Optional<OpenForm> find(String id);

  /**
   * Goes on with a visitor's form: the one that is still open under this id, or else one that is
   * opened from its draft, on today's template and with the locale and zone that it had.
   *
   * @return nothing if there is neither, or if it is somebody else's. It fails with a {@link
   *     dev.formwork.runtime.store.StoreException}, or with the code {@link #UNREADABLE_DRAFT},
   *     {@link #UNKNOWN_FORM} or {@link #TOO_MANY_FORMS}; the draft then stays as it is.
   */
  CompletionStage<Optional<OpenForm>> resume(String id, Visitor visitor);

  /**
   * Opens a fresh copy under the id of one that was lost before it had a draft, for a client that
   * can send all of its events again.
   *
   * @return nothing if the id is malformed or somebody else's. It fails as {@link #resume} does.
   */
  CompletionStage<Optional<OpenForm>> restart(String id, String name, Visitor visitor);

  /** The id of the submission that ended a visitor's form, for a client that missed the news. */
  CompletionStage<Optional<String>> submissionOf(String id, Visitor visitor);

  /**
   * The draft of a form that this visitor changed last. One with neither user nor key has none. It
   * fails with a {@link dev.formwork.runtime.store.StoreException} if the store is down.
   */
  CompletionStage<Optional<SavedDraft>> latestDraft(String name, Visitor visitor);
}
