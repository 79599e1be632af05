package dev.formwork.store.internal;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.catalogue.Catalogue;
import dev.formwork.runtime.internal.draft.Drafts;
import dev.formwork.runtime.internal.open.FormContext;
import dev.formwork.runtime.internal.open.Limits;
import dev.formwork.runtime.internal.open.OpenForms;
import dev.formwork.runtime.internal.plugin.Offer;
import dev.formwork.runtime.internal.plugin.OfferedRules;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.runtime.internal.submit.HandlerCalls;
import dev.formwork.runtime.internal.submit.OutboxDispatcher;
import dev.formwork.runtime.registry.Origin;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.standard.StandardRules;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;

/** A runtime on a real database, whose blocking work runs only when it is told to. */
final class Node {
  static final Duration IDLE = Duration.ofHours(1);
  static final Visitor VISITOR = Visitor.anonymous(Locale.UK, ZoneOffset.UTC).withKey("her-key");

  final VirtualTimers timers = new VirtualTimers();
  final List<DraftStore> stores = new ArrayList<>();
  final WritableSubmissionStore submissions;
  final Outbox outbox;
  final Forms forms;
  private final Whiteboard whiteboard = new Whiteboard(OfferedRules.inMemory());
  private final Queue<Runnable> blockingWork = new ArrayDeque<>();
  private long offers;

  Node(Database database, String html, String model) throws FormRefusedException {
    this(database, html, model, null);
  }

  /** A node whose outbox is worked on these threads, if there are any. */
  Node(Database database, String html, String model, Executor telling) throws FormRefusedException {
    for (var rule : StandardRules.all()) {
      whiteboard.put(new Offer(++offers, rule, 0, new Origin(1, "standard", "1.0.0")));
    }
    Catalogue catalogue = new Catalogue(whiteboard);
    catalogue.deploy(FormDefinition.of("test", html).withModel(model.replace('\'', '"')));
    stores.add(new JdbcDraftStore(database));
    Clock clock = ((InstantSource) timers::now).withZone(ZoneOffset.UTC);
    submissions = new JdbcSubmissionStore(database, clock);
    outbox = new JdbcOutbox(database, clock);
    Executor later = blockingWork::add;
    OutboxDispatcher dispatcher =
        new OutboxDispatcher(
            () -> List.of(outbox),
            whiteboard,
            telling == null ? later : telling,
            timers,
            () -> Duration.ofMinutes(5));
    dispatcher.start();
    Duration month = Duration.ofDays(30);
    forms =
        new OpenForms(
            new FormContext(
                whiteboard,
                catalogue,
                new Delivery(
                    () -> List.of(submissions),
                    whiteboard,
                    dispatcher,
                    later,
                    new HandlerCalls(later, timers, () -> month)),
                new Drafts(() -> stores, later, timers, () -> month),
                Runnable::run,
                timers,
                new Limits(1000, IDLE, month)));
  }

  /** Offers a plugin, which outranks all earlier ones of its name. */
  void offer(Plugin plugin) {
    offers++;
    whiteboard.put(new Offer(offers, plugin, (int) offers, new Origin(offers, "test", "1.0.0")));
  }

  /** Takes back the plugin that was offered last. */
  void withdraw() {
    whiteboard.remove(offers);
  }

  /** Lets time pass, and does the work that falls due in it. */
  void pass(int seconds) {
    for (int i = 0; i < seconds; i++) {
      timers.advance(Duration.ofSeconds(1));
      work();
    }
  }

  OpenPage open() {
    return new OpenPage(forms.open("test", VISITOR));
  }

  OpenPage resume(String id) {
    return new OpenPage(await(forms.resume(id, VISITOR)).orElseThrow());
  }

  void work() {
    while (!blockingWork.isEmpty()) {
      blockingWork.remove().run();
    }
  }

  <T> T await(CompletionStage<T> stage) {
    work();
    return Objects.requireNonNull(stage.toCompletableFuture().getNow(null), "no result yet");
  }
}
