package dev.formwork.web.internal.http;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.value.Json;
import dev.formwork.web.internal.markup.Html;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that cannot be served. The message is written for whoever sent it. */
public final class HttpFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(HttpFailure.class);

  private final int status;
  private final String detail;
  private final transient Map<String, String> headers;

  public HttpFailure(int status, String detail) {
    this(status, detail, Map.of());
  }

  public HttpFailure(int status, String detail, Map<String, String> headers) {
    super(detail, null, false, false);
    this.status = status;
    this.detail = detail;
    this.headers = headers;
  }

  /** A failure that is likely to pass. */
  public static HttpFailure unavailable(String detail) {
    return new HttpFailure(HttpStatus.SERVICE_UNAVAILABLE_503, detail, Map.of("Retry-After", "5"));
  }

  /** The answer for a path that no route has. */
  public static HttpFailure noSuchAddress() {
    return new HttpFailure(HttpStatus.NOT_FOUND_404, "There is nothing at this address.");
  }

  /** The answer for a method other than these, which are given as in the header {@code Allow}. */
  public static HttpFailure takesOnly(String methods) {
    return new HttpFailure(
        HttpStatus.METHOD_NOT_ALLOWED_405,
        "This address takes only " + methods + ".",
        Map.of("Allow", methods));
  }

  /** What to tell the sender of whatever a route has thrown. What is not their fault is logged. */
  public static HttpFailure of(Throwable thrown, String path) {
    Throwable cause = causeOf(thrown);
    if (cause instanceof HttpFailure known) {
      return known;
    }
    if (cause instanceof HttpException malformed) {
      return new HttpFailure(
          malformed.getCode(), "The request is malformed: " + malformed.getReason());
    }
    LOG.error("Could not answer a request for {}", path, Redacted.of(cause));
    return cause instanceof StoreException
        ? unavailable("The store cannot be read. The cause is in the log.")
        : new HttpFailure(
            HttpStatus.INTERNAL_SERVER_ERROR_500, "Something went wrong. The cause is in the log.");
  }

  /** Looks through the wrapper that a stage puts around its failure. */
  public static Throwable causeOf(Throwable thrown) {
    return thrown instanceof CompletionException
        ? Objects.requireNonNullElse(thrown.getCause(), thrown)
        : thrown;
  }

  /** For a program: problem details, as in RFC 9457. */
  public Reply asProblem() {
    return asProblem("");
  }

  /** The same with further members, given as JSON with a comma before each. */
  public Reply asProblem(String members) {
    String body =
        "{\"title\":%s,\"status\":%s,\"detail\":%s%s}"
            .formatted(
                Json.write(HttpStatus.getMessage(status)), status, Json.write(detail), members);
    return Reply.of(status, "application/problem+json", body).with(headers);
  }

  /** For a person who asked for this path. Each line of the message is a paragraph. */
  public Reply asPage(String path) {
    String title = status == HttpStatus.NOT_FOUND_404 ? "Not found" : HttpStatus.getMessage(status);
    String paragraphs =
        detail
            .lines()
            .map(line -> "<p>" + Html.escape(line) + "</p>")
            .collect(Collectors.joining());
    var page = new Page(path, title);
    String content =
        "<h1>%s</h1>%s<a class=\"fw-button\" href=\"%s\">See all forms</a>"
            .formatted(Html.escape(title), paragraphs, page.link(""));
    return page.plain(status, content).with(headers);
  }
}
