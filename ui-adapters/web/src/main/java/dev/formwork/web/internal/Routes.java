package dev.formwork.web.internal;

import dev.formwork.web.internal.admin.Admin;
import dev.formwork.web.internal.api.ApiDescription;
import dev.formwork.web.internal.api.DocumentRoutes;
import dev.formwork.web.internal.api.Health;
import dev.formwork.web.internal.api.SubmissionRoutes;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import dev.formwork.web.internal.live.SocketEndpoint;
import dev.formwork.web.internal.page.Assets;
import dev.formwork.web.internal.page.FormPage;
import dev.formwork.web.internal.page.IndexPage;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;

/** Sends each request to the code that answers it, and turns whatever goes wrong into a reply. */
final class Routes extends Handler.Abstract {
  private static final String NAME = "([^/]+)";
  private static final Pattern SOCKET = Pattern.compile("/live/" + NAME);
  private static final Pattern FOR_PROGRAMS = Pattern.compile("/(api|live|health)(/|$)");

  private final List<Route> routes;
  private final SocketEndpoint sockets;
  private final Admin admin;

  @Inject
  Routes(
      IndexPage index,
      FormPage form,
      Assets assets,
      SubmissionRoutes submissions,
      DocumentRoutes documents,
      ApiDescription description,
      Health health,
      Admin admin,
      SocketEndpoint sockets) {
    this.sockets = sockets;
    this.admin = admin;
    this.routes =
        List.of(
            get("/", (request, name) -> index.show(request).now()),
            get("/forms/" + NAME, form::open),
            get("/assets/" + NAME, (request, name) -> assets.serve(request, name).now()),
            get("/api/openapi.json", (request, name) -> description.openApi(request).now()),
            get("/api/forms", (request, name) -> description.forms(request).now()),
            new Route(
                "POST", Pattern.compile("/api/forms/" + NAME + "/validate"), documents::validate),
            new Route(
                "POST", Pattern.compile("/api/forms/" + NAME + "/submissions"), documents::submit),
            get("/health", (request, name) -> health.report().now()),
            get(
                "/api/forms/" + NAME + "/submissions",
                (request, name) -> submissions.list(request, name).now()));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String path = Request.getPathInContext(request);
    CompletionStage<Reply> reply;
    try {
      if (Admin.owns(path)) {
        admin.handle(path, request, response, callback);
        return true;
      }
      Matcher socket = SOCKET.matcher(path);
      if (socket.matches()) {
        sockets.upgrade(socket.group(1), request, response, callback);
        return true;
      }
      reply = route(request, path);
    } catch (RuntimeException e) {
      reply = CompletableFuture.failedStage(e);
    }
    reply
        .exceptionally(failure -> explain(failure, path))
        .thenAccept(answer -> answer.send(response, callback));
    return true;
  }

  private CompletionStage<Reply> route(Request request, String path) {
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    List<String> allowed = new ArrayList<>();
    for (Route route : routes) {
      Matcher match = route.path().matcher(path);
      if (match.matches()) {
        if (route.method().equals(method)) {
          return route
              .action()
              .answer(request, match.groupCount() == 0 ? "" : URIUtil.decodePath(match.group(1)));
        }
        allowed.add(route.method());
      }
    }
    throw allowed.isEmpty()
        ? HttpFailure.noSuchAddress()
        : HttpFailure.takesOnly(String.join(", ", allowed));
  }

  private static Reply explain(Throwable thrown, String path) {
    HttpFailure failure = HttpFailure.of(thrown, path);
    boolean forProgram = FOR_PROGRAMS.matcher(path).lookingAt();
    return forProgram ? failure.asProblem() : failure.asPage(path);
  }

  private static Route get(String path, Action action) {
    return new Route("GET", Pattern.compile(path), action);
  }

  private record Route(String method, Pattern path, Action action) {}

  /** Answers a request, given the name in its path. */
  private interface Action {
    CompletionStage<Reply> answer(Request request, String name);
  }
}
