package dev.formwork.store.internal;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.StoredDraft;
import dev.formwork.runtime.internal.store.SubmittedDraft;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drafts, a row each. The version check is part of the write, so it holds between nodes. */
final class JdbcDraftStore implements DraftStore {
  private static final Sql WRITE =
      new Sql(
          """
          INSERT INTO draft (id, form, owner, writer, version, saved_at, document, submission)
          VALUES (?, ?, ?, ?, ?, ?, ?, ?)
          ON CONFLICT (id) DO UPDATE
          SET writer = excluded.writer, version = excluded.version,
              saved_at = excluded.saved_at, document = excluded.document,
              submission = COALESCE(excluded.submission, draft.submission)
          WHERE draft.version = ?
             OR (draft.writer = excluded.writer AND draft.version < excluded.version)
          """);
  private static final Sql BY_WRITER = new Sql("SELECT 1 FROM draft WHERE id = ? AND writer = ?");
  private static final Sql BY_ID =
      new Sql("SELECT * FROM draft WHERE id = ? AND document IS NOT NULL");
  private static final Sql SUBMITTED =
      new Sql("SELECT * FROM draft WHERE id = ? AND document IS NULL AND submission IS NOT NULL");
  private static final Sql LATEST =
      new Sql(
          """
          SELECT id, saved_at FROM draft WHERE owner = ? AND form = ? AND document IS NOT NULL
          ORDER BY saved_at DESC, id LIMIT 1
          """);
  private static final Sql COUNT = new Sql("SELECT COUNT(*) FROM draft WHERE document IS NOT NULL");
  private static final Sql EXPIRE = new Sql("DELETE FROM draft WHERE saved_at < ?");

  private final Database database;

  @Inject
  JdbcDraftStore(Database database) {
    this.database = database;
  }

  /**
   * Makes one write in the caller's transaction.
   *
   * @param submission the id of the submission that comes with it, if one does
   * @return false if it is stale
   */
  static boolean apply(Connection connection, DraftWrite write, @Nullable String submission)
      throws SQLException {
    int changed =
        WRITE.update(
            connection,
            write.id(),
            write.form(),
            write.owner(),
            write.writer(),
            write.version(),
            write.savedAt().toEpochMilli(),
            write.document(),
            submission,
            write.basedOn());
    return changed > 0
        || BY_WRITER.first(connection, row -> true, write.id(), write.writer()).isPresent();
  }

  @Override
  public List<DraftWrite> write(List<DraftWrite> batch) {
    // Every node locks rows in the same order, so two batches cannot deadlock.
    List<DraftWrite> ordered = batch.stream().sorted(Comparator.comparing(DraftWrite::id)).toList();
    return database.write(
        "store the drafts",
        connection -> {
          List<DraftWrite> stale = new ArrayList<>();
          for (DraftWrite write : ordered) {
            if (!apply(connection, write, null)) {
              stale.add(write);
            }
          }
          return stale;
        });
  }

  @Override
  public Optional<StoredDraft> load(String id) {
    Sql.Row<StoredDraft> draft =
        row ->
            new StoredDraft(
                id,
                Text.of(row, "form"),
                Text.orNull(row, "owner"),
                row.getLong("version"),
                Text.of(row, "document"));
    return database.read("read the draft", connection -> BY_ID.first(connection, draft, id));
  }

  @Override
  public Optional<SubmittedDraft> submissionOf(String id) {
    Sql.Row<SubmittedDraft> ended =
        row ->
            new SubmittedDraft(
                Text.of(row, "form"), Text.orNull(row, "owner"), Text.of(row, "submission"));
    return database.read("read the draft", connection -> SUBMITTED.first(connection, ended, id));
  }

  @Override
  public Optional<SavedDraft> latest(String form, String owner) {
    Sql.Row<SavedDraft> saved =
        row -> new SavedDraft(Text.of(row, "id"), Instant.ofEpochMilli(row.getLong("saved_at")));
    return database.read(
        "look for a draft", connection -> LATEST.first(connection, saved, owner, form));
  }

  @Override
  public int expire(Instant before) {
    return database.write(
        "remove old drafts", connection -> EXPIRE.update(connection, before.toEpochMilli()));
  }

  @Override
  public long count() {
    return database.read(
        "count the drafts",
        connection -> COUNT.first(connection, row -> row.getLong(1)).orElseThrow());
  }
}
