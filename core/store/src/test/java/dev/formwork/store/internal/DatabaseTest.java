package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.runtime.store.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class DatabaseTest {
  private static final String FIRST =
      "CREATE TABLE note (text TEXT); INSERT INTO note VALUES ('a')";
  private static final String SECOND = "UPDATE note SET text = text || 'b'";

  private TemporaryFolder folder;
  private Path file;

  @BeforeMethod
  void createFolder() throws IOException {
    folder = TemporaryFolder.create();
    file = folder.path().resolve(Sqlite.FILE_NAME);
  }

  @AfterMethod
  void deleteFolder() throws IOException {
    folder.delete();
  }

  @Test
  public void flushesAWriteAheadLogAtEveryCommit() {
    try (Database database = open()) {
      assertThat(query(database, "PRAGMA journal_mode")).isEqualTo("wal");
      assertThat(query(database, "PRAGMA synchronous")).isEqualTo("2");
    }
    assertThat(file).exists();
  }

  @Test
  public void runsEachMigrationOnce() {
    open(FIRST).close();
    open(FIRST, SECOND).close();

    try (Database database = open(FIRST, SECOND)) {
      assertThat(query(database, "SELECT group_concat(text) FROM note")).isEqualTo("ab");
    }
  }

  @Test
  public void undoesAnUpgradeThatFailsHalfWay() {
    open(FIRST).close();

    assertThatThrownBy(() -> open(FIRST, SECOND, "DROP TABLE missing"))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("missing");

    try (Database database = open(FIRST)) {
      assertThat(query(database, "SELECT text FROM note")).isEqualTo("a");
    }
  }

  @Test
  public void refusesANewerSchemaWithoutChangingAByte() throws Exception {
    open(FIRST, SECOND).close();
    try (Connection connection = Sqlite.in(folder.path()).dataSource().getConnection()) {
      execute(connection, "PRAGMA journal_mode = DELETE");
    }
    byte[] before = Files.readAllBytes(file);

    assertThatThrownBy(() -> open(FIRST))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll(
            file.toString(), "its schema is version 2 and this Formwork knows only up to 1");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  public void refusesAFileThatIsNoDatabase() throws IOException {
    Files.writeString(file, "Some notes that happen to have the database's name.");

    assertThatThrownBy(this::open)
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll(file.toString(), "not a database");
    assertThat(file).hasContent("Some notes that happen to have the database's name.");
  }

  @Test
  public void keepsNothingOfAWriteThatFindsTheStoreFullAndThenRecovers() {
    try (Database database = open(FIRST)) {
      Work<Boolean> tooMuch =
          connection -> {
            execute(connection, SECOND);
            execute(connection, "PRAGMA max_page_count = 20");
            return execute(connection, "INSERT INTO note VALUES (zeroblob(1000000))");
          };

      assertThatThrownBy(() -> database.write("keep the note", tooMuch))
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("cannot keep the note", "full");
      database.write("keep the note", connection -> execute(connection, SECOND));

      assertThat(query(database, "SELECT group_concat(text) FROM note")).isEqualTo("ab");
    }
  }

  @Test
  public void clearsAwayTheNativeLibrariesOfKilledProcesses() throws IOException {
    Path leftover = Files.createDirectory(folder.path().resolve("native")).resolve("sqlite-old.so");
    Files.createFile(leftover);

    open().close();

    assertThat(leftover).doesNotExist();
  }

  private Database open(String... migrations) {
    return Database.open(Sqlite.in(folder.path()), new Schema(List.of(migrations)));
  }

  private static boolean execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return statement.execute(sql);
    }
  }

  private static String query(Database database, String sql) {
    return database.read(
        "query",
        connection -> {
          try (Statement statement = connection.createStatement();
              ResultSet row = statement.executeQuery(sql)) {
            row.next();
            return row.getString(1);
          }
        });
  }
}
