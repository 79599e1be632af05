package dev.formwork.store.internal;

import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.internal.store.Receipt;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Submissions, numbered within their form. Taking a number makes every other writer of that form
 * wait until commit, on any node, so the look-up of the idempotency key that follows cannot race. A
 * cursor is the last number read.
 */
final class JdbcSubmissionStore implements WritableSubmissionStore {
  private static final Pattern CURSOR = Pattern.compile("[0-9]{1,18}");

  private static final Sql NEXT_NUMBER =
      new Sql(
          """
      INSERT INTO submission_counter (form, last_number) VALUES (?, 1)
      ON CONFLICT (form) DO UPDATE SET last_number = submission_counter.last_number + 1
      RETURNING last_number
      """);
  private static final Sql INSERT =
      new Sql(
          """
      INSERT INTO submission (id, form, number, idempotency_key, submitted_at, submitted_by,
                              form_version, rule_versions, data, fingerprint)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
      """);
  private static final Sql BY_KEY =
      new Sql("SELECT * FROM submission WHERE form = ? AND idempotency_key = ?");
  private static final Sql AFTER =
      new Sql("SELECT * FROM submission WHERE form = ? AND number > ? ORDER BY number LIMIT ?");
  private static final Sql BEFORE =
      new Sql(
          "SELECT * FROM submission WHERE form = ? AND number < ? ORDER BY number DESC LIMIT ?");
  private static final Sql COUNTS =
      new Sql("SELECT form AS name, COUNT(*) AS total FROM submission GROUP BY form");

  private record Numbered(long number, Submission submission) {}

  private final Database database;
  private final Clock clock;

  @Inject
  JdbcSubmissionStore(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  @Override
  public Receipt add(NewSubmission submission) {
    return database.write(
        "store the submission",
        connection -> {
          long number =
              NEXT_NUMBER.first(connection, row -> row.getLong(1), submission.form()).orElseThrow();
          String key = submission.idempotencyKey();
          Optional<Submission> earlier =
              key == null
                  ? Optional.empty()
                  : BY_KEY.first(
                      connection, JdbcSubmissionStore::submission, submission.form(), key);
          Submission stored =
              earlier.isPresent() ? earlier.get() : insert(connection, submission, number);
          DraftWrite draft = submission.draft();
          boolean stale = draft != null && !JdbcDraftStore.apply(connection, draft, stored.id());
          if (stale && earlier.isEmpty()) {
            throw new StoreException(
                "cannot store the submission: its draft has been continued elsewhere");
          }
          return new Receipt(stored, earlier.isPresent());
        });
  }

  @Override
  public Optional<KeyedSubmission> findByKey(String form, String idempotencyKey) {
    Sql.Row<KeyedSubmission> keyed =
        row -> new KeyedSubmission(Text.of(row, "id"), Text.orNull(row, "fingerprint"));
    return database.read(
        "look for the submission",
        connection -> BY_KEY.first(connection, keyed, form, idempotencyKey));
  }

  @Override
  public SubmissionPage oldestFirst(String form, @Nullable String cursor, int limit) {
    return page(AFTER, 0, form, cursor, limit);
  }

  @Override
  public SubmissionPage newestFirst(String form, @Nullable String cursor, int limit) {
    return page(BEFORE, Long.MAX_VALUE, form, cursor, limit);
  }

  private SubmissionPage page(
      Sql query, long start, String form, @Nullable String cursor, int limit) {
    if (limit < 1 || limit > MAX_PAGE_SIZE) {
      throw new IllegalArgumentException(
          "the limit must be from 1 to " + MAX_PAGE_SIZE + ", not " + limit);
    }
    if (cursor != null && !CURSOR.matcher(cursor).matches()) {
      throw new IllegalArgumentException("the cursor is not the \"next\" of any page");
    }
    long from = cursor == null ? start : Long.parseLong(cursor);
    Sql.Row<Numbered> numbered = row -> new Numbered(row.getLong("number"), submission(row));
    List<Numbered> rows =
        database.read(
            "read the submissions",
            connection -> query.list(connection, numbered, form, from, limit + 1));
    return new SubmissionPage(
        rows.stream().limit(limit).map(Numbered::submission).toList(),
        rows.size() > limit ? Long.toString(rows.get(limit - 1).number()) : null);
  }

  @Override
  public Map<String, Long> counts() {
    return database.read("count the submissions", COUNTS::totals);
  }

  private Submission insert(Connection connection, NewSubmission added, long number)
      throws SQLException {
    var stored =
        new Submission(
            UUID.randomUUID().toString(),
            added.form(),
            Instant.ofEpochMilli(clock.millis()),
            added.formVersion(),
            added.ruleVersions(),
            added.data(),
            added.user());
    long now = stored.submittedAt().toEpochMilli();
    INSERT.update(
        connection,
        stored.id(),
        stored.form(),
        number,
        added.idempotencyKey(),
        now,
        stored.user(),
        stored.formVersion(),
        Json.write(Values.fromJava(new TreeMap<>(stored.ruleVersions()))),
        stored.data(),
        added.fingerprint());
    JdbcOutbox.add(connection, stored.id(), added.handlers(), now);
    return stored;
  }

  static Submission submission(ResultSet row) throws SQLException {
    Map<String, String> ruleVersions = new HashMap<>();
    if (Json.parse(Text.of(row, "rule_versions")) instanceof Map<?, ?> versions) {
      versions.forEach((bundle, version) -> ruleVersions.put((String) bundle, (String) version));
    }
    return new Submission(
        Text.of(row, "id"),
        Text.of(row, "form"),
        Instant.ofEpochMilli(row.getLong("submitted_at")),
        Text.of(row, "form_version"),
        ruleVersions,
        Text.of(row, "data"),
        Text.orNull(row, "submitted_by"));
  }
}
