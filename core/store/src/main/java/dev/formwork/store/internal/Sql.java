package dev.formwork.store.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A statement. Its arguments are whole numbers, null, or strings, which go in as {@link Text}. */
record Sql(String text) {
  /** Makes a value of the row that a result is at. */
  @FunctionalInterface
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Runs it, and says how many rows it changed. */
  int update(Connection connection, @Nullable Object... arguments) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, arguments);
      return statement.executeUpdate();
    }
  }

  <T> List<T> list(Connection connection, Row<T> reader, @Nullable Object... arguments)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, arguments);
      try (ResultSet rows = statement.executeQuery()) {
        List<T> values = new ArrayList<>();
        while (rows.next()) {
          values.add(reader.read(rows));
        }
        return values;
      }
    }
  }

  <T> Optional<T> first(Connection connection, Row<T> reader, @Nullable Object... arguments)
      throws SQLException {
    return list(connection, reader, arguments).stream().findFirst();
  }

  /** Runs a query whose columns are {@code name} and {@code total}. */
  Map<String, Long> totals(Connection connection) throws SQLException {
    Map<String, Long> totals = new TreeMap<>();
    list(connection, row -> Map.entry(Text.of(row, "name"), row.getLong("total")))
        .forEach(entry -> totals.put(entry.getKey(), entry.getValue()));
    return totals;
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument instanceof Number number) {
        statement.setLong(i + 1, number.longValue());
      } else {
        statement.setString(i + 1, argument == null ? null : Text.escape((String) argument));
      }
    }
  }
}
