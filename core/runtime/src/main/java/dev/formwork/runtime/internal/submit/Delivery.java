package dev.formwork.runtime.internal.submit;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.internal.store.Receipt;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.runtime.spi.Veto;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes valid submissions to the store and the handlers. Both may block, so each has threads of its
 * own: a slow store holds up no form's queue, and a slow handler holds up no storing.
 *
 * <p>A handler that was once in force and is away gets an entry in the outbox all the same. Whether
 * it wants that form is asked when it is back.
 */
public final class Delivery {
  static final SubmitOutcome FAILED =
      new SubmitOutcome.Failed(
          "Your answers could not be saved just now. They are still here; please try again.");

  private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
  private static final int MAX_IN_DOUBT = 1000;

  private interface Call<T> {
    T make(SubmissionHandler handler, AcceptedSubmission submission) throws Exception;
  }

  /** A handler's failure, which has been logged. */
  private static final class HandlerFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Dynamic<WritableSubmissionStore> store;
  private final Whiteboard whiteboard;
  private final OutboxDispatcher dispatcher;
  private final Executor storing;
  private final HandlerCalls calls;

  /** The latest keys whose storing failed, and so may have succeeded without our hearing of it. */
  private final Set<String> inDoubt = new LinkedHashSet<>();

  /** For each form that is not stored, the names of the handlers that last took its data. */
  private final Map<String, List<String>> takers = new ConcurrentHashMap<>();

  /** Delivers on the given threads, to whichever store and handlers there are at the time. */
  public Delivery(
      Dynamic<WritableSubmissionStore> store,
      Whiteboard whiteboard,
      OutboxDispatcher dispatcher,
      Executor storing,
      HandlerCalls calls) {
    this.store = store;
    this.whiteboard = whiteboard;
    this.dispatcher = dispatcher;
    this.storing = storing;
    this.calls = calls;
  }

  /**
   * Returns at once, and later gives either one outcome or the vetoes, from any thread.
   *
   * @param draft what to write along with the submission, to end its draft
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is handed on, whichever it is.
  void deliver(
      PendingSubmission pending,
      @Nullable DraftWrite draft,
      Consumer<SubmitOutcome> report,
      Consumer<List<Veto>> vetoed) {
    List<Veto> vetoes = new ArrayList<>();
    CompletableFuture.completedFuture(pending)
        .thenComposeAsync(same -> carry(pending, draft, vetoes), storing)
        .whenComplete(
            (outcome, failure) -> {
              if (!vetoes.isEmpty()) {
                vetoed.accept(vetoes);
              } else if (failure == null) {
                report.accept(outcome);
              } else {
                log(pending, Objects.requireNonNullElse(failure.getCause(), failure));
                report.accept(FAILED);
              }
            });
  }

  /** Begins on a storing thread, and leaves it for as long as handlers are being asked. */
  private CompletionStage<SubmitOutcome> carry(
      PendingSubmission pending, @Nullable DraftWrite draft, List<Veto> vetoes) {
    Snapshot plugins = whiteboard.snapshot();
    List<SubmissionHandler> handlers =
        plugins.plugins().all(SubmissionHandler.class).stream()
            .filter(handler -> handler.handles(nameOf(pending)))
            .toList();
    List<String> present = handlers.stream().map(SubmissionHandler::name).toList();
    List<String> absent = plugins.absentHandlers();
    Supplier<CompletionStage<SubmitOutcome>> acceptance =
        () -> {
          if (!vetoes.isEmpty()) {
            return CompletableFuture.completedStage(FAILED);
          } else if (pending.store()) {
            List<String> all = Stream.concat(present.stream(), absent.stream()).toList();
            return CompletableFuture.completedStage(store(pending, all, draft));
          }
          requireTakers(nameOf(pending), present, absent);
          return handOver(pending, handlers);
        };
    return handlers.isEmpty()
        ? acceptance.get()
        : inTurn(pending, handlers, (each, data) -> List.copyOf(each.review(data)), vetoes::addAll)
            .thenComposeAsync(reviewed -> acceptance.get(), storing);
  }

  /** What is stored under a key. It fails with a {@link StoreException} if the store is down. */
  public CompletionStage<Optional<KeyedSubmission>> earlier(String form, String key) {
    return CompletableFuture.supplyAsync(
        () -> store.current().flatMap(open -> open.findByKey(form, key)), storing);
  }

  private SubmitOutcome store(
      PendingSubmission pending, List<String> handlers, @Nullable DraftWrite draft) {
    NewSubmission submission =
        new NewSubmission(
            nameOf(pending),
            pending.form().version(),
            pending.ruleVersions(),
            pending.data().storable(),
            pending.user(),
            pending.key(),
            handlers,
            draft,
            pending.fingerprint());
    WritableSubmissionStore open =
        store.current().orElseThrow(() -> new StoreException("the store is not open"));
    Receipt receipt;
    try {
      receipt = open.add(submission);
    } catch (StoreException e) {
      doubt(pending.key());
      throw e;
    }
    String id = receipt.submission().id();
    boolean unannounced =
        resolveDoubt(pending.key()) && receipt.submission().data().equals(submission.data());
    if (unannounced || !receipt.repeated()) {
      dispatcher.announce(id, pending, handlers);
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

  /**
   * Nothing else keeps the data of a form that is not stored, so its handlers must all be there.
   */
  private void requireTakers(String form, List<String> present, List<String> absent) {
    for (String taker : takers.getOrDefault(form, List.of())) {
      if (absent.contains(taker)) {
        LOG.error("A submission of {} was refused, because its handler {} is away", form, taker);
        throw new HandlerFailure();
      }
    }
    takers.put(form, present);
  }

  private CompletionStage<SubmitOutcome> handOver(
      PendingSubmission pending, List<SubmissionHandler> handlers) {
    SubmitOutcome handled = new SubmitOutcome.Handled();
    Call<SubmitOutcome> handle =
        (handler, submission) -> {
          handler.handle(submission);
          return handled;
        };
    return inTurn(pending, handlers, handle, answer -> {}).thenApply(done -> handled);
  }

  /** Calls one handler after another, until one fails. */
  private <T> CompletionStage<?> inTurn(
      PendingSubmission pending,
      List<SubmissionHandler> handlers,
      Call<T> call,
      Consumer<T> answers) {
    CompletionStage<?> done = CompletableFuture.completedStage(true);
    for (SubmissionHandler handler : handlers) {
      done = done.thenCompose(earlier -> ask(pending, handler, call)).thenAccept(answers);
    }
    return done;
  }

  private <T> CompletionStage<T> ask(
      PendingSubmission pending, SubmissionHandler handler, Call<T> call) {
    String name = handler.name();
    String form = nameOf(pending);
    ModelObject data = (ModelObject) Objects.requireNonNull(Json.parse(pending.data().complete()));
    var submission = new AcceptedSubmission(pending.key(), form, pending.user(), data);
    return calls
        .make(name, () -> call.make(handler, submission))
        .exceptionally(
            failure -> {
              LOG.error(
                  "The handler {} failed on submission {} of {}",
                  name,
                  pending.key(),
                  form,
                  Redacted.of(failure));
              throw new HandlerFailure();
            });
  }

  private static void log(PendingSubmission pending, Throwable failure) {
    if (failure instanceof StoreException || failure instanceof RejectedExecutionException) {
      LOG.error("A submission of {} was not stored: {}", nameOf(pending), failure.getMessage());
    } else if (!(failure instanceof HandlerFailure)) {
      LOG.error("A submission of {} was not stored", nameOf(pending), Redacted.of(failure));
    }
  }

  private static String nameOf(PendingSubmission pending) {
    return pending.form().name();
  }
}
