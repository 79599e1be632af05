package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;

/**
 * The built distribution, serving a home on a free port.
 *
 * <pre>{@code
 * try (Server server = Server.start()) {
 *   server.deploy("hello.html", "<input ng-model='name'>");
 *   server.await("the form is served", () -> server.get("/forms/hello").statusCode() == 200);
 * }
 * }</pre>
 *
 * <p>Starting one takes seconds, so the tests of a class usually share it.
 */
public final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("running at (http://\\S+)\\R");

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Scratch scratch;
  private final Path home;
  private Run run;
  private URI address;

  private Server(Scratch scratch, Path home, Run run) {
    this.scratch = scratch;
    this.home = home;
    this.run = run;
    try {
      awaitAddress();
    } catch (AssertionError e) {
      close();
      throw e;
    }
  }

  /** Serves an empty temporary home. */
  public static Server start() {
    Scratch scratch = new Scratch();
    Path home = scratch.resolve("home");
    return new Server(scratch, home, serve(home, 0));
  }

  /** Serves an empty temporary home, with more environment variables. */
  public static Server with(Map<String, String> environment) {
    Scratch scratch = new Scratch();
    Path home = scratch.resolve("home");
    return new Server(scratch, home, Run.with(environment, "serve", "--home", home, "--port", 0));
  }

  /** Serves this home, and leaves it behind. */
  public static Server start(Path home) {
    return new Server(new Scratch(), home, serve(home, 0));
  }

  /** Starts as a new user does, with no command and no home, which brings the examples. */
  public static Server withExamples() {
    Scratch scratch = new Scratch();
    Path home = scratch.resolve("home");
    return new Server(scratch, home, serveByDefault(home));
  }

  /** Starts with no arguments but the port, where this folder is the default home. */
  public static Server onDefaultHome(Path home) {
    return new Server(new Scratch(), home, serveByDefault(home));
  }

  private static Run serveByDefault(Path home) {
    return Run.with(Map.of("FORMWORK_DEFAULT_HOME", home.toString()), "--port", 0);
  }

  private static Run serve(Path home, int port) {
    return Run.of("serve", "--home", home, "--port", port);
  }

  private void awaitAddress() {
    await("it prints its address", () -> !run.isAlive() || ADDRESS.matcher(run.out()).find());
    Matcher printed = ADDRESS.matcher(run.out());
    if (!printed.find()) {
      throw new AssertionError("The server did not start. Its log:\n" + log());
    }
    address = URI.create(printed.group(1));
  }

  public Path home() {
    return home;
  }

  /** The address of a path such as {@code /forms/signup}. */
  public URI uri(String path) {
    return address.resolve(path);
  }

  /** The log since the last start. */
  public String log() {
    return run.err();
  }

  /** Writes a file into {@code deploy/}. It takes effect a moment later. */
  public Path deploy(String name, String text) {
    return deploy(name, text.getBytes(UTF_8));
  }

  public Path deploy(String name, byte[] content) {
    try {
      return Files.write(home.resolve("deploy").resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public HttpResponse<String> get(String path) {
    return send(HttpRequest.newBuilder(uri(path)));
  }

  /** Like {@link #get}, with the admin token. */
  public HttpResponse<String> getAsAdmin(String path) {
    try {
      String token = Files.readString(home.resolve("etc/admin.token")).strip();
      return send(HttpRequest.newBuilder(uri(path)).header("Authorization", "Bearer " + token));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The data of a form's one submission, which must have this id, as the API gives it. */
  public Object onlySubmission(String form, String id) {
    var page = (Map<?, ?>) Json.parse(getAsAdmin("/api/forms/" + form + "/submissions").body());
    List<?> items = (List<?>) page.get("items");
    assertThat(items).hasSize(1);
    var submission = (Map<?, ?>) items.get(0);
    assertThat(submission.get("id")).isEqualTo(id);
    return submission.get("data");
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return client.send(
          request.timeout(Run.PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException("The request failed. The server's log:\n" + log(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Waits until the log holds this text. */
  public void awaitLog(String text) {
    await("the log says \"" + text + "\"", () -> log().contains(text));
  }

  /** Waits for a condition, and fails with the log if it never comes. */
  public void await(String what, BooleanSupplier condition) {
    try {
      Awaitility.await()
          .atMost(Run.PATIENCE)
          .pollInterval(Duration.ofMillis(25))
          .pollInSameThread()
          .until(condition::getAsBoolean);
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("Waited in vain until " + what + ". The log:\n" + log(), e);
    }
  }

  /** Sends SIGTERM, and returns the exit status. */
  public int stop() {
    return run.terminate();
  }

  /** Sends SIGKILL. */
  public void kill() {
    run.kill();
  }

  /** Stops the server if it is running, and starts it on the same home and port. */
  public void restart() {
    stop();
    run.close();
    run = serve(home, address.getPort());
    awaitAddress();
  }

  @Override
  public void close() {
    run.close();
    scratch.close();
  }
}
