package dev.formwork.store.internal;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.formwork.runtime.store.StoreException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An open, migrated database: lends connections, and turns their failures into clear errors. */
final class Database implements AutoCloseable {
  /** How long a caller waits for a lock before it is told the store is busy. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final int READERS = 4;
  private static final Duration CONNECTING = Duration.ofSeconds(5);

  /** For this long after a failure to connect, callers are refused without waiting their turn. */
  private static final Duration RESPITE = Duration.ofMillis(500);

  private record Outage(long noticedAt, String reason) {}

  private final String description;
  private final AtomicReference<@Nullable Outage> outage = new AtomicReference<>();

  private final HikariDataSource pool;

  /** Writers queue here, in order; left to SQLite they would sleep, retry and starve. */
  private final Semaphore writers;

  private Database(Backend backend) {
    description = backend.description();
    var config = new HikariConfig();
    config.setPoolName("formwork-store");
    config.setDataSource(backend.dataSource());
    config.setMaximumPoolSize(backend.concurrentWriters() + READERS);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(CONNECTING.toMillis());
    config.setValidationTimeout(CONNECTING.toMillis() / 2);
    backend.sessionSettings().ifPresent(config::setConnectionInitSql);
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
          "cannot open the store " + backend.description() + ": " + reason(e), e);
    }
    return new Database(backend);
  }

  /** Runs queries; {@code action} completes the sentence "cannot …" if they fail. */
  <T> T read(String action, Work<T> work) {
    try (Connection connection = connect()) {
      return work.run(connection);
    } catch (SQLException e) {
      throw new StoreException("cannot " + action + ": " + reason(e), e);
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
      return read(action, connection -> work.runAtomically(connection));
    } finally {
      writers.release();
    }
  }

  @Override
  public void close() {
    pool.close();
  }

  private Connection connect() throws SQLException {
    Outage known = outage.get();
    if (known != null && System.nanoTime() - known.noticedAt() < RESPITE.toNanos()) {
      throw new SQLException("the store is down: " + known.reason());
    }
    try {
      Connection connection = pool.getConnection();
      if (known != null && outage.compareAndSet(known, null)) {
        LOG.info("The store {} is back", description);
      }
      return connection;
    } catch (SQLTransientConnectionException e) {
      if (!(e.getCause() instanceof SQLException cause)) {
        throw new SQLException("the store is busy", e);
      }
      if (outage.getAndSet(new Outage(System.nanoTime(), reason(cause))) == null) {
        LOG.error("The store {} is down: {}", description, reason(cause));
      }
      throw new SQLException("the store is down: " + reason(cause), e);
    }
  }

  /** The driver's message, on one line. */
  private static String reason(SQLException failure) {
    return failure.getCause() instanceof UnknownHostException unknown
        ? "unknown host " + unknown.getMessage()
        : String.valueOf(failure.getMessage()).replaceAll("\\s+", " ");
  }
}
