package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.container.FormActivity;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.web.internal.http.Page;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The operator's first page: how the node is doing, and every form with its submissions. */
final class FormsPage {
  private final Forms forms;
  private final FormActivity activity;
  private final FormCatalogue catalogue;
  private final Dynamic<SubmissionStore> store;
  private final Dynamic<DraftStore> drafts;
  private final Dynamic<Outbox> outbox;
  private final Dynamic<Deployments> deployments;

  @Inject
  FormsPage(
      Forms forms,
      FormActivity activity,
      FormCatalogue catalogue,
      Dynamic<SubmissionStore> store,
      Dynamic<DraftStore> drafts,
      Dynamic<Outbox> outbox,
      Dynamic<Deployments> deployments) {
    this.forms = forms;
    this.activity = activity;
    this.catalogue = catalogue;
    this.store = store;
    this.drafts = drafts;
    this.outbox = outbox;
    this.deployments = deployments;
  }

  Reply show(Screen screen) {
    Optional<Stock> stock = takeStock();
    Map<String, Long> counts = stock.map(Stock::submissions).orElse(Map.of());
    Map<String, List<Problem>> refusals = catalogue.refusals();
    // Submissions outlive their form, and a refused form may never have run.
    Set<String> names = new TreeSet<>(counts.keySet());
    names.addAll(refusals.keySet());
    forms.list().forEach(form -> names.add(form.name()));
    List<String> rows = new ArrayList<>();
    for (String name : names) {
      String count = stock.isPresent() ? Fragments.count(counts.getOrDefault(name, 0L)) : "?";
      rows.add(row(screen, name, refusals.getOrDefault(name, List.of()), count));
    }
    String figures =
        figure("Open on this node", Optional.of((long) activity.statistics().openForms()))
            + figure("Drafts", stock.map(Stock::drafts))
            + figure("Submissions", stock.map(known -> sum(known.submissions())))
            + figure("Waiting for handlers", stock.map(Stock::backlog));
    return screen.show(
        Screen.Section.FORMS,
        "Forms",
        (stock.isPresent() ? "" : Fragments.notice(Fragments.Tone.BAD, "The store cannot be read."))
            + failures(screen)
            + "<dl class=\"figures\">%s</dl>".formatted(figures)
            + Fragments.table(
                "forms",
                List.of("Form", "State", "Version", "Submissions", "Go to"),
                rows,
                "There are no forms yet. Copy a template to deploy/NAME.html."));
  }

  private String row(Screen screen, String name, List<Problem> errors, String count) {
    Optional<FormSummary> form = forms.describe(name);
    String state =
        form.isPresent()
            ? Fragments.badge(Fragments.Tone.GOOD, "Live")
            : errors.isEmpty() ? Fragments.badge(Fragments.Tone.PLAIN, "Removed") : "";
    if (!errors.isEmpty()) {
      state += Fragments.badge(Fragments.Tone.BAD, form.isPresent() ? "Update refused" : "Refused");
    }
    List<Problem> warnings = form.map(FormSummary::warnings).orElse(List.of());
    state += Fragments.remarks(errors);
    if (!warnings.isEmpty()) {
      state +=
          "<details><summary>Warnings (%s)</summary>%s</details>"
              .formatted(warnings.size(), Fragments.remarks(warnings));
    }
    String segment = Page.encode(name);
    return Fragments.row(
        "<strong>%s</strong>".formatted(escape(form.map(FormSummary::title).orElse(name)))
            + Fragments.remarks(List.of(name)),
        state,
        form.map(live -> Fragments.code(live.version())).orElse(""),
        count,
        screen.link("admin/submissions/" + segment, "Submissions")
            + (form.isPresent() ? screen.link("forms/" + segment, "Form") : ""));
  }

  private String failures(Screen screen) {
    long count =
        deployments.current().map(Deployments::current).orElse(List.of()).stream()
            .filter(Deployment::isFailure)
            .count();
    return count == 0
        ? ""
        : "<p class=\"notice doubtful\">%s in the deploy folder %s not in force. %s</p>"
            .formatted(
                count == 1 ? "One file" : count + " files",
                count == 1 ? "is" : "are",
                screen.link("admin/deployments", "See why"));
  }

  private Optional<Stock> takeStock() {
    try {
      return store
          .current()
          .map(
              open ->
                  new Stock(
                      open.counts(),
                      drafts.current().map(DraftStore::count).orElse(0L),
                      sum(outbox.current().map(Outbox::backlog).orElse(Map.of()))));
    } catch (StoreException e) {
      return Optional.empty();
    }
  }

  private static long sum(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String figure(String label, Optional<Long> value) {
    return "<div class=\"panel\"><dt>%s</dt><dd>%s</dd></div>"
        .formatted(label, value.map(Fragments::count).orElse("?"));
  }

  private record Stock(Map<String, Long> submissions, long drafts, long backlog) {}
}
