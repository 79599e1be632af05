package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.deployment.RollbackException;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.Fields;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What became of each file in the deploy folder, and the way back to an earlier version. */
final class DeploymentsPage {
  private static final Logger LOG = LoggerFactory.getLogger(DeploymentsPage.class);
  private static final int PAGE_SIZE = 50;
  private static final List<String> HEADINGS =
      List.of("No.", "Time (UTC)", "File", "Outcome", "Detail", "Action");

  private final Dynamic<Deployments> deployments;

  @Inject
  DeploymentsPage(Dynamic<Deployments> deployments) {
    this.deployments = deployments;
  }

  /** Takes {@code before}, where the page starts, and {@code outcome}, the entry to announce. */
  Reply show(Screen screen, Fields query) {
    Deployments deployer = deployer();
    List<Deployment> history = deployer.history();
    List<Deployment> current = deployer.current();
    long before = query.get("before") == null ? Long.MAX_VALUE : number(query, "before");
    long outcome = query.get("outcome") == null ? -1 : number(query, "outcome");
    List<Deployment> older =
        history.stream()
            .filter(entry -> entry.number() < before)
            .sorted(Comparator.comparingLong(Deployment::number).reversed())
            .toList();

    var content = new StringBuilder();
    history.stream()
        .filter(entry -> entry.number() == outcome)
        .forEach(entry -> content.append(announce(entry)));
    List<String> failures =
        current.stream()
            .filter(Deployment::isFailure)
            .map(entry -> row(entry, "Mend or remove the file"))
            .toList();
    content
        .append("<h2>Failures</h2>")
        .append(
            Fragments.table("failures", HEADINGS, failures, "No file is refused or held back."));
    List<String> rows =
        older.stream()
            .limit(PAGE_SIZE)
            .map(each -> row(each, version(screen, each, current)))
            .toList();
    content
        .append("<h2>History</h2>")
        .append(Fragments.table("history", HEADINGS, rows, "There are no entries."))
        .append("<p class=\"pager\">");
    if (before != Long.MAX_VALUE) {
      content.append(screen.link("admin/deployments", "Newest", "quiet"));
    }
    if (older.size() > PAGE_SIZE) {
      long last = older.get(PAGE_SIZE - 1).number();
      content.append(screen.link("admin/deployments?before=" + last, "Older", "quiet"));
    }
    return screen.show(Screen.Section.DEPLOYMENTS, "Deployments", content + "</p>");
  }

  /** Brings back the version that the entry {@code number} deployed. */
  Reply rollBack(Screen screen, Fields form) {
    long number = number(form, "number");
    try {
      Deployment outcome = deployer().rollBackTo(number);
      LOG.info("An operator rolled {} back to entry {}", outcome.file(), number);
      return screen.redirect("admin/deployments?outcome=" + outcome.number());
    } catch (RollbackException e) {
      throw new HttpFailure(HttpStatus.CONFLICT_409, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw HttpFailure.unavailable("The server is stopping. The history will show the outcome.");
    }
  }

  private static String announce(Deployment entry) {
    String text =
        switch (entry.status()) {
          case DEPLOYED -> "Rolled back %s.";
          case RESTORED -> "The earlier version of %s is still being tried.";
          default -> "The earlier version of %s is not in force.";
        };
    return Fragments.notice(toneOf(entry), text.formatted(entry.file()) + "\n" + entry.detail());
  }

  private static String version(Screen screen, Deployment entry, List<Deployment> current) {
    if (!entry.isRestorable() || entry.status() != Deployment.Status.DEPLOYED) {
      return "";
    }
    if (current.stream()
        .anyMatch(
            file ->
                file.status() == Deployment.Status.DEPLOYED
                    && file.file().equals(entry.file())
                    && file.revision().equals(entry.revision()))) {
      return "<span class=\"muted\">Current</span>";
    }
    String confirm =
        "<small>Puts this version back in the deploy folder.</small>"
            + "<button name=\"number\" value=\"%s\">Confirm</button>".formatted(entry.number());
    return "<details class=\"rollback\"><summary>Roll back</summary>%s</details>"
        .formatted(screen.form("admin/rollback", confirm));
  }

  private static String row(Deployment entry, String version) {
    String status =
        switch (entry.status()) {
          case DEPLOYED -> "Deployed";
          case REMOVED -> "Removed";
          case WAITING -> "Held back";
          case REFUSED -> "Refused";
          case WARNING -> "Warning";
          case RESTORED -> "Restored";
        };
    return Fragments.row(
        Long.toString(entry.number()),
        Fragments.time(entry.time()),
        Fragments.code(entry.file()),
        Fragments.badge(toneOf(entry), status),
        "<span class=\"text\">" + escape(entry.detail()) + "</span>",
        version);
  }

  private static Fragments.Tone toneOf(Deployment entry) {
    return switch (entry.status()) {
      case DEPLOYED -> Fragments.Tone.GOOD;
      case WAITING, WARNING -> Fragments.Tone.DOUBTFUL;
      case REFUSED -> Fragments.Tone.BAD;
      case REMOVED, RESTORED -> Fragments.Tone.PLAIN;
    };
  }

  private static long number(Fields fields, String name) {
    String text = Objects.requireNonNullElse(fields.getValue(name), "");
    if (!text.matches("[0-9]{1,18}")) {
      throw new HttpFailure(
          HttpStatus.BAD_REQUEST_400, "\"" + name + "\" must be the number of a history entry.");
    }
    return Long.parseLong(text);
  }

  private Deployments deployer() {
    return deployments
        .current()
        .orElseThrow(() -> HttpFailure.unavailable("The deployer is not running."));
  }
}
