package dev.formwork.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.markup.Html;
import java.net.URLEncoder;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The document around some content, and the content security policy that goes with it.
 *
 * <p>Every link is relative, so the server need not know under which prefix a proxy shows it.
 */
public final class Page {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int NONCE_BYTES = 18;

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-%s'; img-src 'self' data:;"
          + " font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'self'";

  private static final String DOCUMENT =
      """
      <!DOCTYPE html>
      <html %s>
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <link rel="icon" href="%s">
      <link rel="stylesheet" href="%s">
      %s</head>
      <body>
      <main class="fw-card">%s</main>
      %s</body>
      </html>
      """;

  private static final String LIVE_REGIONS =
      """
      <div class="fw-outcome" aria-live="assertive"></div>
      <noscript><div class="fw-refusal"><p>%s</p></div></noscript>
      """;

  private final String toRoot;
  private final String title;
  private final String nonce;

  /** Begins the page that is served at this path. */
  public Page(String path, String title) {
    int depth = (int) path.chars().filter(c -> c == '/').count() - 1;
    this.toRoot = depth > 0 ? "../".repeat(depth) : "./";
    this.title = title;
    byte[] bytes = new byte[NONCE_BYTES];
    RANDOM.nextBytes(bytes);
    this.nonce = Base64.getUrlEncoder().encodeToString(bytes);
  }

  /** A name as one segment of a path or one value of a query. */
  public static String encode(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** The address, from this page, of a path that starts below the server's root. */
  public String link(String path) {
    return toRoot + path;
  }

  /** What a style element must carry for the policy to let it through. */
  public String nonce() {
    return nonce;
  }

  /** The page around content that does not change. */
  public Reply plain(int status, String content) {
    return reply(status, Language.ENGLISH, "", content, "");
  }

  /** The page around a form, with the client and the places where the client speaks. */
  public Reply live(String content, Language language) {
    String script =
        "<script type=\"module\" src=\"%s\" nonce=\"%s\"></script>\n"
            .formatted(link("assets/main.js"), nonce);
    return reply(
        HttpStatus.OK_200,
        language,
        script,
        content + LIVE_REGIONS.formatted(Html.escape(language.say(Phrase.NOSCRIPT))),
        "<div class=\"fw-notice\" role=\"status\"%s></div>\n".formatted(offlineWords(language)));
  }

  /** What the client must be able to say without asking the server. */
  private static String offlineWords(Language language) {
    return Stream.of(Phrase.OFFLINE, Phrase.EXPIRED, Phrase.REOPEN, Phrase.OVERSIZED)
        .map(each -> " data-%s=\"%s\"".formatted(each.id(), Html.escape(language.say(each))))
        .collect(Collectors.joining());
  }

  private Reply reply(int status, Language language, String head, String content, String foot) {
    String document =
        DOCUMENT.formatted(
            language.htmlAttributes(),
            Html.escape(title),
            link("assets/icon.svg"),
            link("assets/formwork.css"),
            head,
            content,
            foot);
    return Reply.of(status, "text/html;charset=utf-8", document)
        .with(Map.of("Content-Security-Policy", POLICY.formatted(nonce)));
  }
}
