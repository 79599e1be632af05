package dev.formwork.runtime.internal.document;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.submit.SubmitCandidate;
import dev.formwork.scope.Digest;
import dev.formwork.scope.DigestInternals;
import dev.formwork.scope.Registration;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * One document's way through a form: filling in, waiting for rules, and the verdict.
 *
 * <p>The work is cut into steps, each a turn of the copy's queue, because the view takes events
 * only for elements that an earlier turn has made. The caller's thread takes step after step, so a
 * form without asynchronous rules never changes threads. When a rule is pending, or a call that an
 * expression or controller made, the steps stop, and the turn that brings the last answer, or the
 * deadline, has the executor go on with them.
 */
final class DocumentRun {
  private static final int MAX_STEPS = 500;
  private static final int MAX_COPIES = 8;

  /** What to do with a valid document. */
  interface Acceptance {
    /** Called on the copy's queue. */
    CompletionStage<SubmitOutcome> accept(FormCopy copy, SubmitCandidate candidate);
  }

  private final PreparedForm prepared;
  private final Digest digest;
  private final PostedDocument posted;
  private final RowBudget.Share budget;
  private final Executor executor;
  private final @Nullable Acceptance acceptance;
  private final Map<ModelPath, Integer> strandings = new HashMap<>();
  private final Deque<Control> awaited = new ArrayDeque<>();
  private final CompletableFuture<Assessment> result = new CompletableFuture<>();

  private @Nullable FormCopy copy;
  private @Nullable FormFiller filler;
  private @Nullable Registration deadline;
  private boolean submitted;
  private boolean waiting;
  private boolean overdue;
  private int steps;
  private int copies;

  /** Without an acceptance, the document is only validated. */
  DocumentRun(
      PreparedForm prepared,
      PostedDocument posted,
      RowBudget.Share budget,
      Executor executor,
      @Nullable Acceptance acceptance) {
    this.prepared = prepared;
    this.digest = prepared.digest();
    this.posted = posted;
    this.budget = budget;
    this.executor = executor;
    this.acceptance = acceptance;
  }

  /** The result completes once the copy has been closed. */
  CompletionStage<Assessment> begin() {
    CompletionStage<Assessment> closed = result.whenComplete((assessment, failure) -> close());
    goOn();
    return closed;
  }

  private void goOn() {
    try {
      boolean more = true;
      while (more) {
        more = digest.access(this::step);
      }
    } catch (RuntimeException | Error failure) {
      result.completeExceptionally(failure);
    }
  }

  /** Says whether the next step can follow at once. */
  private boolean step() {
    if (++steps > MAX_STEPS) {
      throw unsettled();
    }
    if (copy == null || filler == null) {
      copy = prepared.open();
      filler = new FormFiller(copy, posted, strandings, budget::take);
    } else {
      filler.lookAgain();
    }
    if (awaitsErrands()) {
      return pause();
    }
    // What ng-submit does to the model is the template's last word.
    if (!submitted && filler.pass()) {
      return true;
    }
    if (awaitsRules(filler)) {
      return pause();
    }
    if (!submitted && filler.admitLatecomers()) {
      return true;
    }
    Set<ModelPath> stranded = submitted ? Set.of() : filler.stranded();
    if (!stranded.isEmpty()) {
      startOver(copy, stranded);
      return true;
    }
    ViewElement form = formIn(copy.view());
    if (!submitted) {
      submitted = true;
      if (submit(copy.view(), form, filler)) {
        return true;
      }
    }
    judge(copy, form, filler);
    return false;
  }

  /** Says whether that may have changed the controls or their rules. */
  private boolean submit(View view, ViewElement form, FormFiller filled) {
    List<ViewChange> changes = new ArrayList<>();
    Registration watching = view.subscribe(changes::addAll);
    if (acceptance != null && filled.refusals().isEmpty()) {
      view.submit();
    } else {
      form.form().ifPresent(FormController::setSubmitted);
    }
    view.subscribe(unused -> {}).remove(); // Subscribing sends what is outstanding.
    watching.remove();
    return filled.fields().stream().anyMatch(field -> field.model().isPending())
        || changes.stream()
            .anyMatch(
                each -> each instanceof ViewChange.Inserted || each instanceof ViewChange.Removed);
  }

  private boolean awaitsRules(FormFiller filled) {
    if (overdue) {
      return false;
    }
    filled.fields().stream()
        .map(BoundField::model)
        .filter(Control::isPending)
        .forEach(awaited::add);
    return !awaited.isEmpty();
  }

  /**
   * A user sees the answers come before going on. What {@code ng-submit} starts holds up nothing.
   */
  private boolean awaitsErrands() {
    return !overdue && !submitted && DigestInternals.hasOpenStages(digest);
  }

  /** Ends the steps until the answers are in. */
  private boolean pause() {
    waiting = true;
    if (deadline == null) {
      digest.onIdle(this::goOnIfAnswered);
      deadline =
          digest.timers().schedule(prepared.patience(), () -> digest.post(() -> overdue = true));
    }
    return false;
  }

  private void goOnIfAnswered() {
    if (!waiting || result.isDone()) {
      return;
    }
    while (!awaited.isEmpty() && (overdue || !isPending(awaited.element()))) {
      awaited.remove();
    }
    if (awaited.isEmpty() && !awaitsErrands()) {
      waiting = false;
      executor.execute(this::goOn);
    }
  }

  private void startOver(FormCopy spoilt, Set<ModelPath> stranded) {
    if (++copies == MAX_COPIES) {
      throw unsettled();
    }
    stranded.forEach(path -> strandings.merge(path, 1, Integer::sum));
    spoilt.view().close();
    budget.dropRows();
    filler = null;
  }

  private void judge(FormCopy filledIn, ViewElement form, FormFiller filled) {
    DocumentErrors findings = new DocumentErrors(filled, filledIn.view());
    SubmitCandidate candidate = filledIn.candidate(form);
    SubmitOutcome objection = findings.objection(candidate);
    List<FieldError> warnings = findings.warnings();
    List<String> ignored = filled.ignored();
    if (objection != null || acceptance == null) {
      result.complete(new Assessment(warnings, ignored, objection));
      return;
    }
    acceptance
        .accept(filledIn, candidate)
        .whenComplete(
            (outcome, failure) -> {
              if (failure == null) {
                result.complete(new Assessment(warnings, ignored, outcome));
              } else {
                result.completeExceptionally(failure);
              }
            });
  }

  private void close() {
    try {
      if (deadline != null) {
        deadline.remove();
      }
      digest.close();
    } finally {
      budget.leave();
    }
  }

  private static boolean isPending(Control control) {
    return control.isPending() && !control.scope().isDestroyed();
  }

  private static ViewElement formIn(View view) {
    ViewElement root = view.root();
    return root.descendants().filter(each -> each.tag().equals("form")).findFirst().orElse(root);
  }

  private static FormworkException unsettled() {
    return new FormworkException(
        Documents.UNSETTLED,
        "The form does not come to rest with these values: they keep changing its controls.");
  }
}
