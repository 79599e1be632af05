package dev.formwork.web.internal.admin;

import dev.formwork.web.internal.admin.metrics.Metrics;
import dev.formwork.web.internal.api.AdminToken;
import dev.formwork.web.internal.guard.Bodies;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.URIUtil;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The door to {@code /admin} and {@code /metrics}: nothing behind it is reached without the token.
 *
 * <p>A program sends the token with each request. A browser posts it once and gets a session. Since
 * a browser sends its cookie by itself, a post on a session must also carry that session's proof,
 * and none is taken that the browser says came from another site.
 */
public final class Admin {
  private static final Logger LOG = LoggerFactory.getLogger(Admin.class);
  private static final Pattern SUBMISSIONS = Pattern.compile("/admin/submissions/([^/]+)");
  private static final Pattern EXPORT = Pattern.compile(SUBMISSIONS + "/export\\.(csv|jsonl)");
  private static final Pattern RETURNABLE =
      Pattern.compile("admin/(bundles|deployments|submissions/[\\w-][\\w%.-]{0,1000})");
  private static final Set<String> ACTIONS =
      Set.of("/admin/sign-in", "/admin/sign-out", "/admin/rollback");

  private final AdminToken token;
  private final Sessions sessions;
  private final Bodies bodies;
  private final Pages pages;

  @Inject
  Admin(AdminToken token, Sessions sessions, Bodies bodies, Pages pages) {
    this.token = token;
    this.sessions = sessions;
    this.bodies = bodies;
    this.pages = pages;
  }

  /** Whether a path is the operator's. */
  public static boolean owns(String path) {
    return path.equals("/admin") || path.startsWith("/admin/") || path.equals("/metrics");
  }

  /** Answers a request for a path that it {@linkplain #owns owns}. */
  public void handle(String path, Request request, Response response, Callback callback) {
    boolean program = token.isPresentedBy(request.getHeaders().get(HttpHeader.AUTHORIZATION));
    String session = program ? null : sessions.of(request).orElse(null);
    var screen = new Screen(path, session == null ? "" : sessions.proofOf(session));
    var call = new Call(path, request, program, session, screen);
    Matcher export = EXPORT.matcher(path);
    CompletionStage<Reply> reply;
    try {
      if (call.isAdmitted() && call.isRead() && export.matches()) {
        // Gathering columns is silent work. A write that the client does not take still times out.
        request.addIdleTimeoutListener(timeout -> false);
        pages.downloads().send(URIUtil.decodePath(export.group(1)), export.group(2), response);
        callback.succeeded();
        return;
      }
      reply = answer(call);
    } catch (IOException | RuntimeException e) {
      if (response.isCommitted()) {
        LOG.warn("An export was broken off: {}", e.toString());
        callback.failed(e);
        return;
      }
      response.reset();
      reply = CompletableFuture.failedStage(e);
    }
    reply
        .exceptionally(failure -> explain(failure, call))
        .thenAccept(answer -> answer.send(response, callback));
  }

  private CompletionStage<Reply> answer(Call call) {
    boolean action = ACTIONS.contains(call.path());
    boolean post = call.request().getMethod().equals("POST");
    if (call.path().equals("/metrics") && !call.program()) {
      throw AdminToken.demand();
    }
    if (!call.isAdmitted() && !(post && call.path().equals("/admin/sign-in"))) {
      String complaint = post ? "Nothing was changed, because you are not signed in." : "";
      return call.screen().signIn(complaint, returnable(call.path().substring(1))).now();
    }
    if (action && post) {
      return bodies.read(call.request(), body -> act(call, fieldsOf(body)).now());
    }
    if (!call.isRead()) {
      throw HttpFailure.takesOnly(action ? "POST" : "GET");
    }
    return (action ? call.screen().redirect("admin") : show(call)).now();
  }

  private Reply show(Call call) {
    Fields query = Request.extractQueryParameters(call.request());
    Screen screen = call.screen();
    Matcher form = SUBMISSIONS.matcher(call.path());
    if (form.matches()) {
      return pages
          .submissions()
          .show(screen, URIUtil.decodePath(form.group(1)), query.getValue("cursor"));
    }
    return switch (call.path()) {
      case "/metrics" -> pages.metrics().report();
      case "/admin", "/admin/" -> pages.forms().show(screen);
      case "/admin/bundles" -> pages.bundles().show(screen);
      case "/admin/deployments" -> pages.deployments().show(screen, query);
      default -> throw HttpFailure.noSuchAddress();
    };
  }

  private Reply act(Call call, Fields form) {
    String site = call.request().getHeaders().get("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      throw new HttpFailure(HttpStatus.FORBIDDEN_403, "Another site may not post to this address.");
    }
    if (call.path().equals("/admin/sign-in")) {
      return signIn(call, form);
    }
    String session = call.session();
    if (session != null && !sessions.isProvedBy(session, form.getValue("proof"))) {
      throw new HttpFailure(
          HttpStatus.FORBIDDEN_403, "That page is not from this session. Load it again and retry.");
    }
    if (call.path().equals("/admin/rollback")) {
      return pages.deployments().rollBack(call.screen(), form);
    }
    if (session != null) {
      sessions.end(session);
    }
    return call.screen().redirect("admin").with(Sessions.cookie("", call.request()));
  }

  private Reply signIn(Call call, Fields form) {
    String next = returnable(form.getValue("next"));
    if (!token.isPresentedBy("Bearer " + Objects.requireNonNullElse(form.getValue("token"), ""))) {
      return call.screen().signIn("That is not the admin token.", next);
    }
    LOG.info("An operator signed in from {}", Request.getRemoteAddr(call.request()));
    return call.screen().redirect(next).with(Sessions.cookie(sessions.begin(), call.request()));
  }

  private static String returnable(@Nullable String path) {
    return path != null && RETURNABLE.matcher(path).matches() ? path : "admin";
  }

  private static Fields fieldsOf(String body) {
    var fields = new Fields(true);
    try {
      UrlEncoded.decodeUtf8To(body, 0, body.length(), fields);
    } catch (IllegalArgumentException | IllegalStateException e) {
      // The cause is left out, since it may quote the token.
      throw new HttpFailure(HttpStatus.BAD_REQUEST_400, "The body must be a URL-encoded form.");
    }
    return fields;
  }

  private static Reply explain(Throwable thrown, Call call) {
    HttpFailure failure = HttpFailure.of(thrown, call.path());
    Reply problem = failure.asProblem();
    if (call.session() == null || call.path().equals("/metrics")) {
      return problem;
    }
    String notice = Fragments.notice(Fragments.Tone.BAD, String.valueOf(failure.getMessage()));
    Reply page =
        call.screen().show(problem.status(), null, HttpStatus.getMessage(problem.status()), notice);
    return new Reply(page.status(), problem.headers(), page.body()).with(page.headers());
  }

  /** What is behind the door. */
  record Pages(
      FormsPage forms,
      BundlesPage bundles,
      DeploymentsPage deployments,
      SubmissionsPage submissions,
      Downloads downloads,
      Metrics metrics) {
    @Inject
    Pages {}
  }

  private record Call(
      String path, Request request, boolean program, @Nullable String session, Screen screen) {
    boolean isAdmitted() {
      return program || session != null;
    }

    boolean isRead() {
      return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }
  }
}
