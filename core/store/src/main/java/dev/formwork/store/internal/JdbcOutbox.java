package dev.formwork.store.internal;

import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.OutboxEntry;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A row for each handler that has yet to be told of a submission. Claiming raises the row's attempt
 * on condition that nobody else has, so of the nodes that go for one row exactly one gets it.
 */
final class JdbcOutbox implements Outbox {
  private static final Sql ADD =
      new Sql("INSERT INTO outbox (submission, handler, attempt, due_at) VALUES (?, ?, 1, ?)");
  private static final Sql DUE = new Sql("SELECT DISTINCT handler FROM outbox WHERE due_at <= ?");
  private static final Sql NEXT =
      new Sql(
          """
          SELECT submission.*, outbox.attempt
          FROM outbox JOIN submission ON submission.id = outbox.submission
          WHERE handler = ? AND due_at <= ? ORDER BY due_at LIMIT 1
          """);
  private static final Sql CLAIM =
      new Sql(
          """
          UPDATE outbox SET attempt = attempt + 1, due_at = ?
          WHERE submission = ? AND handler = ? AND attempt = ? AND due_at <= ?
          """);
  private static final Sql POSTPONE =
      new Sql("UPDATE outbox SET due_at = ? WHERE submission = ? AND handler = ? AND attempt = ?");
  private static final Sql REMOVE =
      new Sql("DELETE FROM outbox WHERE submission = ? AND handler = ?");
  private static final Sql BACKLOG =
      new Sql("SELECT handler AS name, COUNT(*) AS total FROM outbox GROUP BY handler");

  /** Every node locks rows in the same order, so two batches cannot deadlock. */
  private static final Comparator<OutboxEntry> LOCK_ORDER =
      Comparator.comparing(OutboxEntry::submission).thenComparing(OutboxEntry::handler);

  private final Database database;
  private final Clock clock;

  @Inject
  JdbcOutbox(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Writes a submission's entries in its transaction, leased to the writer. */
  static void add(Connection connection, String submission, List<String> handlers, long now)
      throws SQLException {
    for (String handler : handlers) {
      ADD.update(connection, submission, handler, now + LEASE.toMillis());
    }
  }

  @Override
  public Set<String> due() {
    return database.read(
        "read the outbox",
        connection ->
            Set.copyOf(DUE.list(connection, row -> Text.of(row, "handler"), clock.millis())));
  }

  @Override
  public Optional<Claim> claim(String handler) {
    while (true) {
      Optional<Claim> next =
          database.read("read the outbox", connection -> next(connection, handler));
      if (next.isEmpty() || take(next.get().entry())) {
        return next;
      }
    }
  }

  @Override
  public void postpone(Collection<OutboxEntry> entries, Duration delay) {
    List<OutboxEntry> ordered = entries.stream().sorted(LOCK_ORDER).toList();
    database.write(
        "update the outbox",
        connection -> {
          long dueAt = clock.millis() + delay.toMillis();
          for (OutboxEntry each : ordered) {
            POSTPONE.update(connection, dueAt, each.submission(), each.handler(), each.attempt());
          }
          return dueAt;
        });
  }

  @Override
  public void remove(OutboxEntry entry) {
    database.write(
        "update the outbox",
        connection -> REMOVE.update(connection, entry.submission(), entry.handler()));
  }

  @Override
  public Map<String, Long> backlog() {
    return database.read("read the outbox", BACKLOG::totals);
  }

  private Optional<Claim> next(Connection connection, String handler) throws SQLException {
    return NEXT.first(
        connection,
        row ->
            new Claim(
                new OutboxEntry(Text.of(row, "id"), handler, row.getInt("attempt") + 1),
                JdbcSubmissionStore.submission(row)),
        handler,
        clock.millis());
  }

  private boolean take(OutboxEntry next) {
    return database.write(
        "update the outbox",
        connection -> {
          long now = clock.millis();
          long until = now + LEASE.toMillis();
          int last = next.attempt() - 1;
          return CLAIM.update(connection, until, next.submission(), next.handler(), last, now) > 0;
        });
  }
}
