package dev.formwork.store.internal;

import org.testng.annotations.DataProvider;

/** The databases that the store runs on. */
public enum Engine {
  SQLITE,
  POSTGRESQL;

  /** Holds what a text column cannot, and what looks like the escape for it. */
  static final String ODD_TEXT = "a\0b\ud800 \udc00 🎉 \u001a0041 \\u0000 $1 '";

  /** An empty database for one test, which closing deletes. */
  record Place(Backend backend, AutoCloseable deletion) {
    void close() throws Exception {
      deletion.close();
    }
  }

  @DataProvider
  public static Object[][] all() {
    return new Object[][] {{SQLITE}, {POSTGRESQL}};
  }

  Place create() throws Exception {
    if (this == SQLITE) {
      TemporaryFolder folder = TemporaryFolder.create();
      return new Place(Sqlite.in(folder.path()), folder::delete);
    }
    String schema = LocalPostgres.newName();
    LocalPostgres.execute("CREATE SCHEMA " + schema);
    return new Place(
        LocalPostgres.backend("postgres?currentSchema=" + schema),
        () -> LocalPostgres.execute("DROP SCHEMA " + schema + " CASCADE"));
  }
}
