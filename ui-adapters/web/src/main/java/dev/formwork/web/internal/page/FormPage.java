package dev.formwork.web.internal.page;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Problem;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.view.ViewChange;
import dev.formwork.web.internal.guard.BrowserKey;
import dev.formwork.web.internal.guard.Visitors;
import dev.formwork.web.internal.guard.WebLimits;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Language;
import dev.formwork.web.internal.http.Page;
import dev.formwork.web.internal.http.Reply;
import dev.formwork.web.internal.markup.Html;
import dev.formwork.web.internal.markup.Markup;
import dev.formwork.web.internal.markup.TreeHtml;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/**
 * Opens a form, afresh or from the browser's draft, and renders it with the address of its socket.
 */
public final class FormPage {
  private static final int PATIENCE_SECONDS = 30;
  private static final String ROOT =
      "<div %s=\"%s\" data-fw-socket=\"%s\" data-fw-revision=\"%s\" data-fw-max-frame=\"%s\""
          + " data-fw-instance=\"%s\" data-fw-stamp=\"%s\" data-fw-restart=\"%s\">%s</div>\n";

  private final Forms forms;
  private final FormCatalogue catalogue;
  private final Visitors visitors;
  private final WebLimits limits;

  @Inject
  FormPage(Forms forms, FormCatalogue catalogue, Visitors visitors, WebLimits limits) {
    this.forms = forms;
    this.catalogue = catalogue;
    this.visitors = visitors;
    this.limits = limits;
  }

  public CompletionStage<Reply> open(Request request, String name) {
    BrowserKey key = BrowserKey.of(request);
    Visitor visitor = visitors.allowedOn(request, name);
    return new DraftLookup(forms)
        .find(request, name, visitor, key)
        .thenCompose(
            draft -> show(request, draft.orElseGet(() -> openForm(name, visitor)), draft.isEmpty()))
        .thenApply(reply -> key.addTo(reply, request));
  }

  private CompletionStage<Reply> show(Request request, OpenForm form, boolean fresh) {
    var page = new Page(Request.getPathInContext(request), form.form().title());
    var rendering =
        new Rendering(form, fresh, page, limits.frameBytes(), new CompletableFuture<>());
    if (!fresh) {
      form.forgetPasswords();
    }
    Attachment attachment = form.attach("first paint", rendering);
    return rendering
        .reply()
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .whenComplete((reply, failure) -> attachment.close())
        .exceptionallyCompose(
            failure -> {
              if (fresh) {
                form.close();
              }
              return CompletableFuture.failedStage(
                  failure.getCause() instanceof TimeoutException
                      ? HttpFailure.unavailable("This form took too long to open.")
                      : failure);
            });
  }

  private OpenForm openForm(String name, Visitor visitor) {
    try {
      return forms.open(name, visitor);
    } catch (FormworkException e) {
      throw switch (e.code()) {
        case Forms.UNKNOWN_FORM -> new HttpFailure(HttpStatus.NOT_FOUND_404, whyAbsent(name));
        case Forms.FORBIDDEN -> Visitors.refusalOf(visitor);
        case Forms.TOO_MANY_FORMS ->
            HttpFailure.unavailable("Too many forms are open. Please try again in a moment.");
        default -> e;
      };
    }
  }

  private String whyAbsent(String name) {
    List<Problem> problems = catalogue.refusals().get(name);
    return problems == null
        ? "There is no form named “" + name + "”."
        : problems.stream()
            .map(Problem::toString)
            .collect(
                Collectors.joining(
                    "\n", "The form “" + name + "” has errors, and is not served.\n", ""));
  }

  /** Listens to a form for just long enough to render it. */
  private record Rendering(
      OpenForm form, boolean fresh, Page page, int maxFrame, CompletableFuture<Reply> reply)
      implements FormListener {
    @Override
    public void shown(FormView view) {
      try {
        reply.complete(page.live(render(view), Language.of(view.root().scope())));
      } catch (RuntimeException e) {
        reply.completeExceptionally(e);
      }
    }

    @Override
    public void changed(List<ViewChange> changes, long acknowledged) {
      // The page catches up when its socket opens.
    }

    @Override
    public void closed() {
      reply.completeExceptionally(HttpFailure.unavailable("This form could not be opened."));
    }

    private String render(FormView view) {
      return ROOT.formatted(
          Markup.ID,
          view.root().id(),
          page.link("live/" + form.id()),
          view.revision(),
          maxFrame,
          form.instanceId(),
          TreeHtml.stampOf(view, form.instanceId()),
          fresh ? Html.escape(form.form().name()) : "",
          TreeHtml.contentOf(view.root(), page.nonce()));
    }
  }
}
