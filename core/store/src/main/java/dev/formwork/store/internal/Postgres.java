package dev.formwork.store.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A database that several nodes can share. Only this class loads PostgreSQL's driver. */
final class Postgres implements Backend {
  /** Stricter than the driver, which logs a URL that it cannot read, password and all. */
  private static final Pattern URL =
      Pattern.compile(
          "(jdbc:postgresql://(?:\\[[\\w:.%]+]|[\\w.-]+)(?::\\d+)?(?:,[\\w.:\\[\\]-]+)*"
              + "/[^/?@;&=\\s]*)(?:\\?.*)?");

  /** What the URL may override. The details of an error can quote the row, so they are left out. */
  private static final Map<PGProperty, String> DEFAULTS =
      Map.of(
          PGProperty.APPLICATION_NAME, "Formwork",
          PGProperty.CONNECT_TIMEOUT, "5",
          PGProperty.LOGIN_TIMEOUT, "10",
          PGProperty.SOCKET_TIMEOUT, "30",
          PGProperty.TCP_KEEP_ALIVE, "true",
          PGProperty.LOG_SERVER_ERROR_DETAIL, "false");

  private static final Sql ENCODING = new Sql("SHOW server_encoding");

  private final String description;
  private final PGSimpleDataSource source;

  private Postgres(String description, PGSimpleDataSource source) {
    this.description = description;
    this.source = source;
  }

  /** The database at a URL, unless that is malformed. A user or password given here wins. */
  static Optional<Backend> at(String url, @Nullable String user, @Nullable String password) {
    Matcher parts = URL.matcher(url);
    Properties given = parts.matches() ? Driver.parseURL(url, null) : null;
    if (given == null) {
      return Optional.empty();
    }
    var source = new PGSimpleDataSource();
    source.setUrl(url);
    DEFAULTS.forEach(
        (property, value) ->
            source.setProperty(property, given.getProperty(property.getName(), value)));
    if (user != null) {
      source.setUser(user);
    }
    if (password != null) {
      source.setPassword(password);
    }
    return Optional.of(new Postgres(parts.group(1), source));
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public DataSource dataSource() {
    return source;
  }

  @Override
  public void prepare(Connection connection) throws SQLException {
    String encoding = ENCODING.first(connection, row -> row.getString(1)).orElseThrow();
    if (!encoding.equals("UTF8")) {
      throw new SQLException(
          "its encoding is " + encoding + "; create the database with ENCODING 'UTF8'");
    }
  }

  /** A node that freezes in a transaction loses its locks, and a commit always reaches the disk. */
  @Override
  public Optional<String> sessionSettings() {
    return Optional.of(
        """
        SET idle_in_transaction_session_timeout = '20s';
        SET lock_timeout = '10s';
        SELECT set_config('synchronous_commit', 'on', false)
        WHERE current_setting('synchronous_commit') = 'off'
        """);
  }

  @Override
  public int concurrentWriters() {
    return 6;
  }
}
