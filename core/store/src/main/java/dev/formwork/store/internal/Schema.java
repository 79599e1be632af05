package dev.formwork.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The tables that this program knows, as the scripts that lead to them. A database's version is the
 * number of scripts it has run. A released script never changes; a change is the next file in
 * {@code migrations/}.
 */
record Schema(List<String> migrations) {

  /** The schema of {@code migrations/001.sql}, {@code 002.sql} and so on. */
  static Schema bundled() {
    List<String> scripts = new ArrayList<>();
    while (true) {
      String name = String.format(Locale.ROOT, "migrations/%03d.sql", scripts.size() + 1);
      try (InputStream script = Schema.class.getResourceAsStream(name)) {
        if (script == null) {
          return new Schema(List.copyOf(scripts));
        }
        scripts.add(new String(script.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + name, e);
      }
    }
  }

  /** Fails if a later program has migrated the database. Only reads. */
  void refuseNewer(Connection connection) throws SQLException {
    boolean versioned;
    try (ResultSet tables =
        connection.getMetaData().getTables(null, connection.getSchema(), "schema_version", null)) {
      versioned = tables.next();
    }
    if (versioned) {
      knownVersion(connection);
    }
  }

  /** Runs the scripts that the database lacks: all of them or, if one fails, none. */
  void migrate(Connection connection) throws SQLException {
    Work<Integer> upgrade = this::upgrade;
    String create =
        "CREATE TABLE IF NOT EXISTS schema_version (id INT PRIMARY KEY, version INT NOT NULL)";
    try {
      execute(connection, create);
    } catch (SQLException lostTheRace) {
      // PostgreSQL fails the second of two nodes that create it together, once the first has.
      execute(connection, create);
    }
    upgrade.runAtomically(connection);
  }

  private int upgrade(Connection connection) throws SQLException {
    // Locks the one row, so that of two nodes starting together the second finds the work done.
    execute(
        connection,
        """
        INSERT INTO schema_version (id, version) VALUES (1, 0)
        ON CONFLICT (id) DO UPDATE SET version = schema_version.version
        """);
    for (String script : migrations.subList(knownVersion(connection), migrations.size())) {
      execute(connection, script);
    }
    execute(connection, "UPDATE schema_version SET version = " + migrations.size());
    return migrations.size();
  }

  private int knownVersion(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT version FROM schema_version")) {
      int version = row.next() ? row.getInt(1) : 0;
      if (version > migrations.size()) {
        throw new SQLException(
            ("its schema is version %s and this Formwork knows only up to %s, so it was left"
                    + " untouched; run a newer Formwork, or restore a backup")
                .formatted(version, migrations.size()));
      }
      return version;
    }
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }
}
