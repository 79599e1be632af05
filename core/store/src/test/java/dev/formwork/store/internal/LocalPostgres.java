package dev.formwork.store.internal;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** A real PostgreSQL on loopback, started at first use and stopped with the JVM. */
final class LocalPostgres {
  private static final EmbeddedPostgres SERVER = start();
  private static final AtomicInteger NAMES = new AtomicInteger();

  private LocalPostgres() {}

  static String newName() {
    return "test" + NAMES.incrementAndGet();
  }

  static String url(String database) {
    return "jdbc:postgresql://127.0.0.1:" + SERVER.getPort() + "/" + database;
  }

  static Backend backend(String database) {
    return Postgres.at(url(database), "postgres", null).orElseThrow();
  }

  static void execute(String sql) throws SQLException {
    try (Connection connection = SERVER.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static EmbeddedPostgres start() {
    // The programs are unpacked once for each user, who alone may write there.
    String folder = "formwork-postgres-" + System.getProperty("user.name");
    try {
      return EmbeddedPostgres.builder()
          .setOverrideWorkingDirectory(new File(System.getProperty("java.io.tmpdir"), folder))
          .setServerConfig("listen_addresses", "127.0.0.1")
          .setPGStartupWait(Duration.ofMinutes(1))
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
