package dev.formwork.store.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Services;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.SubmissionStore;
import jakarta.inject.Singleton;

/**
 * Opens the configured database, or else the home's, and offers its stores for as long as it is
 * open.
 */
public final class StoreModule extends AbstractModule {
  private static final String URL = "formwork.store.url";

  @Override
  protected void configure() {
    bind(WritableSubmissionStore.class).to(JdbcSubmissionStore.class).in(Singleton.class);
    Services.publish(binder(), WritableSubmissionStore.class);
    bind(SubmissionStore.class).to(WritableSubmissionStore.class);
    Services.publish(binder(), SubmissionStore.class);
    bind(DraftStore.class).to(JdbcDraftStore.class).in(Singleton.class);
    Services.publish(binder(), DraftStore.class);
    bind(Outbox.class).to(JdbcOutbox.class).in(Singleton.class);
    Services.publish(binder(), Outbox.class);
  }

  @Provides
  @Singleton
  Database database(Home home, Settings settings) {
    return Database.open(backend(home, settings), Schema.bundled());
  }

  static Backend backend(Home home, Settings settings) {
    String url = settings.get(URL).orElse("").strip();
    if (url.isEmpty()) {
      return Sqlite.in(home.data());
    }
    String user = settings.get("formwork.store.user").map(String::strip).orElse(null);
    String password = settings.get("formwork.store.password").orElse(null);
    // Unlike other bad settings this one is not quoted, since it may hold a password.
    return Postgres.at(url, user, password)
        .orElseThrow(
            () ->
                new StoreException(
                    settings.placeOf(URL)
                        + " must look like jdbc:postgresql://HOST:PORT/DATABASE?user=NAME, or be left out for SQLite"));
  }
}
