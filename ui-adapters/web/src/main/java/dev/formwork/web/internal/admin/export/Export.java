package dev.formwork.web.internal.admin.export;

import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Json;
import dev.formwork.web.internal.api.SubmissionRoutes;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All of a form's submissions as one file, oldest first.
 *
 * <p>Only one small batch is in memory at a time. CSV must name its columns before its first row,
 * so it reads everything twice, and leaves out what arrives after the first reading.
 */
public final class Export {
  /** Small, since each submission may be as large as a request's body. */
  private static final int BATCH = 20;

  private static final List<String> FACTS =
      List.of(
          "Submission id", "Submitted at (UTC)", "Submitted by", "Form version", "Rule versions");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final SubmissionStore store;
  private final String form;

  public Export(SubmissionStore store, String form) {
    this.store = store;
    this.form = form;
  }

  /** One line for each submission, as the HTTP API lists it. */
  public void writeJsonLines(Writer out) throws IOException {
    read(Long.MAX_VALUE, submission -> out.write(SubmissionRoutes.item(submission) + "\n"));
  }

  /** One record for each submission, with a column for every path that any of them has. */
  public void writeCsv(Writer out) throws IOException {
    var columns = new Columns();
    long count = read(Long.MAX_VALUE, submission -> columns.add(submission.data()));
    List<String> paths = columns.paths();
    List<String> header = new ArrayList<>(FACTS);
    header.addAll(paths);
    if (columns.isOverflowing()) {
      header.add("Other values (JSON)");
    }
    out.write(Csv.BYTE_ORDER_MARK);
    Csv.writeRecord(header, out);
    read(count, each -> Csv.writeRecord(row(each, paths, columns.isOverflowing()), out));
  }

  private static List<@Nullable Object> row(
      Submission submission, List<String> paths, boolean withOthers) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add(submission.id());
    row.add(TIME.format(submission.submittedAt()));
    row.add(submission.user());
    row.add(submission.formVersion());
    row.add(
        submission.ruleVersions().entrySet().stream()
            .map(bundle -> bundle.getKey() + " " + bundle.getValue())
            .sorted()
            .collect(Collectors.joining(", ")));
    Map<String, @Nullable Object> cells = Cells.of(submission.data());
    paths.forEach(path -> row.add(cells.remove(path)));
    if (withOthers) {
      cells.values().removeIf(Objects::isNull);
      row.add(cells.isEmpty() ? null : Json.writeAll(cells));
    }
    return row;
  }

  private long read(long most, Sink sink) throws IOException {
    long count = 0;
    String cursor = null;
    while (count < most) {
      SubmissionPage page = store.oldestFirst(form, cursor, (int) Math.min(BATCH, most - count));
      for (Submission submission : page.items()) {
        sink.accept(submission);
        count++;
      }
      cursor = page.next();
      if (cursor == null) {
        break;
      }
    }
    return count;
  }

  private interface Sink {
    void accept(Submission submission) throws IOException;
  }
}
