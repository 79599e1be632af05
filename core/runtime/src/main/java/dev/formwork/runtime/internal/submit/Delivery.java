package dev.formwork.runtime.internal.submit;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.AcceptedSubmission;
import dev.formwork.runtime.SubmissionHandler;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Veto;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.store.DraftWrite;
import dev.formwork.runtime.store.NewSubmission;
import dev.formwork.runtime.store.Receipt;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
  private static final int MAX_IN_DOUBT = 1000;

  private interface Call {
    void make(SubmissionHandler handler, AcceptedSubmission submission) throws Exception;
  }

  private final Dynamic<SubmissionStore> store;
  private final PluginRegistry registry;
  private final Courier courier;
  private final Executor storing;
  private final Executor handling;

  /** The latest keys whose storing failed, and so may have succeeded without our hearing of it. */
  private final Set<String> inDoubt = new LinkedHashSet<>();

  /** Delivers on the given threads, to whichever store and handlers there are at the time. */
  public Delivery(
      Dynamic<SubmissionStore> store,
      PluginRegistry registry,
      Courier courier,
      Executor storing,
      Executor handling) {
    this.store = store;
    this.registry = registry;
    this.courier = courier;
    this.storing = storing;
    this.handling = handling;
  }

  /**
   * Returns at once, and later gives either one outcome or the vetoes, from any thread.
   *
   * @param draft what to write along with the submission, to end its draft
   */
  void deliver(
      Parcel parcel,
      @Nullable DraftWrite draft,
      Consumer<SubmitOutcome> report,
      Consumer<List<Veto>> vetoed) {
    Runnable work =
        () -> {
          SubmitOutcome outcome = FAILED;
          List<Veto> vetoes = new ArrayList<>();
          List<String> handlers = new ArrayList<>();
          try {
            if (review(parcel, vetoes, handlers) && vetoes.isEmpty()) {
              outcome = parcel.store() ? store(parcel, handlers, draft) : handOver(parcel);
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

  /** What is stored under a key. It fails with a {@link StoreException} if the store is down. */
  public CompletionStage<Optional<Submission>> earlier(String form, String key) {
    return CompletableFuture.supplyAsync(
        () -> store.current().flatMap(open -> open.findByKey(form, key)), storing);
  }

  private SubmitOutcome store(Parcel parcel, List<String> handlers, @Nullable DraftWrite draft) {
    NewSubmission submission =
        new NewSubmission(
            nameOf(parcel),
            parcel.form().version(),
            parcel.ruleVersions(),
            parcel.data().storable(),
            parcel.user(),
            parcel.key(),
            handlers,
            draft,
            null);
    SubmissionStore open =
        store.current().orElseThrow(() -> new StoreException("the store is not open"));
    Receipt receipt;
    try {
      receipt = open.add(submission.withFingerprint(parcel.fingerprint()));
    } catch (StoreException e) {
      doubt(parcel.key());
      throw e;
    }
    String id = receipt.submission().id();
    boolean unannounced =
        resolveDoubt(parcel.key()) && receipt.submission().data().equals(submission.data());
    if (unannounced || !receipt.repeated()) {
      courier.announce(id, parcel, handlers);
    }
    return new SubmitOutcome.Stored(id);
  }

  private synchronized void doubt(String key) {
    inDoubt.add(key);
    if (inDoubt.size() > MAX_IN_DOUBT) {
      inDoubt.remove(inDoubt.iterator().next());
    }
  }

  private synchronized boolean resolveDoubt(String key) {
    return inDoubt.remove(key);
  }

  private SubmitOutcome handOver(Parcel parcel) {
    return callHandlers(parcel, SubmissionHandler::handle) ? new SubmitOutcome.Handled() : FAILED;
  }

  /** Collects the vetoes, and the names of the handlers that were asked. */
  private boolean review(Parcel parcel, List<Veto> vetoes, List<String> handlers) {
    return callHandlers(
        parcel,
        (handler, submission) -> {
          handlers.add(handler.name());
          vetoes.addAll(List.copyOf(handler.review(submission)));
        });
  }

  /** Returns whether all of them succeeded. */
  private boolean callHandlers(Parcel parcel, Call call) {
    String id = parcel.key();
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
        LOG.error(
            "The handler {} failed on submission {} of {}",
            handler.name(),
            id,
            form,
            Redacted.of(e));
        succeeded = false;
      }
    }
    return succeeded;
  }

  private static String nameOf(Parcel parcel) {
    return parcel.form().name();
  }
}
