package dev.formwork.store.internal;

import dev.formwork.runtime.store.StoreException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteJDBCLoader;

/** The default database: one file, whose write-ahead log is flushed to disk at every commit. */
final class Sqlite implements Backend {
  static final String FILE_NAME = "formwork.db";

  private static final String NATIVE_FOLDER_PROPERTY = "org.sqlite.tmpdir";

  private final Path file;

  private Sqlite(Path file) {
    this.file = file;
  }

  /** Readies the driver for a database in this folder, which is created if it is missing. */
  static Sqlite in(Path folder) {
    Path absolute = folder.toAbsolutePath();
    try {
      Files.createDirectories(absolute);
      loadNativeLibrary(absolute.resolve("native"));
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

  /**
   * The driver unpacks its library under a new name in every process, and a killed process leaves
   * its copy behind. So the copies go into a folder of ours, which is emptied first. The driver can
   * only be told through a system property; an operator's own setting of it stands.
   */
  private static synchronized void loadNativeLibrary(Path folder) throws IOException {
    if (System.getProperty(NATIVE_FOLDER_PROPERTY) != null) {
      return;
    }
    Files.createDirectories(folder);
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder)) {
      for (Path leftover : leftovers) {
        // Windows will not delete a library that is in use; it goes at a later start.
        boolean unused = leftover.toFile().delete();
      }
    }
    System.setProperty(NATIVE_FOLDER_PROPERTY, folder.toString());
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new StoreException(
          "cannot load SQLite from %s; if programs may not run from there, name another folder in -D%s"
              .formatted(folder, NATIVE_FOLDER_PROPERTY),
          e);
    } finally {
      System.clearProperty(NATIVE_FOLDER_PROPERTY);
    }
  }
}
