package dev.formwork.web.internal.page;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.web.internal.guard.BrowserKey;
import dev.formwork.web.internal.guard.Visitors;
import dev.formwork.web.internal.http.Page;
import dev.formwork.web.internal.http.Reply;
import dev.formwork.web.internal.markup.Html;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** The list of forms. */
public final class IndexPage {
  private static final String CONTENT =
      """
      <h1>Forms</h1>
      <p>%s</p>
      <ul class="fw-forms">%s</ul>
      <p class="fw-footnote">Served by Formwork. To add a form, copy its template to \
      <code>deploy/NAME.html</code>.</p>
      """;

  private final Forms forms;
  private final Visitors visitors;

  @Inject
  IndexPage(Forms forms, Visitors visitors) {
    this.forms = forms;
    this.visitors = visitors;
  }

  public Reply show(Request request) {
    var page = new Page("/", "Forms");
    List<FormSummary> all = forms.listFor(visitors.of(request));
    String items = all.stream().map(form -> item(page, form)).collect(Collectors.joining());
    String lead = all.isEmpty() ? "There are no forms yet." : "Choose a form to fill in.";
    // Without a key by now, forms opened in several tabs at once would each be given their own.
    return BrowserKey.of(request)
        .addTo(page.plain(HttpStatus.OK_200, CONTENT.formatted(lead, items)), request);
  }

  private static String item(Page page, FormSummary form) {
    String segment = Page.encode(form.name());
    return "<li><a href=\"%s\">%s <small>%s</small></a></li>"
        .formatted(
            page.link("forms/" + segment), Html.escape(form.title()), Html.escape(form.name()));
  }
}
