package dev.formwork.benchmarks.application;

import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.catalogue.Catalogue;
import dev.formwork.runtime.internal.draft.Drafts;
import dev.formwork.runtime.internal.open.FormContext;
import dev.formwork.runtime.internal.open.Limits;
import dev.formwork.runtime.internal.open.OpenForms;
import dev.formwork.runtime.internal.plugin.Offer;
import dev.formwork.runtime.internal.plugin.OfferedRules;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.runtime.internal.submit.HandlerCalls;
import dev.formwork.runtime.internal.submit.OutboxDispatcher;
import dev.formwork.runtime.registry.Origin;
import dev.formwork.scope.Timers;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.standard.StandardRules;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;

/**
 * The runtime with one form and the standard rules and messages. It has no container or store, its
 * clock stands still, and the caller's thread does all the work.
 */
final class Platform {
  private static final String FORM = "form";
  private static final Visitor VISITOR = Visitor.anonymous(Locale.US, ZoneOffset.UTC);

  private final Forms forms;

  Platform(String template) throws FormRefusedException {
    Whiteboard whiteboard = new Whiteboard(OfferedRules.inMemory());
    List<Plugin> plugins = new ArrayList<>(StandardRules.all());
    plugins.add(StandardMessages.provider());
    for (int i = 0; i < plugins.size(); i++) {
      whiteboard.put(new Offer(i + 1, plugins.get(i), 0, new Origin(1, "standard", "1.0.0")));
    }
    Catalogue catalogue = new Catalogue(whiteboard);
    catalogue.deploy(FormDefinition.of(FORM, template));
    Executor here = Runnable::run;
    Timers timers = new VirtualTimers();
    Limits limits = new Limits(10_000, Duration.ofMinutes(30), Duration.ofSeconds(30));
    OutboxDispatcher dispatcher =
        new OutboxDispatcher(List::of, whiteboard, here, timers, limits::ruleTime);
    HandlerCalls calls = new HandlerCalls(here, timers, limits::ruleTime);
    Delivery delivery = new Delivery(List::of, whiteboard, dispatcher, here, calls);
    Drafts drafts = new Drafts(List::of, here, timers, () -> Duration.ofDays(30));
    forms =
        new OpenForms(
            new FormContext(whiteboard, catalogue, delivery, drafts, here, timers, limits));
  }

  /** What {@code POST /api/forms/NAME/validate} calls. */
  Assessment validate(String json) {
    return forms.documents().validate(FORM, json, VISITOR).toCompletableFuture().join();
  }

  OpenForm open() {
    return forms.open(FORM, VISITOR);
  }
}
