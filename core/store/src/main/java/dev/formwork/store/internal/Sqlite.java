package dev.formwork.store.internal;

import dev.formwork.runtime.store.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The default database: one file, whose write-ahead log is flushed to disk at every commit. */
final class Sqlite implements Backend {
  static final String FILE_NAME = "formwork.db";

  private final Path file;

  private Sqlite(Path file) {
    this.file = file;
  }

  /** Readies the driver for a database in this folder, which is created if it is missing. */
  static Sqlite in(Path folder) {
    Path absolute = folder.toAbsolutePath();
    try {
      Files.createDirectories(absolute);
      NativeLibrary.load(absolute.resolve("native"));
    } catch (IOException e) {
      throw new StoreException("cannot write to " + absolute + ": " + e, e);
    }
    return new Sqlite(absolute.resolve(FILE_NAME));
  }

  @Override
  public String description() {
    return file.toString();
  }

  @Override
  public DataSource dataSource() {
    var config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enforceForeignKeys(true);
    config.setBusyTimeout((int) Database.PATIENCE.toMillis());
    var source = new SQLiteDataSource(config);
    // As a URI, because the driver reads a '?' in a plain path as the start of options.
    source.setUrl("jdbc:sqlite:" + file.toUri());
    return source;
  }

  @Override
  public void prepare(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
    }
  }

  @Override
  public int concurrentWriters() {
    return 1;
  }
}
