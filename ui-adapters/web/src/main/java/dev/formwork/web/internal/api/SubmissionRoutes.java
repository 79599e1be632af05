package dev.formwork.web.internal.api;

import dev.formwork.runtime.Forms;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import dev.formwork.value.Json;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a form's submissions back, a page at a time, for whoever has the admin token. */
public final class SubmissionRoutes {
  private static final Logger LOG = LoggerFactory.getLogger(SubmissionRoutes.class);
  private static final int DEFAULT_LIMIT = 100;
  private static final Pattern LIMIT = Pattern.compile("[0-9]{1,9}");
  private static final String ITEM =
      "{\"id\":%s,\"submittedAt\":\"%s\",\"user\":%s,\"formVersion\":%s,\"ruleVersions\":%s,\"data\":%s}";

  private final AdminToken token;
  private final Forms forms;
  private final Dynamic<SubmissionStore> store;

  @Inject
  SubmissionRoutes(AdminToken token, Forms forms, Dynamic<SubmissionStore> store) {
    this.token = token;
    this.forms = forms;
    this.store = store;
  }

  /** Takes {@code limit}, and as {@code cursor} the {@code next} of the page before. */
  public Reply list(Request request, String form) {
    if (!token.isPresentedBy(request.getHeaders().get(HttpHeader.AUTHORIZATION))) {
      throw AdminToken.demand();
    }
    Fields query = Request.extractQueryParameters(request);
    String cursor = query.getValue("cursor");
    SubmissionPage page = read(form, cursor, limit(query.getValue("limit")));
    // Submissions outlive their form, so only a name that has neither is unknown.
    if (cursor == null && page.items().isEmpty() && forms.describe(form).isEmpty()) {
      throw new HttpFailure(HttpStatus.NOT_FOUND_404, "There is no form named \"" + form + "\".");
    }
    String items =
        page.items().stream().map(SubmissionRoutes::item).collect(Collectors.joining(","));
    return Reply.json("{\"items\":[" + items + "],\"next\":" + Json.write(page.next()) + "}");
  }

  private SubmissionPage read(String form, @Nullable String cursor, int limit) {
    try {
      return store
          .current()
          .orElseThrow(() -> HttpFailure.unavailable("The store is not open."))
          .oldestFirst(form, cursor, limit);
    } catch (IllegalArgumentException e) {
      throw new HttpFailure(HttpStatus.BAD_REQUEST_400, String.valueOf(e.getMessage()));
    } catch (StoreException e) {
      LOG.warn("Could not read the submissions of {}", form, e);
      throw HttpFailure.unavailable("The store cannot be read. The cause is in the log.");
    }
  }

  private static int limit(@Nullable String text) {
    if (text == null) {
      return DEFAULT_LIMIT;
    }
    int limit = LIMIT.matcher(text).matches() ? Integer.parseInt(text) : 0;
    if (limit < 1 || limit > SubmissionStore.MAX_PAGE_SIZE) {
      throw new HttpFailure(
          HttpStatus.BAD_REQUEST_400,
          "\"limit\" must be a whole number from 1 to %s, not \"%s\"."
              .formatted(SubmissionStore.MAX_PAGE_SIZE, text));
    }
    return limit;
  }

  /** A submission as one line of JSON. */
  public static String item(Submission submission) {
    return ITEM.formatted(
        Json.write(submission.id()),
        submission.submittedAt(),
        Json.write(submission.user()),
        Json.write(submission.formVersion()),
        Json.write(new TreeMap<>(submission.ruleVersions())),
        submission.data());
  }
}
