package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Values;
import dev.formwork.web.internal.admin.export.Cells;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Page;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One form's submissions, newest first, a page at a time. */
final class SubmissionsPage {
  private static final int PAGE_SIZE = 20;
  private static final int GLIMPSED_VALUES = 4;
  private static final int GLIMPSED_LENGTH = 40;
  private static final int SHOWN_VALUES = 200;
  private static final int SHOWN_LENGTH = 1000;

  private final Forms forms;
  private final Dynamic<SubmissionStore> store;

  @Inject
  SubmissionsPage(Forms forms, Dynamic<SubmissionStore> store) {
    this.forms = forms;
    this.store = store;
  }

  /** The store, if it has submissions of this form or could get some. */
  SubmissionStore storeOf(String form) {
    SubmissionStore open =
        store.current().orElseThrow(() -> HttpFailure.unavailable("The store is not open."));
    if (forms.describe(form).isEmpty() && open.oldestFirst(form, null, 1).items().isEmpty()) {
      throw new HttpFailure(HttpStatus.NOT_FOUND_404, "There is no form named “" + form + "”.");
    }
    return open;
  }

  Reply show(Screen screen, String form, @Nullable String cursor) {
    SubmissionStore open = storeOf(form);
    SubmissionPage page;
    try {
      page = open.newestFirst(form, cursor, PAGE_SIZE);
    } catch (IllegalArgumentException e) {
      throw new HttpFailure(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
    }
    String here = "admin/submissions/" + Page.encode(form);
    long count = open.counts().getOrDefault(form, 0L);
    String next = page.next();
    return screen.show(
        Screen.Section.FORMS,
        forms.describe(form).map(FormSummary::title).orElse(form),
        "<div class=\"toolbar\"><p class=\"muted\">%s of %s, newest first</p>%s%s</div>%s<p class=\"pager\">%s%s</p>"
            .formatted(
                count == 1 ? "1 submission" : Fragments.count(count) + " submissions",
                Fragments.code(form),
                screen.link(here + "/export.csv", "Export CSV", "quiet"),
                screen.link(here + "/export.jsonl", "Export JSON Lines", "quiet"),
                Fragments.table(
                    "submissions",
                    List.of("Submitted (UTC)", "User", "Data"),
                    page.items().stream().map(SubmissionsPage::row).toList(),
                    "There are no submissions to show."),
                cursor == null ? "" : screen.link(here, "Newest", "quiet"),
                next == null ? "" : screen.link(here + "?cursor=" + next, "Older", "quiet")));
  }

  private static String row(Submission submission) {
    var glimpse = new StringBuilder();
    var all = new StringBuilder();
    Map<String, @Nullable Object> cells = Cells.of(submission.data());
    cells.values().removeIf(Objects::isNull);
    int shown = 0;
    for (Map.Entry<String, @Nullable Object> cell : cells.entrySet()) {
      String value = Values.toText(cell.getValue());
      if (shown == SHOWN_VALUES) {
        all.append(
            term("…", Fragments.count((long) cells.size() - shown) + " more are in the export"));
        break;
      }
      if (shown++ < GLIMPSED_VALUES) {
        glimpse.append("<bdi>").append(clip(value, GLIMPSED_LENGTH)).append("</bdi>");
      }
      all.append(term(cell.getKey(), value));
    }
    List<String> facts = new ArrayList<>();
    facts.add("Id " + submission.id() + ", form version " + submission.formVersion());
    new TreeMap<>(submission.ruleVersions())
        .forEach((bundle, version) -> facts.add("Passed by " + bundle + " " + version));
    String user = submission.user();
    return Fragments.row(
        Fragments.time(submission.submittedAt()),
        user == null ? "<span class=\"muted\">Anonymous</span>" : clip(user, SHOWN_LENGTH),
        "<details><summary>%s</summary><dl>%s</dl>%s</details>"
            .formatted(cells.isEmpty() ? "No values" : glimpse, all, Fragments.remarks(facts)));
  }

  private static String term(String path, String value) {
    return "<dt>%s</dt><dd class=\"text\" dir=\"auto\">%s</dd>"
        .formatted(clip(path, SHOWN_LENGTH), clip(value, SHOWN_LENGTH));
  }

  /** Markup for the start of a text. */
  private static String clip(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? escape(text)
        : escape(text.substring(0, text.offsetByCodePoints(0, most))) + "…";
  }
}
