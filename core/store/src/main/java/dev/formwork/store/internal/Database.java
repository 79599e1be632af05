package dev.formwork.store.internal;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.formwork.runtime.store.StoreException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** An open, migrated database: lends connections, and turns their failures into clear errors. */
final class Database implements AutoCloseable {
  /** How long a caller waits for a connection or a lock before it is told the store is busy. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final int READERS = 4;

  private final HikariDataSource pool;

  /** Writers queue here, in order; left to SQLite they would sleep, retry and starve. */
  private final Semaphore writers;

  private Database(Backend backend) {
    var config = new HikariConfig();
    config.setPoolName("formwork-store");
    config.setDataSource(backend.dataSource());
    config.setMaximumPoolSize(backend.concurrentWriters() + READERS);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(PATIENCE.toMillis());
    config.setInitializationFailTimeout(-1);
    pool = new HikariDataSource(config);
    writers = new Semaphore(backend.concurrentWriters(), true);
  }

  /**
   * Brings the database up to the schema and opens it.
   *
   * @throws StoreException if it cannot be reached or is newer than the schema
   */
  static Database open(Backend backend, Schema schema) {
    try (Connection connection = backend.dataSource().getConnection()) {
      schema.refuseNewer(connection);
      backend.prepare(connection);
      schema.migrate(connection);
    } catch (SQLException e) {
      throw new StoreException(
          "cannot open the store " + backend.description() + ": " + e.getMessage(), e);
    }
    return new Database(backend);
  }

  /** Runs queries; {@code action} completes the sentence "cannot …" if they fail. */
  <T> T read(String action, Work<T> work) {
    try (Connection connection = pool.getConnection()) {
      return work.run(connection);
    } catch (SQLException e) {
      throw new StoreException("cannot " + action + ": " + e.getMessage(), e);
    }
  }

  /** Like {@link #read}, but in one transaction, which is durable when this returns. */
  <T> T write(String action, Work<T> work) {
    try {
      if (!writers.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new StoreException("cannot " + action + ": the store is busy");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreException("cannot " + action + ": interrupted", e);
    }
    try {
      return read(action, work::runAtomically);
    } finally {
      writers.release();
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
