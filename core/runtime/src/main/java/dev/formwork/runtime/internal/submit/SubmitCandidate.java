package dev.formwork.runtime.internal.submit;

import dev.formwork.form.Control;
import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.FormData;
import dev.formwork.runtime.internal.binding.Passwords;
import dev.formwork.runtime.internal.catalogue.FormAttributes;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.view.ViewElement;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form element that is up for submitting. Good for one turn of its queue.
 *
 * @param element the {@code form}, or the view's root if there is none
 * @param plugins the plugins that its fields are using
 * @param missing names what the view as a whole needs and does not have
 */
public record SubmitCandidate(
    FormSummary form,
    @Nullable String user,
    ViewElement element,
    Passwords passwords,
    Snapshot plugins,
    Supplier<List<String>> missing) {

  boolean isPending() {
    return elements()
        .flatMap(each -> Stream.<Control>concat(each.form().stream(), each.model().stream()))
        .anyMatch(Control::isPending);
  }

  /** Why it cannot be accepted, if it cannot. */
  public Optional<SubmitOutcome> objection() {
    return Objections.to(element, missing.get());
  }

  PendingSubmission pack(String key) {
    List<BoundField> fields = BoundField.allIn(element);
    FormData data = FormData.of(fields, passwords.among(fields));
    List<Plugin> rules =
        elements()
            .flatMap(each -> each.model().stream())
            .<Plugin>flatMap(model -> model.plugins().stream())
            .toList();
    return new PendingSubmission(
        form, user, data, plugins.versionsOf(rules), key, isStored(), null);
  }

  /** The attribute counts on the form, around it, and in a template without one, at the top. */
  private boolean isStored() {
    Stream<ViewElement> places =
        element.parent().isPresent()
            ? Stream.iterate(Optional.of(element), Optional::isPresent, at -> at.get().parent())
                .map(Optional::get)
            : element.children().stream()
                .filter(ViewElement.class::isInstance)
                .map(ViewElement.class::cast);
    return places
        .flatMap(at -> at.attributes().entrySet().stream())
        .noneMatch(FormAttributes::refusesStoring);
  }

  private Stream<ViewElement> elements() {
    return Stream.concat(Stream.of(element), element.descendants());
  }
}
