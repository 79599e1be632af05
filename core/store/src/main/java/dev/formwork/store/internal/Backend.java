package dev.formwork.store.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;

/** One database, and whatever about it cannot be said in portable SQL. */
interface Backend {
  /** Names the database in messages; never holds a password. */
  String description();

  /** The driver's own source of connections. Connecting changes nothing that is stored. */
  DataSource dataSource();

  /** Makes lasting settings. Called only once the schema is known to be one we may touch. */
  void prepare(Connection connection) throws SQLException;

  /** Statements to run on each new connection of the pool. */
  default Optional<String> sessionSettings() {
    return Optional.empty();
  }

  /** How many transactions can usefully write at once. */
  int concurrentWriters();
}
