package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugin;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.catalogue.Catalogue;
import dev.formwork.runtime.internal.draft.Drafts;
import dev.formwork.runtime.internal.plugin.Offer;
import dev.formwork.runtime.internal.plugin.OfferedRules;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.runtime.internal.submit.HandlerCalls;
import dev.formwork.runtime.internal.submit.OutboxDispatcher;
import dev.formwork.runtime.registry.Origin;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.standard.StandardRules;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** The runtime as a plain jar, with a virtual clock and a store that works only when told to. */
final class RuntimeFixture {
  static final Limits LIMITS = new Limits(8, Duration.ofMinutes(30), Duration.ofSeconds(10));
  static final Visitor VISITOR =
      Visitor.anonymous(Locale.US, ZoneOffset.UTC).signedInAs(new User("zoe", Set.of()));

  final Whiteboard whiteboard = new Whiteboard(OfferedRules.inMemory());
  final Catalogue catalogue = new Catalogue(whiteboard);
  final VirtualTimers timers = new VirtualTimers();
  final MemoryStore store = new MemoryStore();
  final List<WritableSubmissionStore> stores = new ArrayList<>(List.of(store));
  final OpenForms forms;
  private final Queue<Runnable> blockingWork = new ConcurrentLinkedQueue<>();
  private long lastOffer;

  record PatternRule(String name, String pattern) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.of(input.text().matches(pattern));
    }
  }

  RuntimeFixture() {
    this(Runnable::run);
  }

  RuntimeFixture(Executor executor) {
    this(executor, LIMITS);
  }

  RuntimeFixture(Executor executor, Limits limits) {
    StandardRules.all().forEach(rule -> offer(1, rule));
    offer(2, StandardMessages.provider());
    OutboxDispatcher dispatcher =
        new OutboxDispatcher(
            List::of, whiteboard, blockingWork::add, timers, () -> Duration.ofMinutes(5));
    Delivery delivery =
        new Delivery(
            () -> stores,
            whiteboard,
            dispatcher,
            blockingWork::add,
            new HandlerCalls(blockingWork::add, timers, limits::ruleTime));
    Drafts drafts = new Drafts(List::of, blockingWork::add, timers, () -> Duration.ofDays(30));
    forms =
        new OpenForms(
            new FormContext(whiteboard, catalogue, delivery, drafts, executor, timers, limits));
  }

  long offer(long bundle, Plugin plugin) {
    whiteboard.put(new Offer(++lastOffer, plugin, 0, new Origin(bundle, "b" + bundle, "1.0.0")));
    return lastOffer;
  }

  void deploy(String html, String model) {
    try {
      catalogue.deploy(FormDefinition.of("test", html).withModel(model.replace('\'', '"')));
    } catch (FormRefusedException e) {
      throw new AssertionError(e);
    }
  }

  Page open(String html) {
    return open(html, "{}");
  }

  Page open(String html, String model) {
    deploy(html, model);
    return new Page(forms.open("test", VISITOR), "page");
  }

  /** Lets the store and the handlers do what they have been asked. */
  void deliver() {
    while (!blockingWork.isEmpty()) {
      blockingWork.remove().run();
    }
  }

  /** Submits the page, and returns what was stored with single quotes for double ones. */
  String stored(Page page) {
    page.submit();
    deliver();
    assertThat(store.submissions).as("submissions after %s", page.outcomes).hasSize(1);
    return store.submissions.get(0).data().replace('"', '\'');
  }
}
