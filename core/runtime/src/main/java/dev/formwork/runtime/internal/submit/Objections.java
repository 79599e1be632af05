package dev.formwork.runtime.internal.submit;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.Validity;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.message.Messages;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.binding.Field;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What stands in the way of accepting a form. Every rendered control is asked, and not only the
 * form controller, because every one's value would be stored.
 */
final class Objections {
  private final List<FieldError> broken = new ArrayList<>();
  private final List<FieldError> unchecked = new ArrayList<>();

  private Objections() {}

  static Optional<SubmitOutcome> to(ViewElement form) {
    Objections found = new Objections();
    Labels labels = new Labels(form);
    for (Field field : Field.allIn(form)) {
      if (!field.model().isValid()) {
        found.add(field.model(), field.path().toString(), labels.of(field));
        found.addUnanswered(field.model(), field.path().toString(), labels.of(field));
      }
    }
    List<FormController> forms =
        Stream.concat(Stream.of(form), form.descendants())
            .flatMap(element -> element.form().stream())
            .toList();
    forms.forEach(each -> found.add(each, "", labelOf(each)));
    if (found.broken.isEmpty() && found.unchecked.isEmpty()) {
      forms.stream().filter(each -> !each.isValid()).findFirst().ifPresent(found::addUnexplained);
    }
    return found.outcome();
  }

  private Optional<SubmitOutcome> outcome() {
    if (!broken.isEmpty()) {
      return Optional.of(new SubmitOutcome.Refused(broken));
    }
    return unchecked.isEmpty()
        ? Optional.empty()
        : Optional.of(new SubmitOutcome.Unchecked(unchecked));
  }

  private void add(Control control, String path, String label) {
    control.violations().forEach(violation -> add(control, violation, path, label));
  }

  private void addUnanswered(Control control, String path, String label) {
    control
        .validities()
        .forEach(
            (rule, validity) -> {
              if (validity == Validity.PENDING) {
                add(control, new Violation(rule, Verdict.unchecked()), path, label);
              }
            });
  }

  /** A form can be held invalid by something that is not among the controls inside it. */
  private void addUnexplained(FormController form) {
    form.errors()
        .forEach(rule -> add(form, new Violation(rule, Verdict.invalid()), "", labelOf(form)));
    addUnanswered(form, "", labelOf(form));
  }

  private void add(Control control, Violation violation, String path, String label) {
    if (!violation.isWarning()) {
      (violation.isUnchecked() ? unchecked : broken)
          .add(
              new FieldError(path, violation.rule(), Messages.describe(control, violation, label)));
    }
  }

  private static String labelOf(FormController form) {
    return Messages.labelOf(form.name().isEmpty() ? "form" : form.name());
  }
}
