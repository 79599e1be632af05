package dev.formwork.store.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Services;
import dev.formwork.runtime.store.DraftStore;
import dev.formwork.runtime.store.SubmissionStore;
import jakarta.inject.Singleton;

/** Opens the home's database, and offers its stores for as long as it is open. */
public final class StoreModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(SubmissionStore.class).to(JdbcSubmissionStore.class).in(Singleton.class);
    Services.publish(binder(), SubmissionStore.class);
    bind(DraftStore.class).to(JdbcDraftStore.class).in(Singleton.class);
    Services.publish(binder(), DraftStore.class);
  }

  @Provides
  @Singleton
  Database database(Home home) {
    return Database.open(Sqlite.in(home.data()), Schema.bundled());
  }
}
