package dev.formwork.runtime.internal.submit;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.AcceptedSubmission;
import dev.formwork.runtime.SubmissionHandler;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Veto;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.store.NewSubmission;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes valid submissions to the store and the handlers. Both may block, so each has threads of its
 * own: a slow store holds up no form's queue, and a slow handler holds up no storing.
 */
public final class Delivery {
  static final SubmitOutcome FAILED =
      new SubmitOutcome.Failed(
          "Your answers could not be saved just now. They are still here; please try again.");

  private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);

  private interface Call {
    void make(SubmissionHandler handler, AcceptedSubmission submission) throws Exception;
  }

  private final Dynamic<SubmissionStore> store;
  private final PluginRegistry registry;
  private final Executor storing;
  private final Executor handling;

  /** Delivers on the given threads, to whichever store and handlers there are at the time. */
  public Delivery(
      Dynamic<SubmissionStore> store,
      PluginRegistry registry,
      Executor storing,
      Executor handling) {
    this.store = store;
    this.registry = registry;
    this.storing = storing;
    this.handling = handling;
  }

  /** Returns at once, and later gives either one outcome or the vetoes, from any thread. */
  void deliver(Parcel parcel, Consumer<SubmitOutcome> report, Consumer<List<Veto>> vetoed) {
    Runnable work =
        () -> {
          SubmitOutcome outcome = FAILED;
          List<Veto> vetoes = new ArrayList<>();
          try {
            if (review(parcel, vetoes) && vetoes.isEmpty()) {
              outcome = parcel.store() ? store(parcel) : handOver(parcel);
            }
          } catch (StoreException | RejectedExecutionException e) {
            LOG.error("A submission of {} was not stored: {}", nameOf(parcel), e.getMessage());
          } catch (RuntimeException | LinkageError e) {
            LOG.error("A submission of {} was not stored", nameOf(parcel), Redacted.of(e));
          } finally {
            if (vetoes.isEmpty()) {
              report.accept(outcome);
            } else {
              vetoed.accept(vetoes);
            }
          }
        };
    try {
      (parcel.store() ? storing : handling).execute(work);
    } catch (RejectedExecutionException stopping) {
      report.accept(FAILED);
    }
  }

  private SubmitOutcome store(Parcel parcel) {
    NewSubmission submission =
        new NewSubmission(
            nameOf(parcel),
            parcel.form().version(),
            parcel.ruleVersions(),
            parcel.data().storable(),
            parcel.user(),
            parcel.key());
    String id =
        store
            .current()
            .orElseThrow(() -> new StoreException("the store is not open"))
            .add(submission)
            .submission()
            .id();
    // Also when the receipt is a repeat: the attempt that stored it never learned that it had.
    try {
      handling.execute(() -> tellHandlers(id, parcel));
    } catch (RejectedExecutionException stopping) {
      tellHandlers(id, parcel);
    }
    return new SubmitOutcome.Stored(id);
  }

  private SubmitOutcome handOver(Parcel parcel) {
    return tellHandlers(parcel.key(), parcel) ? new SubmitOutcome.Handled() : FAILED;
  }

  private boolean review(Parcel parcel, List<Veto> vetoes) {
    return callHandlers(
        parcel.key(),
        parcel,
        (handler, submission) -> vetoes.addAll(List.copyOf(handler.review(submission))));
  }

  private boolean tellHandlers(String id, Parcel parcel) {
    return callHandlers(id, parcel, SubmissionHandler::handle);
  }

  /** Returns whether all of them succeeded. */
  private boolean callHandlers(String id, Parcel parcel, Call call) {
    String form = nameOf(parcel);
    boolean succeeded = true;
    for (SubmissionHandler handler : registry.plugins().all(SubmissionHandler.class)) {
      try {
        if (handler.handles(form)) {
          ModelObject data =
              (ModelObject) Objects.requireNonNull(Json.parse(parcel.data().complete()));
          call.make(handler, new AcceptedSubmission(id, form, parcel.user(), data));
        }
      } catch (Exception | LinkageError | AssertionError e) {
        LOG.error("The handler {} failed on submission {} of {}", handler.name(), id, form, Redacted.of(e));
        succeeded = false;
      }
    }
    return succeeded;
  }

  private static String nameOf(Parcel parcel) {
    return parcel.form().name();
  }
}
