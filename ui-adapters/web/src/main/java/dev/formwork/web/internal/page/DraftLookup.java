package dev.formwork.web.internal.page;

import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.web.internal.guard.BrowserKey;
import dev.formwork.web.internal.http.HttpFailure;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the draft that a request for a form goes on with: none for {@code ?new}, the one named by
 * {@code ?draft=ID}, and else the browser's latest. A page that has been edited adds {@code
 * ?resume=ID} to its own address, which gives that draft if there still is one, and else none.
 */
final class DraftLookup {
  private static final Logger LOG = LoggerFactory.getLogger(DraftLookup.class);
  private static final Pattern ID = Pattern.compile("[\\w-]{1,64}");

  private final Forms forms;

  DraftLookup(Forms forms) {
    this.forms = forms;
  }

  CompletionStage<Optional<OpenForm>> find(
      Request request, String name, Visitor visitor, BrowserKey key) {
    Fields query = Request.extractQueryParameters(request);
    String id = query.getValue("draft");
    if (id != null) {
      return named(id, name, visitor);
    }
    String own = query.getValue("resume");
    if (own != null) {
      return ID.matcher(own).matches() ? ifPossible(name, forms.resume(own, visitor)) : nothing();
    }
    return key.known() && query.get("new") == null ? latest(name, visitor) : nothing();
  }

  private CompletionStage<Optional<OpenForm>> named(String id, String name, Visitor visitor) {
    return (ID.matcher(id).matches() ? forms.resume(id, visitor) : nothing())
        .handle(
            (found, failure) -> {
              if (failure != null) {
                throw HttpFailure.unavailable("This draft cannot be opened now. It has been kept.");
              }
              if (found.filter(form -> form.form().name().equals(name)).isEmpty()) {
                throw new HttpFailure(
                    HttpStatus.NOT_FOUND_404,
                    "This draft has been submitted, has expired, or was saved in another browser.");
              }
              return found;
            });
  }

  private CompletionStage<Optional<OpenForm>> latest(String name, Visitor visitor) {
    return ifPossible(
        name,
        forms
            .latestDraft(name, visitor)
            .thenCompose(
                draft -> draft.isEmpty() ? nothing() : forms.resume(draft.get().id(), visitor)));
  }

  /** A draft that cannot be had must not keep its owner from the form itself. */
  private static CompletionStage<Optional<OpenForm>> ifPossible(
      String name, CompletionStage<Optional<OpenForm>> resumed) {
    return resumed
        .thenApply(found -> found.filter(form -> form.form().name().equals(name)))
        .exceptionally(
            failure -> {
              LOG.warn(
                  "Opening {} without looking further for a draft: {}", name, failure.getMessage());
              return Optional.empty();
            });
  }

  private static CompletionStage<Optional<OpenForm>> nothing() {
    return CompletableFuture.completedStage(Optional.empty());
  }
}
