package dev.formwork.web.internal.live;

import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.Visitor;
import dev.formwork.web.internal.http.Language;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * A page that asks for its form, which this process may never have seen.
 *
 * @param client the name under which the page numbers its events
 * @param restart the form's name, if the page still has every event since the form was blank
 * @param stamp that of the page's HTML, if the page still shows just that
 */
record ConnectRequest(
    String formId,
    String client,
    Visitor visitor,
    Language language,
    @Nullable String restart,
    @Nullable String stamp) {
  /** What has become of the form. */
  sealed interface Finding {}

  record Open(OpenForm form) implements Finding {}

  record Submitted(String submissionId) implements Finding {}

  record Gone() implements Finding {}

  /** Looks in memory, among the drafts and among the submissions, and last starts afresh. */
  CompletionStage<Finding> seek(Forms forms) {
    return forms
        .resume(formId, visitor)
        .thenCompose(form -> form.isPresent() ? known(findingOf(form)) : withoutDraft(forms));
  }

  private CompletionStage<Finding> withoutDraft(Forms forms) {
    return forms
        .submissionOf(formId, visitor)
        .thenCompose(id -> id.isPresent() ? known(new Submitted(id.get())) : afresh(forms));
  }

  private CompletionStage<Finding> afresh(Forms forms) {
    return restart == null
        ? known(new Gone())
        : forms.restart(formId, restart, visitor).thenApply(ConnectRequest::findingOf);
  }

  private static Finding findingOf(Optional<OpenForm> form) {
    return form.<Finding>map(Open::new).orElseGet(Gone::new);
  }

  private static CompletionStage<Finding> known(Finding finding) {
    return CompletableFuture.completedStage(finding);
  }
}
