package dev.formwork.web.internal.admin;

import static dev.formwork.web.internal.markup.Html.escape;

import dev.formwork.web.internal.http.Page;
import dev.formwork.web.internal.http.Reply;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One answer to an operator: the frame around a page, and its relative links. It has no script. */
final class Screen {
  private static final String POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  private static final String DOCUMENT =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s · Formwork</title>
      <link rel="icon" href="%2$sassets/icon.svg">
      <link rel="stylesheet" href="%2$sassets/formwork.css">
      <link rel="stylesheet" href="%2$sassets/admin.css">
      </head>
      <body>%3$s</body>
      </html>
      """;

  private static final String SIGN_IN =
      """
      <main class="fw-card sign-in">%s<h1>Sign in</h1>%s
      <form method="post" action="%s">
      <label for="token">Admin token</label>
      <input id="token" name="token" type="password" autocomplete="current-password" \
      aria-describedby="hint" required autofocus>
      <p id="hint" class="muted">It is in <code>etc/admin.token</code> in the server's home.</p>
      <input type="hidden" name="next" value="%s">
      <button type="submit">Sign in</button>
      </form></main>
      """;

  /** The parts of the navigation. */
  enum Section {
    FORMS("Forms", "admin"),
    BUNDLES("Bundles and rules", "admin/bundles"),
    DEPLOYMENTS("Deployments", "admin/deployments");

    private final String label;
    private final String path;

    Section(String label, String path) {
      this.label = label;
      this.path = path;
    }
  }

  private final Page page;
  private final String proof;

  /** A screen at a path, whose forms carry a session's proof. That is empty for a program. */
  Screen(String path, String proof) {
    this.page = new Page(path, "");
    this.proof = proof;
  }

  String link(String path, String text) {
    return link(path, text, "");
  }

  String link(String path, String text, String style) {
    return "<a class=\"%s\" href=\"%s\">%s</a>"
        .formatted(style, escape(page.link(path)), escape(text));
  }

  /** A form that posts some controls, with the proof that it came from here. */
  String form(String path, String controls) {
    return "<form method=\"post\" action=\"%s\"><input type=\"hidden\" name=\"proof\" value=\"%s\">%s</form>"
        .formatted(page.link(path), proof, controls);
  }

  Reply redirect(String path) {
    return new Reply(HttpStatus.SEE_OTHER_303, Map.of("Location", page.link(path)), "");
  }

  Reply show(Section section, String title, String content) {
    return show(HttpStatus.OK_200, section, title, content);
  }

  Reply show(int status, @Nullable Section section, String title, String content) {
    var tabs = new StringBuilder();
    for (Section each : Section.values()) {
      tabs.append(
          "<a href=\"%s\"%s>%s</a>"
              .formatted(
                  page.link(each.path),
                  each == section ? " aria-current=\"page\"" : "",
                  each.label));
    }
    String signOut =
        proof.isEmpty() ? "" : form("admin/sign-out", "<button class=\"quiet\">Sign out</button>");
    return document(
        status,
        title,
        "<header>%s<nav>%s</nav>%s</header><main><h1>%s</h1>%s</main>"
            .formatted(brand(), tabs, signOut, escape(title), content));
  }

  Reply signIn(String complaint, String next) {
    String notice = complaint.isEmpty() ? "" : Fragments.notice(Fragments.Tone.BAD, complaint);
    return document(
            HttpStatus.UNAUTHORIZED_401,
            "Sign in",
            SIGN_IN.formatted(brand(), notice, page.link("admin/sign-in"), escape(next)))
        .with(Map.of("WWW-Authenticate", "Bearer"));
  }

  private String brand() {
    return "<span class=\"brand\"><img src=\"%s\" alt=\"\">Formwork</span>"
        .formatted(page.link("assets/icon.svg"));
  }

  private Reply document(int status, String title, String body) {
    return Reply.of(
            status,
            "text/html;charset=utf-8",
            DOCUMENT.formatted(escape(title), page.link(""), body))
        .with(Map.of("Content-Security-Policy", POLICY));
  }
}
