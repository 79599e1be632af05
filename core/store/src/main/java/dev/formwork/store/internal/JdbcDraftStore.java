package dev.formwork.store.internal;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.store.DraftStore;
import dev.formwork.runtime.store.DraftWrite;
import dev.formwork.runtime.store.StoredDraft;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Drafts, a row each. The version check is part of the write, so it holds between nodes. */
final class JdbcDraftStore implements DraftStore {
  private static final String WRITE =
      """
      INSERT INTO draft (id, form, owner, writer, version, saved_at, document)
      VALUES (?, ?, ?, ?, ?, ?, ?)
      ON CONFLICT (id) DO UPDATE
      SET writer = excluded.writer, version = excluded.version,
          saved_at = excluded.saved_at, document = excluded.document
      WHERE draft.version = ?
         OR (draft.writer = excluded.writer AND draft.version < excluded.version)
      """;
  private static final String BY_ID = "SELECT * FROM draft WHERE id = ? AND document IS NOT NULL";
  private static final String LATEST =
      """
      SELECT id, saved_at FROM draft WHERE owner = ? AND form = ? AND document IS NOT NULL
      ORDER BY saved_at DESC, id LIMIT 1
      """;
  private static final String EXPIRE = "DELETE FROM draft WHERE saved_at < ?";

  private final Database database;

  @Inject
  JdbcDraftStore(Database database) {
    this.database = database;
  }

  @Override
  public List<DraftWrite> write(List<DraftWrite> batch) {
    // Every node locks rows in the same order, so two batches cannot deadlock.
    List<DraftWrite> ordered = batch.stream().sorted(Comparator.comparing(DraftWrite::id)).toList();
    return database.write("store the drafts", connection -> write(connection, ordered));
  }

  @Override
  public Optional<StoredDraft> load(String id) {
    return database.read("read the draft", connection -> load(connection, id));
  }

  @Override
  public Optional<SavedDraft> latest(String form, String owner) {
    return database.read("look for a draft", connection -> latest(connection, form, owner));
  }

  @Override
  public int expire(Instant before) {
    return database.write(
        "remove old drafts",
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(EXPIRE)) {
            statement.setLong(1, before.toEpochMilli());
            return statement.executeUpdate();
          }
        });
  }

  private static List<DraftWrite> write(Connection connection, List<DraftWrite> batch)
      throws SQLException {
    List<DraftWrite> stale = new ArrayList<>();
    try (PreparedStatement statement = connection.prepareStatement(WRITE)) {
      for (DraftWrite write : batch) {
        statement.setString(1, write.id());
        statement.setString(2, write.form());
        statement.setString(3, write.owner());
        statement.setString(4, write.writer());
        statement.setLong(5, write.version());
        statement.setLong(6, write.savedAt().toEpochMilli());
        statement.setString(7, write.document());
        statement.setLong(8, write.basedOn());
        if (statement.executeUpdate() == 0) {
          stale.add(write);
        }
      }
    }
    return stale;
  }

  private static Optional<StoredDraft> load(Connection connection, String id) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(BY_ID)) {
      statement.setString(1, id);
      try (ResultSet row = statement.executeQuery()) {
        if (!row.next()) {
          return Optional.empty();
        }
        return Optional.of(
            new StoredDraft(
                id,
                row.getString("form"),
                row.getString("owner"),
                row.getLong("version"),
                row.getString("document")));
      }
    }
  }

  private static Optional<SavedDraft> latest(Connection connection, String form, String owner)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(LATEST)) {
      statement.setString(1, owner);
      statement.setString(2, form);
      try (ResultSet row = statement.executeQuery()) {
        return row.next()
            ? Optional.of(new SavedDraft(row.getString(1), Instant.ofEpochMilli(row.getLong(2))))
            : Optional.empty();
      }
    }
  }
}
