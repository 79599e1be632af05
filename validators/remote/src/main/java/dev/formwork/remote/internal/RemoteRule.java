package dev.formwork.remote.internal;

import dev.formwork.form.Verdict;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.AsyncRule;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Input;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Timers;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code remote="users"}: asks a configured HTTP endpoint.
 *
 * <p>A check waits out the debounce on the form's clock, sends, and waits for the time-out. However
 * its answer ends, cancellation by the next keystroke included, the timers and the request end too.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The dependent stages only tidy up.
public final class RemoteRule implements AsyncRule {
  private static final int MAX_LENGTH = 1000;

  private final Function<String, Optional<String>> settings;
  private @Nullable HttpClient client;

  /** Makes the rule. */
  public RemoteRule(Function<String, Optional<String>> settings) {
    this.settings = settings;
  }

  @Override
  public String name() {
    return "remote";
  }

  /** Other frameworks mark elements with {@code data-remote="true"}. */
  @Override
  public boolean appliesTo(Declaration field) {
    return field.has(name())
        && !Set.of("true", "false").contains(Values.display(field.attribute(name())));
  }

  /** Leaves room for the longest debounce and time-out; each check keeps its own time. */
  @Override
  public Duration timeout() {
    return Duration.ofMillis(3L * Endpoint.MAX_MILLIS);
  }

  @Override
  public CompletionStage<Verdict> check(Input input) {
    Endpoint endpoint = Endpoint.named(input.parameter(String.class).orElse(""), settings);
    String value = input.text();
    if (value.length() > MAX_LENGTH || !endpoint.canAsk(value)) {
      return CompletableFuture.completedFuture(Verdict.invalid());
    }
    HttpRequest request =
        HttpRequest.newBuilder(endpoint.uriFor(value))
            .header("Accept", "application/json")
            .header("Accept-Language", input.language().toLanguageTag())
            .build();
    CompletableFuture<Verdict> answer = new CompletableFuture<>();
    Timers timers = input.field().scope().digest().timers();
    String late = "gave no answer within " + endpoint.timeout().toMillis() + " ms";
    Registration start =
        timers.schedule(endpoint.debounce(), () -> send(endpoint, request, answer));
    Registration alarm =
        timers.schedule(
            endpoint.debounce().plus(endpoint.timeout()),
            () -> answer.completeExceptionally(endpoint.failure(late)));
    answer.whenComplete(
        (verdict, failure) -> {
          start.remove();
          alarm.remove();
        });
    return answer;
  }

  private void send(Endpoint endpoint, HttpRequest request, CompletableFuture<Verdict> answer) {
    CompletableFuture<HttpResponse<String>> exchange =
        client().sendAsync(request, head -> new BoundedBody());
    answer.whenComplete((verdict, failure) -> exchange.cancel(true));
    exchange.whenComplete(
        (response, failure) -> {
          if (failure != null) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            answer.completeExceptionally(endpoint.failure("failed: " + cause));
            return;
          }
          try {
            answer.complete(verdictOf(endpoint, response));
          } catch (RuntimeException unreadable) {
            answer.completeExceptionally(unreadable);
          }
        });
  }

  private static Verdict verdictOf(Endpoint endpoint, HttpResponse<String> response) {
    if (response.statusCode() != 200) {
      throw endpoint.failure("answered with status " + response.statusCode());
    }
    Object body;
    try {
      body = Json.parse(response.body());
    } catch (FormworkException malformed) {
      throw endpoint.failure("did not answer in JSON: " + malformed.getMessage());
    }
    Map<?, ?> members = body instanceof Map<?, ?> object ? object : Map.of();
    if (!((members.isEmpty() ? body : members.get("valid")) instanceof Boolean valid)) {
      throw endpoint.failure("must answer true, false or {\"valid\": true or false}");
    }
    return members.get("message") instanceof String reason && !reason.isBlank()
        ? Verdict.of(valid).variant("explained").with("reason", reason)
        : Verdict.of(valid);
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NEVER)
              .build();
    }
    return client;
  }
}
