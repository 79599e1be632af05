package dev.formwork.store.internal;

import dev.formwork.runtime.store.NewSubmission;
import dev.formwork.runtime.store.Receipt;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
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
final class JdbcSubmissionStore implements SubmissionStore {
  private static final Pattern CURSOR = Pattern.compile("[0-9]{1,18}");

  private static final String NEXT_NUMBER =
      """
      INSERT INTO submission_counter (form, last_number) VALUES (?, 1)
      ON CONFLICT (form) DO UPDATE SET last_number = submission_counter.last_number + 1
      RETURNING last_number
      """;
  private static final String INSERT =
      """
      INSERT INTO submission (id, form, number, idempotency_key, submitted_at, submitted_by,
                              form_version, rule_versions, data)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
      """;
  private static final String BY_KEY =
      "SELECT * FROM submission WHERE form = ? AND idempotency_key = ?";
  private static final String AFTER =
      "SELECT * FROM submission WHERE form = ? AND number > ? ORDER BY number LIMIT ?";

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
          long number = nextNumber(connection, submission.form());
          String key = submission.idempotencyKey();
          Optional<Submission> earlier =
              key == null ? Optional.empty() : findByKey(connection, submission.form(), key);
          return earlier.isPresent()
              ? new Receipt(earlier.get(), true)
              : new Receipt(insert(connection, submission, number), false);
        });
  }

  @Override
  public Optional<Submission> findByKey(String form, String idempotencyKey) {
    return database.read(
        "look for the submission", connection -> findByKey(connection, form, idempotencyKey));
  }

  @Override
  public SubmissionPage page(String form, @Nullable String cursor, int limit) {
    if (limit < 1 || limit > MAX_PAGE_SIZE) {
      throw new IllegalArgumentException(
          "the limit must be from 1 to " + MAX_PAGE_SIZE + ", not " + limit);
    }
    if (cursor != null && !CURSOR.matcher(cursor).matches()) {
      throw new IllegalArgumentException("the cursor is not the \"next\" of any page");
    }
    long after = cursor == null ? 0 : Long.parseLong(cursor);
    return database.read(
        "read the submissions", connection -> pageAfter(connection, form, after, limit));
  }

  private static long nextNumber(Connection connection, String form) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(NEXT_NUMBER)) {
      statement.setString(1, form);
      try (ResultSet row = statement.executeQuery()) {
        row.next();
        return row.getLong(1);
      }
    }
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
    try (PreparedStatement statement = connection.prepareStatement(INSERT)) {
      statement.setString(1, stored.id());
      statement.setString(2, stored.form());
      statement.setLong(3, number);
      statement.setString(4, added.idempotencyKey());
      statement.setLong(5, stored.submittedAt().toEpochMilli());
      statement.setString(6, stored.user());
      statement.setString(7, stored.formVersion());
      statement.setString(8, Json.write(Values.fromJava(new TreeMap<>(stored.ruleVersions()))));
      statement.setString(9, stored.data());
      statement.executeUpdate();
    }
    return stored;
  }

  private static Optional<Submission> findByKey(Connection connection, String form, String key)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(BY_KEY)) {
      statement.setString(1, form);
      statement.setString(2, key);
      try (ResultSet row = statement.executeQuery()) {
        return row.next() ? Optional.of(submission(row)) : Optional.empty();
      }
    }
  }

  private static SubmissionPage pageAfter(Connection connection, String form, long after, int limit)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(AFTER)) {
      statement.setString(1, form);
      statement.setLong(2, after);
      statement.setInt(3, limit + 1);
      try (ResultSet rows = statement.executeQuery()) {
        List<Submission> items = new ArrayList<>();
        long last = after;
        while (rows.next()) {
          if (items.size() == limit) {
            return new SubmissionPage(items, Long.toString(last));
          }
          items.add(submission(rows));
          last = rows.getLong("number");
        }
        return new SubmissionPage(items, null);
      }
    }
  }

  private static Submission submission(ResultSet row) throws SQLException {
    Map<String, String> ruleVersions = new HashMap<>();
    if (Json.parse(row.getString("rule_versions")) instanceof Map<?, ?> versions) {
      versions.forEach((bundle, version) -> ruleVersions.put((String) bundle, (String) version));
    }
    return new Submission(
        row.getString("id"),
        row.getString("form"),
        Instant.ofEpochMilli(row.getLong("submitted_at")),
        row.getString("form_version"),
        ruleVersions,
        row.getString("data"),
        row.getString("submitted_by"));
  }
}
