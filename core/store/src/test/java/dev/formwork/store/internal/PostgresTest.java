package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.store.StoreException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PostgresTest {
  private static final String FIRST =
      "CREATE TABLE note (text TEXT); INSERT INTO note VALUES ('a')";
  private static final Sql NOTES = new Sql("SELECT text FROM note");

  @Test
  public void nodesThatStartTogetherMigrateOnce() throws Exception {
    Backend backend = Engine.POSTGRESQL.create().backend();
    CyclicBarrier together = new CyclicBarrier(6);
    Callable<List<String>> start =
        () -> {
          together.await();
          return notes(backend, FIRST, "UPDATE note SET text = text || 'b'");
        };
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<List<String>> seen : threads.invokeAll(Collections.nCopies(6, start))) {
        assertThat(seen.get()).containsExactly("ab");
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  public void undoesAFailedUpgradeAndRefusesANewerSchema() throws Exception {
    Backend backend = Engine.POSTGRESQL.create().backend();
    notes(backend, FIRST);

    assertThatThrownBy(() -> notes(backend, FIRST, "DELETE FROM note", "DROP TABLE missing"))
        .hasMessageContaining("missing");
    assertThatThrownBy(() -> notes(backend)).hasMessageContaining("its schema is version 1");
    assertThat(notes(backend, FIRST)).containsExactly("a");
  }

  @Test
  public void saysThatItIsDownAndRecovers() throws Exception {
    String name = LocalPostgres.newName();
    LocalPostgres.execute("CREATE DATABASE " + name);
    try (Database database = Database.open(LocalPostgres.backend(name), Schema.bundled())) {
      var store = new JdbcSubmissionStore(database, Clock.systemUTC());
      var submission = new NewSubmission("a", "v1", Map.of(), "{}", null, "key");
      assertThat(store.counts()).isEmpty();
      LocalPostgres.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
      LocalPostgres.execute(
          "SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = '%s'"
              .formatted(name));

      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThatThrownBy(() -> store.add(submission))
                      .isInstanceOf(StoreException.class)
                      .hasMessageStartingWith("cannot store the submission: the store is down"));
      LocalPostgres.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");

      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreException(StoreException.class)
          .untilAsserted(() -> store.add(submission));
      assertThat(store.counts()).isEqualTo(Map.of("a", 1L));
    }
  }

  @Test
  public void commitsReachTheDiskEvenWhereTheServerWouldNotWait() throws Exception {
    try (Database database =
        Database.open(Engine.POSTGRESQL.create().backend(), Schema.bundled())) {
      Sql show = new Sql("SHOW synchronous_commit");
      Work<List<String>> setting = connection -> show.list(connection, row -> row.getString(1));
      assertThat(database.read("ask", setting)).containsExactly("on");
    }
  }

  @Test
  public void refusesADatabaseThatCannotHoldAllText() throws Exception {
    String name = LocalPostgres.newName();
    LocalPostgres.execute(
        "CREATE DATABASE " + name + " ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");

    assertThatThrownBy(() -> notes(LocalPostgres.backend(name), FIRST))
        .hasMessageContaining("its encoding is LATIN1");
  }

  @DataProvider
  Object[][] badUrls() {
    String form = "formwork.store.url must look like jdbc:postgresql://";
    return new Object[][] {
      {LocalPostgres.url("absent?user=postgres&password=hunter2"), "\"absent\" does not exist"},
      {"jdbc:postgresql://zoe:hunter2@127.0.0.1/forms", form},
      {"jdbc:postgresql://127.0.0.1/forms;password=hunter2", form},
      {"jdbc:postgresql://127.0.0.1/a/b?password=hunter2", form},
      {"jdbc:mysql://127.0.0.1/forms?password=hunter2", form},
    };
  }

  @Test(dataProvider = "badUrls")
  public void explainsABadUrlInOneLineWithoutItsPassword(String url, String reason) {
    Settings settings = key -> Optional.of(url).filter(any -> key.equals("formwork.store.url"));

    assertThatThrownBy(() -> notes(StoreModule.backend(new Home(Path.of("unused")), settings)))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContainingAny("hunter2", "\n");
  }

  private static List<String> notes(Backend backend, String... migrations) {
    try (Database database = Database.open(backend, new Schema(List.of(migrations)))) {
      return database.read("read", connection -> NOTES.list(connection, row -> row.getString(1)));
    }
  }
}
