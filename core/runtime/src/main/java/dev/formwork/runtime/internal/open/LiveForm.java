package dev.formwork.runtime.internal.open;

import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.carry.Progress;
import dev.formwork.runtime.internal.carry.Succession;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.draft.Draft;
import dev.formwork.runtime.internal.draft.DraftWriter;
import dev.formwork.runtime.internal.draft.SubmissionKeys;
import dev.formwork.runtime.internal.open.Audience.Client;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.runtime.internal.submit.Candidate;
import dev.formwork.runtime.internal.submit.Submitter;
import dev.formwork.runtime.store.DraftWrite;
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
  private final Audience audience = new Audience(() -> tenure().becomeIdle());
  private final Lacks lacks = new Lacks();
  private final Reach reach = new Reach();
  private final TextRoom.Tenant text;
  private final Submitter submitter;
  private final DraftKeeper keeper;
  private final Tenure tenure;
  private volatile CompiledForm compiled;

  private @Nullable Snapshot snapshot;
  private @Nullable Edition edition;
  private @Nullable Succession succession;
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
    text = context.limits().newTenant();
    openedAt = context.timers().now();
    String name = compiled.summary().name();
    digest =
        Digest.builder()
            .executor(context.executor())
            .timers(context.timers())
            .locale(visitor.locale())
            .zone(visitor.zone())
            .onError(failure -> lacks.report(name, failure))
            .build();
    mailbox = new Mailbox(digest);
    submitter =
        new Submitter(this, digest, mailbox, context.delivery(), context.limits().ruleTime());
    DraftWriter writer = new DraftWriter(context.drafts(), id, name, visitor, draftVersion);
    keeper =
        new DraftKeeper(writer, audience, digest, mailbox, this::toDraft, () -> tenure().release());
    tenure = new Tenure(this, context, mailbox, keeper, writer, audience);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String life() {
    return tenure.life();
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
    tenure.markWatched();
    Line line = new Line(this, mailbox, audience);
    mailbox.execute(() -> line.join(client, listener));
    return line;
  }

  @Override
  public CompletionStage<SubmitOutcome> submit() {
    tenure.markUsed();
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
        current -> keeper.save(result),
        () -> result.completeExceptionally(new StoreException("the form has been closed")));
    return result;
  }

  @Override
  public void forgetPasswords() {
    whileRunning(current -> current.passwords().forget(), () -> {});
  }

  @Override
  public void putAway() {
    tenure.putAway();
  }

  @Override
  public void discard() {
    tenure.discard();
  }

  @Override
  public void close() {
    unlist.accept(this);
    mailbox.execute(this::end);
  }

  @Override
  public Optional<Candidate> candidate(int formId) {
    Edition current = edition;
    Snapshot plugins = snapshot;
    if (current == null || plugins == null) {
      return Optional.empty();
    }
    return current
        .element(formId)
        .map(
            form ->
                new Candidate(
                    form(),
                    visitor.user(),
                    form,
                    current.passwords(),
                    plugins,
                    () -> lacks.of(current, plugins)));
  }

  @Override
  public String keyFor(String storable, boolean differs) {
    keys = keys.next(id, storable, differs);
    return Objects.requireNonNull(keys.last());
  }

  @Override
  public DraftWrite endingDraft() {
    return keeper.ending();
  }

  @Override
  public void submitting() {
    keeper.submitting();
    audience.tellAll((listener, client) -> listener.submitting());
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    context.tally().submitted(form().name(), outcome);
    keys = keys.after(outcome);
    audience.tellAll((listener, client) -> listener.submitted(outcome));
    keeper.submitted(outcome);
    if (outcome instanceof SubmitOutcome.Unchecked) {
      mailbox.execute(this::linkAgainIfBroken);
    }
  }

  Instant openedAt() {
    return openedAt;
  }

  TextRoom.Tenant text() {
    return text;
  }

  Tenure tenure() {
    return tenure;
  }

  @Nullable Instant unsavedSince() {
    return keeper.unsavedSince();
  }

  boolean isRunning() {
    return edition != null;
  }

  void welcome(Client client) {
    Edition current = Objects.requireNonNull(edition);
    tenure.welcome();
    audience.tell(
        client,
        (joined, self) -> {
          joined.shown(audience.viewOf(current, self));
          keeper.recapTo(joined, self.kept());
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
            tenure.startIdleTimer();
          } finally {
            if (edition == null) {
              end();
            }
          }
        });
  }

  /** Moves to the latest plugins and template. The result completes when that is done. */
  CompletableFuture<?> catchUp() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    mailbox.execute(
        () -> {
          try {
            Edition current = edition;
            if (!latestVersion().summary().restriction().admits(visitor)) {
              end();
            } else if (current != null) {
              Plugins before = digest.plugins();
              CompiledForm latest = latestVersion();
              useLatestPlugins(latest);
              if (!latest.equals(current.compiled())
                  || lacks.isFilterBack(digest.plugins())
                  || LinkedPlugins.differ(current.view(), before, digest.plugins())) {
                replace(current, latest);
              }
            }
          } finally {
            done.complete(true);
          }
        });
    return done;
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
    next.view().subscribe(audience::show);
    next.view().subscribe(changes -> tenure.markActive());
    next.view().onSubmit(request -> submitter.request(request.form().id()));
    next.view().scope().on(View.SAVE_DRAFT, event -> saveDraft());
  }

  private void replace(Edition old, CompiledForm latest) {
    Succession carried = succession();
    Progress progress = carried.progressIn(old.view(), old.passwords());
    Edition next;
    try {
      next = old.next(latest, lacks::forget);
    } catch (RuntimeException | Error failure) {
      end(); // The old view is closed, so a submit would never be answered.
      throw failure;
    }
    enter(next, progress, old.revision());
    compiled = latest;
    run(next);
    submitter.redirect(
        form -> carried.successorOf(old.revision(), form).orElse(next.view().root().id()));
    audience.tellAll((listener, client) -> listener.replaced(audience.viewOf(next, client)));
  }

  private Edition resume(Draft draft) {
    Edition resumed = Edition.resumed(compiled, draft, digest.root());
    enter(resumed, draft.progress(), draft.revision());
    resumed.passwords().recall(draft.passwords());
    audience.recall(draft.sequences());
    keys = draft.keys();
    return resumed;
  }

  private void enter(Edition next, Progress progress, int earlierRevision) {
    succession().enter(next.view(), progress, earlierRevision);
    if (snapshot != null && lacks.of(next, snapshot).isEmpty()) {
      succession().dropUnclaimed();
    }
  }

  private Succession succession() {
    if (succession == null) {
      succession = new Succession();
    }
    return succession;
  }

  void dispatch(int revision, ViewEvent event) {
    context.tally().event();
    tenure.markActive();
    Edition current = Objects.requireNonNull(edition);
    if (DraftKeeper.isEdit(event)) {
      submitter.edited();
    }
    keeper.note(event);
    Consumer<ViewEvent> view = each -> reach.dispatch(current.view(), each, context.timers().now());
    if (revision == current.revision()) {
      view.accept(event);
    } else if (succession != null) {
      succession.redirect(revision, event).ifPresent(view);
    }
  }

  private Optional<String> toDraft() {
    return Objects.requireNonNull(edition)
        .toDraft(visitor, succession(), audience.sequences(), keys);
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
    audience.dismiss(tenure::seeOff);
    tenure.stopIdleTimer();
    keeper.stop();
    if (last != null) {
      last.view().close();
    }
    mailbox.close();
  }
}
