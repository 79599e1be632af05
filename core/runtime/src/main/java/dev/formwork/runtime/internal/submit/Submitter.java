package dev.formwork.runtime.internal.submit;

import dev.formwork.message.Messages;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.spi.Veto;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes one open form's submits from the request to the outcome. Used only on the form's queue.
 *
 * <p>The view has committed pending text and run {@code ng-submit} before it asks. A submit then
 * waits until no rule is pending. The verdict and the data are taken in one turn of the queue, so
 * what is stored is exactly what was judged. Delivery happens elsewhere, while the form goes on.
 *
 * <p>Three things make a double submit one submission. A request that comes while another is under
 * way joins it. Data that equals what was last accepted gets the same outcome again. And data that
 * equals what last failed goes out under the same idempotency key, in case the store did keep it.
 */
public final class Submitter {
  /** The outcome of submitting a form that is no longer there. */
  public static final SubmitOutcome CLOSED =
      new SubmitOutcome.Failed("The form was closed before it could be submitted.");

  /** The open form, as far as submitting is concerned. */
  public interface Subject {
    /** The form element with this id as it now stands, unless it has left the view. */
    Optional<SubmitCandidate> candidate(int formId);

    /**
     * The idempotency key for data that is about to be delivered.
     *
     * @param differs whether this submitter has delivered other data before
     */
    String keyFor(String storable, boolean differs);

    /** Hears that a submit has begun. */
    void submitting();

    /** The write that ends the form's draft if the submission is stored. */
    DraftWrite endingDraft();

    /** Hears how it ended. */
    void submitted(SubmitOutcome outcome);
  }

  private enum Stage {
    IDLE,
    CHECKING,
    DELIVERING
  }

  private final Subject subject;
  private final Digest digest;
  private final Executor queue;
  private final Delivery delivery;
  private final Duration patience;
  private final List<CompletableFuture<SubmitOutcome>> callers = new ArrayList<>();
  private final Vetoes vetoes = new Vetoes();

  private Stage stage = Stage.IDLE;
  private int formId;
  private boolean requestedAgain;
  private Registration waiting = Registration.NONE;
  private @Nullable PendingSubmission lastPending;
  private @Nullable SubmitOutcome lastAcceptance;
  private @Nullable SubmitOutcome standingOutcome;

  /**
   * Makes the submitter of one open form.
   *
   * @param queue the form's queue
   * @param patience how long to wait for pending rules
   */
  public Submitter(
      Subject subject, Digest digest, Executor queue, Delivery delivery, Duration patience) {
    this.subject = subject;
    this.digest = digest;
    this.queue = queue;
    this.delivery = delivery;
    this.patience = patience;
  }

  /** Completes a future with the next outcome. */
  public void expect(CompletableFuture<SubmitOutcome> outcome) {
    callers.add(outcome);
  }

  /** Submits the form element with this id. */
  public void request(int form) {
    formId = form;
    if (stage == Stage.DELIVERING) {
      requestedAgain = true;
    } else if (stage == Stage.IDLE) {
      standingOutcome = null;
      vetoes.lift();
      subject.submitting();
      awaitRules();
    }
  }

  /** Follows the form element into a new edition of the template. */
  public void redirect(IntUnaryOperator successor) {
    formId = successor.applyAsInt(formId);
  }

  /** Notes that the user has gone on editing, so that the last outcome is old news. */
  public void edited() {
    standingOutcome = null;
  }

  /** Tells a newcomer where submitting stands. */
  public void recapTo(FormListener listener) {
    if (stage != Stage.IDLE) {
      listener.submitting();
    } else if (standingOutcome != null) {
      listener.submitted(standingOutcome);
    }
  }

  /** Ends a submit that is waiting for rules. One that is being delivered is seen through. */
  public void abandon() {
    requestedAgain = false;
    if (stage == Stage.CHECKING) {
      finish(CLOSED);
    }
  }

  private void awaitRules() {
    stage = Stage.CHECKING;
    Registration afterEachTurn =
        digest.onIdle(
            () -> {
              if (stage == Stage.CHECKING && !isPending()) {
                queue.execute(() -> decide(false));
              }
            });
    Registration deadline =
        digest.timers().schedule(patience, () -> queue.execute(() -> decide(true)));
    waiting =
        () -> {
          afterEachTurn.remove();
          deadline.remove();
        };
  }

  private boolean isPending() {
    return subject.candidate(formId).filter(SubmitCandidate::isPending).isPresent();
  }

  private void decide(boolean overdue) {
    if (stage != Stage.CHECKING || (!overdue && isPending())) {
      return;
    }
    waiting.remove();
    try {
      subject.candidate(formId).ifPresentOrElse(this::judge, () -> finish(CLOSED));
    } finally {
      if (stage == Stage.CHECKING) { // Reading the form threw, which the digest will report.
        finish(Delivery.FAILED);
      }
    }
  }

  private void judge(SubmitCandidate candidate) {
    Optional<SubmitOutcome> objection = candidate.objection();
    if (objection.isPresent()) {
      finish(objection.get());
      return;
    }
    PendingSubmission pending = candidate.pack("");
    if (lastPending == null || !lastPending.hasSameContent(pending)) {
      lastAcceptance = null;
      pending = pending.withKey(subject.keyFor(pending.data().storable(), lastPending != null));
    } else if (lastAcceptance == null) {
      pending = pending.withKey(lastPending.key());
    } else {
      finish(lastAcceptance);
      return;
    }
    lastPending = pending;
    stage = Stage.DELIVERING;
    delivery.deliver(
        pending,
        pending.store() ? subject.endingDraft() : null,
        outcome -> queue.execute(() -> delivered(outcome)),
        reasons -> queue.execute(() -> vetoed(reasons)));
  }

  private void vetoed(List<Veto> reasons) {
    SubmitOutcome outcome = CLOSED;
    try {
      SubmitCandidate form = subject.candidate(formId).orElse(null);
      if (form != null) {
        outcome = new SubmitOutcome.Refused(vetoes.place(reasons, form.element(), !isNew(form)));
      }
    } finally {
      delivered(outcome);
    }
  }

  private void delivered(SubmitOutcome outcome) {
    boolean failed = outcome instanceof SubmitOutcome.Failed;
    lastAcceptance = failed || outcome instanceof SubmitOutcome.Refused ? null : outcome;
    boolean again = requestedAgain && !failed;
    requestedAgain = false;
    finish(outcome);
    // What was edited between the two requests is not saved yet.
    if (again && subject.candidate(formId).filter(this::isNew).isPresent()) {
      request(formId);
    }
  }

  private boolean isNew(SubmitCandidate candidate) {
    return lastPending == null || !lastPending.hasSameContent(candidate.pack(lastPending.key()));
  }

  private SubmitOutcome inUsersLanguage(SubmitOutcome outcome) {
    if (!(outcome instanceof SubmitOutcome.Failed)) {
      return outcome;
    }
    String key = outcome.equals(CLOSED) ? "formwork.closed" : "formwork.notSaved";
    return Messages.find(digest.plugins(), key, digest.locale())
        .<SubmitOutcome>map(SubmitOutcome.Failed::new)
        .orElse(outcome);
  }

  private void finish(SubmitOutcome result) {
    SubmitOutcome outcome = inUsersLanguage(result);
    waiting.remove();
    waiting = Registration.NONE;
    stage = Stage.IDLE;
    standingOutcome = outcome;
    List<CompletableFuture<SubmitOutcome>> answered = List.copyOf(callers);
    callers.clear();
    subject.submitted(outcome);
    answered.forEach(caller -> caller.complete(outcome));
  }
}
