package dev.formwork.runtime.internal.open;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.container.FormActivity;
import dev.formwork.runtime.internal.container.Statistics;
import dev.formwork.runtime.internal.document.DocumentIntake;
import dev.formwork.runtime.internal.document.PreparedForm;
import dev.formwork.runtime.internal.draft.Draft;
import dev.formwork.runtime.internal.draft.DraftFormat;
import dev.formwork.runtime.internal.draft.Owners;
import dev.formwork.runtime.internal.store.StoredDraft;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Owns the open forms, and keeps them all on the latest plugins and templates. */
public final class OpenForms implements Forms, FormActivity, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpenForms.class);
  private static final int ID_BYTES = 18;
  private static final Pattern ID = Pattern.compile("[\\w-]{24}");

  private final FormContext context;
  private final Documents documents;
  private final Map<String, LiveForm> forms = new ConcurrentHashMap<>();
  private final SecureRandom random = new SecureRandom();

  /** Begins with no form open. */
  @SuppressWarnings("FutureReturnValueIgnored") // Deploying a template waits for no form.
  public OpenForms(FormContext context) {
    this.context = context;
    documents =
        new DocumentIntake(
            this::prepared, context.delivery(), context.executor(), context.counters()::submitted);
    context.whiteboard().follow(() -> update(form -> true));
    context.catalogue().onNewVersion(name -> update(form -> form.form().name().equals(name)));
  }

  @Override
  public List<FormSummary> list() {
    return context.catalogue().list();
  }

  @Override
  public Statistics statistics() {
    return context.counters().snapshot(forms.size());
  }

  @Override
  public Optional<FormSummary> describe(String name) {
    return context.catalogue().find(name).map(CompiledForm::summary);
  }

  @Override
  public Documents documents() {
    return documents;
  }

  @Override
  public OpenForm open(String name, Visitor visitor) {
    return start(newId(), name, visitor, null, 0);
  }

  @Override
  public CompletionStage<Optional<OpenForm>> resume(String id, Visitor visitor) {
    LiveForm open = listed(id);
    if (open == null) {
      return load(id, visitor);
    }
    if (!Owners.admits(open.visitor(), visitor)) {
      return CompletableFuture.completedStage(Optional.empty());
    }
    return open.lifetime()
        .releaseIfStale()
        .thenCompose(
            stale ->
                stale ? load(id, visitor) : CompletableFuture.completedStage(Optional.of(open)));
  }

  @Override
  public CompletionStage<Optional<OpenForm>> restart(String id, String name, Visitor visitor) {
    if (!ID.matcher(id).matches()) {
      return CompletableFuture.completedStage(Optional.empty());
    }
    return context
        .drafts()
        .exists(id)
        .thenCompose(
            exists ->
                exists
                    ? resume(id, visitor)
                    : CompletableFuture.completedStage(
                        ifOwned(start(id, name, visitor, null, 0), visitor)));
  }

  @Override
  public CompletionStage<Optional<String>> submissionOf(String id, Visitor visitor) {
    return context.drafts().submissionOf(id, visitor);
  }

  /** A form whose first save is still to come counts too, or a quick reload would miss it. */
  @Override
  public CompletionStage<Optional<SavedDraft>> latestDraft(String name, Visitor visitor) {
    Optional<SavedDraft> unsaved =
        forms.values().stream()
            .filter(form -> form.form().name().equals(name))
            .filter(form -> Owners.areSame(form.visitor(), visitor))
            .flatMap(
                form ->
                    Stream.ofNullable(form.unsavedSince()).map(at -> new SavedDraft(form.id(), at)))
            .max(Comparator.comparing(SavedDraft::savedAt));
    return unsaved.isPresent()
        ? CompletableFuture.completedStage(unsaved)
        : context.drafts().latest(name, visitor);
  }

  /** Saves every open form that has unsaved input. The result completes when all have ended. */
  public CompletableFuture<?> saveAll() {
    return CompletableFuture.allOf(
        forms.values().stream()
            .map(form -> form.lifetime().save())
            .toArray(CompletableFuture<?>[]::new));
  }

  @Override
  public Optional<OpenForm> find(String id) {
    return Optional.ofNullable(listed(id));
  }

  /** Closes every open form. */
  @Override
  public void close() {
    forms.values().forEach(LiveForm::close);
  }

  private CompletableFuture<?> update(Predicate<LiveForm> concerned) {
    return Rollout.to(forms.values().stream().filter(concerned).toList(), context.executor());
  }

  private synchronized @Nullable LiveForm listed(String id) {
    return forms.get(id);
  }

  private CompletionStage<Optional<OpenForm>> load(String id, Visitor visitor) {
    return context
        .drafts()
        .load(id, visitor)
        .thenApply(found -> found.flatMap(stored -> ifOwned(reopen(stored, visitor), visitor)));
  }

  private static Optional<OpenForm> ifOwned(OpenForm form, Visitor visitor) {
    return Owners.admits(form.visitor(), visitor) ? Optional.of(form) : Optional.empty();
  }

  private OpenForm reopen(StoredDraft stored, Visitor caller) {
    Draft draft;
    try {
      draft = DraftFormat.read(stored);
    } catch (FormworkException e) {
      LOG.error("{}", e.getMessage());
      throw e;
    }
    String key = stored.owner() == null ? null : caller.key();
    Visitor visitor = key == null ? draft.visitor() : draft.visitor().withKey(key);
    String user = visitor.user();
    if (user != null) {
      visitor = visitor.signedInAs(new User(user, caller.roles()));
    }
    return start(stored.id(), stored.form(), visitor, draft, stored.version());
  }

  private CompiledForm allowed(String name, Visitor visitor) {
    CompiledForm compiled =
        context
            .catalogue()
            .find(name)
            .orElseThrow(
                () -> new FormworkException(UNKNOWN_FORM, "There is no form \"" + name + "\""));
    if (!compiled.summary().restriction().admits(visitor)) {
      throw new FormworkException(
          FORBIDDEN, "The form \"" + name + "\" is restricted to other roles");
    }
    return compiled;
  }

  private Supplier<PreparedForm> prepared(String name, Visitor visitor) {
    CompiledForm compiled = allowed(name, visitor);
    return () -> new DocumentForm(compiled, visitor, context);
  }

  private OpenForm start(
      String id, String name, Visitor visitor, @Nullable Draft draft, long draftVersion) {
    CompiledForm compiled = allowed(name, visitor);
    LiveForm form =
        new LiveForm(id, compiled, visitor, context, draftVersion, gone -> forms.remove(id, gone));
    // On the list before it starts, so that it misses no change of plugins or template. The
    // lock keeps whoever knows its id from finding it before its start is in its queue.
    synchronized (this) {
      LiveForm resumedMeanwhile = forms.get(id);
      if (resumedMeanwhile != null) {
        return resumedMeanwhile;
      }
      makeRoom();
      forms.put(id, form);
      form.start(draft);
      context.counters().started(draft != null);
    }
    return form;
  }

  /** A form that nobody is looking at gives way, unless it holds input that is unsaved. */
  private void makeRoom() {
    int most = context.limits().openForms();
    if (forms.size() >= most) {
      forms.values().stream()
          .filter(form -> form.lifetime().isDisposable())
          .min(Comparator.comparing(LiveForm::openedAt))
          .orElseThrow(
              () ->
                  new FormworkException(
                      TOO_MANY_FORMS, most + " forms are in use, which is the limit"))
          .lifetime()
          .release();
    }
  }

  private String newId() {
    byte[] bytes = new byte[ID_BYTES];
    random.nextBytes(bytes);
    return Base64.getUrlEncoder().encodeToString(bytes);
  }
}
