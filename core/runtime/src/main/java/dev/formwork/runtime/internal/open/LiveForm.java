package dev.formwork.runtime.internal.open;

import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.carry.InputTransfer;
import dev.formwork.runtime.internal.carry.Progress;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.draft.Draft;
import dev.formwork.runtime.internal.draft.DraftWriter;
import dev.formwork.runtime.internal.draft.SubmissionKeys;
import dev.formwork.runtime.internal.open.Clients.Client;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.submit.SubmitCandidate;
import dev.formwork.runtime.internal.submit.Submitter;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.scope.Digest;
import dev.formwork.view.View;
import dev.formwork.view.ViewEvent;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An open form: a digest, the edition of the template that runs on it, and those who watch it.
 *
 * <p>Public methods only post to the digest's queue, and everything else runs there, so the class
 * has no lock. An event is counted in and dispatched in one turn of that queue. The changes that it
 * causes therefore go out with its number, and nothing can come between the two.
 */
final class LiveForm implements OpenForm, Submitter.Subject {
  private final String id;
  private final Visitor visitor;
  private final FormContext context;
  private final Consumer<LiveForm> unlist;
  private final Instant openedAt;
  private final Digest digest;
  private final Mailbox mailbox;
  private final Clients clients = new Clients(() -> lifetime().becomeIdle());
  private final MissingParts missing = new MissingParts();
  private final EventGuard guard = new EventGuard();
  private final TextBudget.Share text;
  private final Submitter submitter;
  private final Autosaver autosaver;
  private final FormLifetime lifetime;
  private volatile CompiledForm compiled;

  private @Nullable Snapshot snapshot;
  private @Nullable Edition edition;
  private @Nullable InputTransfer transfer;
  private SubmissionKeys keys = SubmissionKeys.NONE;

  LiveForm(
      String id,
      CompiledForm compiled,
      Visitor visitor,
      FormContext context,
      long draftVersion,
      Consumer<LiveForm> unlist) {
    this.id = id;
    this.compiled = compiled;
    this.visitor = visitor;
    this.context = context;
    this.unlist = unlist;
    text = context.limits().newTextShare();
    openedAt = context.timers().now();
    String name = compiled.summary().name();
    digest =
        Digest.builder()
            .executor(context.executor())
            .timers(context.timers())
            .locale(visitor.locale())
            .zone(visitor.zone())
            .onError(failure -> missing.report(name, failure))
            .build();
    mailbox = new Mailbox(digest);
    submitter =
        new Submitter(this, digest, mailbox, context.delivery(), context.limits().ruleTime());
    DraftWriter writer = new DraftWriter(context.drafts(), id, name, visitor, draftVersion);
    autosaver =
        new Autosaver(writer, clients, digest, mailbox, this::toDraft, () -> lifetime().release());
    lifetime = new FormLifetime(this, context, mailbox, autosaver, writer, clients);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String instanceId() {
    return lifetime.instanceId();
  }

  @Override
  public FormSummary form() {
    return compiled.summary();
  }

  @Override
  public Visitor visitor() {
    return visitor;
  }

  @Override
  public Attachment attach(String client, FormListener listener) {
    lifetime.markWatched();
    ClientAttachment line = new ClientAttachment(this, mailbox, clients);
    mailbox.execute(() -> line.join(client, listener));
    return line;
  }

  @Override
  public CompletionStage<SubmitOutcome> submit() {
    lifetime.markUsed();
    CompletableFuture<SubmitOutcome> outcome = new CompletableFuture<>();
    whileRunning(
        current -> {
          submitter.expect(outcome);
          current.view().submit();
        },
        () -> outcome.complete(Submitter.CLOSED));
    return outcome;
  }

  @Override
  public CompletionStage<Instant> saveDraft() {
    CompletableFuture<Instant> result = new CompletableFuture<>();
    whileRunning(
        current -> autosaver.save(result),
        () -> result.completeExceptionally(new StoreException("the form has been closed")));
    return result;
  }

  @Override
  public void forgetPasswords() {
    whileRunning(current -> current.passwords().forget(), () -> {});
  }

  @Override
  public void saveAndClose() {
    lifetime.saveAndClose();
  }

  @Override
  public void discard() {
    lifetime.discard();
  }

  @Override
  public void close() {
    unlist.accept(this);
    mailbox.execute(this::end);
  }

  @Override
  public Optional<SubmitCandidate> candidate(int formId) {
    Edition current = edition;
    Snapshot plugins = snapshot;
    if (current == null || plugins == null) {
      return Optional.empty();
    }
    return current
        .element(formId)
        .map(
            form ->
                new SubmitCandidate(
                    form(),
                    visitor.user(),
                    form,
                    current.passwords(),
                    plugins,
                    () -> missing.of(current, plugins)));
  }

  @Override
  public String keyFor(String storable, boolean differs) {
    keys = keys.next(id, storable, differs);
    return Objects.requireNonNull(keys.last());
  }

  @Override
  public DraftWrite endingDraft() {
    return autosaver.ending();
  }

  @Override
  public void submitting() {
    autosaver.submitting();
    clients.tellAll((listener, client) -> listener.submitting());
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    context.counters().submitted(form().name(), outcome);
    keys = keys.after(outcome);
    clients.tellAll((listener, client) -> listener.submitted(outcome));
    autosaver.submitted(outcome);
    if (outcome instanceof SubmitOutcome.Unchecked) {
      mailbox.execute(this::linkAgainIfBroken);
    }
  }

  Instant openedAt() {
    return openedAt;
  }

  TextBudget.Share text() {
    return text;
  }

  Mailbox mailbox() {
    return mailbox;
  }

  FormLifetime lifetime() {
    return lifetime;
  }

  @Nullable Instant unsavedSince() {
    return autosaver.unsavedSince();
  }

  boolean isRunning() {
    return edition != null;
  }

  void welcome(Client client) {
    Edition current = Objects.requireNonNull(edition);
    lifetime.welcome();
    clients.tell(
        client,
        (joined, self) -> {
          joined.shown(clients.viewOf(current, self));
          autosaver.recapTo(joined, self.kept());
          submitter.recapTo(joined);
        });
  }

  void start(@Nullable Draft draft) {
    mailbox.execute(
        () -> {
          if (digest.isClosed()) {
            return;
          }
          try {
            CurrentUser.introduce(visitor, digest.root());
            compiled = latestVersion();
            useLatestPlugins(compiled);
            run(draft == null ? Edition.first(compiled, digest.root()) : resume(draft));
            lifetime.startIdleTimer();
          } finally {
            if (edition == null) {
              end();
            }
          }
        });
  }

  /** Moves to the latest plugins and template. To be called on the form's queue. */
  void catchUp() {
    Edition current = edition;
    CompiledForm latest = latestVersion();
    if (!latest.summary().restriction().admits(visitor)) {
      end();
    } else if (current != null) {
      Plugins before = digest.plugins();
      useLatestPlugins(latest);
      if (!latest.equals(current.compiled())
          || missing.isFilterBack(digest.plugins())
          || LinkedPlugins.differ(current.view(), before, digest.plugins())) {
        replace(current, latest);
      }
    }
  }

  private void whileRunning(Consumer<Edition> task, Runnable otherwise) {
    mailbox.execute(() -> Optional.ofNullable(edition).ifPresentOrElse(task, otherwise));
  }

  private void useLatestPlugins(CompiledForm form) {
    snapshot = context.whiteboard().snapshot();
    digest.usePlugins(form.pluginsFrom(snapshot.plugins()));
  }

  /** The user has been asked to try again, and what stopped the linking may have passed by then. */
  private void linkAgainIfBroken() {
    if (edition != null && !edition.view().isLinked()) {
      replace(edition, compiled);
    }
  }

  private CompiledForm latestVersion() {
    return context.catalogue().find(form().name()).orElse(compiled);
  }

  private void run(Edition next) {
    edition = next;
    next.view().subscribe(clients::show);
    next.view().subscribe(changes -> lifetime.markActive());
    next.view().onSubmit(request -> submitter.request(request.form().id()));
    next.view().scope().on(View.SAVE_DRAFT, event -> saveDraft());
  }

  private void replace(Edition old, CompiledForm latest) {
    InputTransfer carried = transfer();
    Progress progress = carried.progressIn(old.view(), old.passwords());
    Edition next;
    try {
      next = old.next(latest, missing::forget);
    } catch (RuntimeException | Error failure) {
      end(); // The old view is closed, so a submit would never be answered.
      throw failure;
    }
    enter(next, progress, old.revision());
    compiled = latest;
    run(next);
    submitter.redirect(
        form -> carried.successorOf(old.revision(), form).orElse(next.view().root().id()));
    clients.tellAll((listener, client) -> listener.replaced(clients.viewOf(next, client)));
  }

  private Edition resume(Draft draft) {
    Edition resumed = Edition.resumed(compiled, draft, digest.root());
    enter(resumed, draft.progress(), draft.revision());
    resumed.passwords().recall(draft.passwords());
    clients.recall(draft.sequences());
    keys = draft.keys();
    return resumed;
  }

  private void enter(Edition next, Progress progress, int earlierRevision) {
    transfer().enter(next.view(), progress, earlierRevision);
    if (snapshot != null && missing.of(next, snapshot).isEmpty()) {
      transfer().dropUnclaimed();
    }
  }

  private InputTransfer transfer() {
    if (transfer == null) {
      transfer = new InputTransfer();
    }
    return transfer;
  }

  void dispatch(int revision, ViewEvent event) {
    context.counters().event();
    lifetime.markActive();
    Edition current = Objects.requireNonNull(edition);
    if (event.isEdit()) {
      submitter.edited();
    }
    autosaver.note(event);
    Consumer<ViewEvent> view = each -> guard.dispatch(current.view(), each, context.timers().now());
    if (revision == current.revision()) {
      view.accept(event);
    } else if (transfer != null) {
      transfer.redirect(revision, event).ifPresent(view);
    }
  }

  private Optional<String> toDraft() {
    return Objects.requireNonNull(edition).toDraft(visitor, transfer(), clients.sequences(), keys);
  }

  private void end() {
    if (digest.isClosed()) {
      return;
    }
    unlist.accept(this);
    Edition last = edition;
    edition = null;
    snapshot = null;
    text.leave();
    submitter.abandon();
    clients.dismiss(lifetime::seeOff);
    lifetime.stopIdleTimer();
    autosaver.stop();
    if (last != null) {
      last.view().close();
    }
    mailbox.close();
  }
}
