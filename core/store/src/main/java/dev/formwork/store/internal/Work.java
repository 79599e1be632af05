package dev.formwork.store.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Statements that run on one borrowed connection. */
@FunctionalInterface
interface Work<T> {
  T run(Connection connection) throws SQLException;

  /**
   * Runs as one transaction. Its first statement should be a write: SQLite waits for its write lock
   * only in a transaction that has not read yet.
   *
   * <p>The transaction is spelled in SQL, not with JDBC's auto-commit switch. When the disk is full
   * SQLite rolls back by itself, unknown to its driver, whose switch is then wrong for as long as
   * the pooled connection lives.
   */
  default T runAtomically(Connection connection) throws SQLException {
    try (Statement transaction = connection.createStatement()) {
      transaction.execute("BEGIN");
      try {
        T result = run(connection);
        transaction.execute("COMMIT");
        return result;
      } catch (SQLException | RuntimeException | Error failure) {
        try {
          transaction.execute("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
          failure.addSuppressed(alreadyRolledBack);
        }
        throw failure;
      }
    }
  }
}
