package dev.formwork.runtime.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.catalogue.Catalogue;
import dev.formwork.runtime.internal.container.FormActivity;
import dev.formwork.runtime.internal.container.PluginSwitch;
import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.internal.draft.Drafts;
import dev.formwork.runtime.internal.open.FormContext;
import dev.formwork.runtime.internal.open.Limits;
import dev.formwork.runtime.internal.open.OpenForms;
import dev.formwork.runtime.internal.plugin.Whiteboard;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.runtime.internal.submit.HandlerCalls;
import dev.formwork.runtime.internal.submit.OutboxDispatcher;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.module.Services;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.registry.PluginRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.IntSupplier;

/** Puts the runtime together around a whiteboard, and publishes its services. */
public final class RuntimeModule extends AbstractModule {
  private final Whiteboard whiteboard;

  /** A module whose forms use this whiteboard's plugins. */
  public RuntimeModule(Whiteboard whiteboard) {
    this.whiteboard = whiteboard;
  }

  @Override
  protected void configure() {
    bind(PluginRegistry.class).toInstance(whiteboard);
    bind(PluginSwitch.class).toInstance(whiteboard);
    bind(Forms.class).to(OpenForms.class);
    bind(FormActivity.class).to(OpenForms.class);
    bind(FormCatalogue.class).to(Catalogue.class);
    bind(Readiness.class).to(ContainerReadiness.class);
    Services.publish(binder(), PluginRegistry.class);
    Services.publish(binder(), FormCatalogue.class);
    Services.publish(binder(), PluginSwitch.class);
    Services.publish(binder(), Forms.class);
    Services.publish(binder(), FormActivity.class);
    Services.publish(binder(), Readiness.class);
  }

  @Provides
  @Singleton
  Catalogue catalogue() {
    return new Catalogue(whiteboard);
  }

  @Provides
  @Singleton
  StoreWatch storeWatch(Dynamic<WritableSubmissionStore> store, Workers workers) {
    StoreWatch watch = new StoreWatch(store, workers.telling(), workers);
    watch.start();
    return watch;
  }

  @Provides
  @Singleton
  OpenForms forms(
      Catalogue catalogue,
      Workers workers,
      Dynamic<WritableSubmissionStore> store,
      Dynamic<Outbox> outbox,
      Dynamic<DraftStore> draftStore,
      Settings settings) {
    IntSupplier timeout = settings.watchInt("formwork.handlers.timeout-seconds", 300, 1, 86_400);
    OutboxDispatcher dispatcher =
        new OutboxDispatcher(
            outbox,
            whiteboard,
            workers.telling(),
            workers,
            () -> Duration.ofSeconds(timeout.getAsInt()));
    dispatcher.start();
    Limits limits = Limits.of(settings);
    HandlerCalls calls = new HandlerCalls(workers.telling(), workers, limits::ruleTime);
    Delivery delivery = new Delivery(store, whiteboard, dispatcher, workers.storing(), calls);
    IntSupplier days = settings.watchInt("formwork.drafts.keep-days", 30, 1, 36_500);
    Drafts drafts =
        new Drafts(draftStore, workers.storing(), workers, () -> Duration.ofDays(days.getAsInt()));
    return new OpenForms(
        new FormContext(whiteboard, catalogue, delivery, drafts, workers.forms(), workers, limits));
  }
}
