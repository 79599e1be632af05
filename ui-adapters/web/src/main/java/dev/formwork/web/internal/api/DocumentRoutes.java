package dev.formwork.web.internal.api;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.value.Json;
import dev.formwork.value.JsonException;
import dev.formwork.value.ModelObject;
import dev.formwork.web.internal.guard.Bodies;
import dev.formwork.web.internal.guard.Visitors;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes to which programs post documents. */
public final class DocumentRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(DocumentRoutes.class);
  private static final String JSON = "application/json";
  private static final Pattern JSON_TYPE =
      Pattern.compile("(?i)application/([\\w.-]+\\+)?json\\s*(;.*)?");
  private static final int MAX_KEY_LENGTH = 255;

  private final Forms forms;
  private final Visitors visitors;
  private final Bodies bodies;

  @Inject
  DocumentRoutes(Forms forms, Visitors visitors, Bodies bodies) {
    this.forms = forms;
    this.visitors = visitors;
    this.bodies = bodies;
  }

  /** Answers 200 with the verdict, whatever that is. */
  public CompletionStage<Reply> validate(Request request, String form) {
    Visitor visitor = admit(request, form);
    return read(request, json -> forms.documents().validate(form, json, visitor))
        .thenApply(assessment -> Reply.json("{" + verdict(assessment) + "}"));
  }

  /** Answers 201 once the submission is durable. */
  public CompletionStage<Reply> submit(Request request, String form) {
    Visitor visitor = admit(request, form);
    String key = keyOf(request);
    return read(request, json -> forms.documents().submit(form, json, visitor, key))
        .thenApply(DocumentRoutes::outcome);
  }

  /** No page of another site can post this type unasked, so none can post in a user's name. */
  private Visitor admit(Request request, String form) {
    if (forms.describe(form).isEmpty()) {
      throw new HttpFailure(HttpStatus.NOT_FOUND_404, "There is no form named \"" + form + "\".");
    }
    Visitor visitor = visitors.allowedOn(request, form);
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    if (type == null || !JSON_TYPE.matcher(type).matches()) {
      throw new HttpFailure(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "Send the document with \"Content-Type: application/json\".",
          Map.of("Accept-Post", JSON));
    }
    return visitor;
  }

  private static @Nullable String keyOf(Request request) {
    String key = request.getHeaders().get("Idempotency-Key");
    if (key != null && (key.isBlank() || key.length() > MAX_KEY_LENGTH)) {
      throw new HttpFailure(
          HttpStatus.BAD_REQUEST_400,
          "The header Idempotency-Key must have 1 to " + MAX_KEY_LENGTH + " characters.");
    }
    return key;
  }

  private CompletionStage<Assessment> read(
      Request request, Function<String, CompletionStage<Assessment>> work) {
    return bodies
        .read(request, work)
        .exceptionallyCompose(failure -> CompletableFuture.failedStage(explain(failure)));
  }

  private static Throwable explain(Throwable thrown) {
    Throwable cause = HttpFailure.causeOf(thrown);
    if (cause instanceof JsonException json) {
      return new HttpFailure(
          HttpStatus.BAD_REQUEST_400,
          "The body cannot be read as JSON at line %s, column %s: %s"
              .formatted(json.line(), json.column(), json.reason()));
    }
    if (cause instanceof StoreException) {
      LOG.error("An idempotency key could not be looked up: {}", cause.getMessage());
      return notStored();
    }
    String detail = String.valueOf(cause.getMessage());
    return switch (FormworkException.codeOf(cause)) {
      case Documents.NOT_AN_OBJECT -> new HttpFailure(HttpStatus.BAD_REQUEST_400, detail);
      case Documents.TOO_MANY_ROWS -> new HttpFailure(HttpStatus.PAYLOAD_TOO_LARGE_413, detail);
      case Documents.KEY_REUSED, Documents.UNSETTLED ->
          new HttpFailure(HttpStatus.UNPROCESSABLE_ENTITY_422, detail);
      case Forms.UNKNOWN_FORM -> new HttpFailure(HttpStatus.NOT_FOUND_404, detail);
      case Forms.FORBIDDEN -> new HttpFailure(HttpStatus.FORBIDDEN_403, detail);
      case Forms.TOO_MANY_FORMS -> HttpFailure.unavailable(detail);
      default -> cause;
    };
  }

  private static Reply outcome(Assessment assessment) {
    SubmitOutcome outcome = assessment.outcome();
    if (outcome instanceof SubmitOutcome.Stored stored) {
      String body = "{\"id\":" + Json.write(stored.id()) + "," + remarks(assessment) + "}";
      return Reply.of(HttpStatus.CREATED_201, JSON, body);
    }
    if (outcome instanceof SubmitOutcome.Handled) {
      return Reply.json("{\"id\":null," + remarks(assessment) + "}");
    }
    if (outcome instanceof SubmitOutcome.Refused) {
      return Reply.of(HttpStatus.UNPROCESSABLE_ENTITY_422, JSON, "{" + verdict(assessment) + "}");
    }
    if (outcome instanceof SubmitOutcome.Unchecked) {
      return HttpFailure.unavailable("A rule could not be checked, so nothing was stored.")
          .asProblem("," + verdict(assessment));
    }
    throw notStored();
  }

  private static HttpFailure notStored() {
    return HttpFailure.unavailable(
        "The store or a handler has failed; the cause is in the log. Please try again.");
  }

  private static String verdict(Assessment assessment) {
    return "\"valid\":"
        + assessment.isValid()
        + (assessment.outcome() instanceof SubmitOutcome.Unchecked ? ",\"unchecked\":true" : "")
        + ",\"errors\":"
        + list(assessment.errors())
        + ","
        + remarks(assessment);
  }

  private static String remarks(Assessment assessment) {
    return "\"warnings\":"
        + list(assessment.warnings())
        + ",\"ignored\":"
        + Json.write(assessment.ignored());
  }

  private static String list(List<FieldError> errors) {
    return Json.write(
        errors.stream()
            .map(
                each ->
                    ModelObject.of(
                        "path", each.path(), "rule", each.rule(), "message", each.message()))
            .toList());
  }
}
