package dev.formwork.runtime.internal.submit;

import dev.formwork.form.Control;
import dev.formwork.form.Validity;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.message.Messages;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.view.ViewElement;
import dev.formwork.wording.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What stands in the way of accepting a form. Every rendered control is asked, and not only the
 * form controller, because every one's value would be stored.
 */
final class Objections {
  private final List<FieldError> broken = new ArrayList<>();
  private final List<FieldError> unchecked = new ArrayList<>();
  private final Wording wording;

  private Objections(Wording wording) {
    this.wording = wording;
  }

  static Optional<SubmitOutcome> to(ViewElement form, List<String> missing) {
    Objections found = new Objections(Wording.of(form));
    Set<List<Object>> radioGroups = new HashSet<>();
    for (BoundField field : BoundField.invalidIn(form)) {
      if (isRadioButton(field) && !radioGroups.add(groupAndErrorsOf(field))) {
        continue;
      }
      found.add(field.model(), field.path().toString(), field.element());
      found.addUnanswered(field.model(), field.path().toString(), field.element());
    }
    List<ViewElement> forms =
        Stream.concat(Stream.of(form), form.descendants())
            .filter(element -> element.form().isPresent())
            .toList();
    forms.forEach(each -> found.add(each.form().orElseThrow(), "", each));
    if (!missing.isEmpty()) {
      // What the fields say of themselves cannot be relied on while a part of the form is missing.
      missing.forEach(name -> found.addMissing(form, name));
      return Optional.of(new SubmitOutcome.Unchecked(found.unchecked));
    }
    if (found.broken.isEmpty() && found.unchecked.isEmpty()) {
      forms.stream()
          .filter(each -> !each.form().orElseThrow().isValid())
          .findFirst()
          .ifPresent(found::addUnexplained);
    }
    return found.outcome();
  }

  private static boolean isRadioButton(BoundField field) {
    return field.element().attribute("type").filter("radio"::equalsIgnoreCase).isPresent();
  }

  /** Each button of a group has the group's errors, and the first speaks for them all. */
  private static List<Object> groupAndErrorsOf(BoundField button) {
    String name = button.element().attribute("name").orElse("");
    return List.of(button.path(), name, button.model().validities());
  }

  private Optional<SubmitOutcome> outcome() {
    if (!broken.isEmpty()) {
      return Optional.of(new SubmitOutcome.Refused(broken));
    }
    return unchecked.isEmpty()
        ? Optional.empty()
        : Optional.of(new SubmitOutcome.Unchecked(unchecked));
  }

  private void add(Control control, String path, ViewElement element) {
    control.violations().forEach(violation -> add(violation, path, element));
  }

  private void addUnanswered(Control control, String path, ViewElement element) {
    control
        .validities()
        .forEach(
            (rule, validity) -> {
              if (validity == Validity.PENDING) {
                add(new Violation(rule, Verdict.unchecked()), path, element);
              }
            });
  }

  private void addMissing(ViewElement form, String name) {
    if (unchecked.stream().anyMatch(error -> error.rule().equals(name))) {
      return;
    }
    Violation violation = new Violation(name, Verdict.unchecked());
    String message =
        form.form().isPresent()
            ? wording.message(form, violation)
            : BoundField.allIn(form).stream()
                .findFirst()
                .map(field -> Messages.describe(field.model(), violation, Messages.labelOf("form")))
                .orElse("The form could not be checked.");
    unchecked.add(new FieldError("", name, message));
  }

  /** A form can be held invalid by something that is not among the controls inside it. */
  private void addUnexplained(ViewElement element) {
    Control form = element.form().orElseThrow();
    form.errors().forEach(rule -> add(new Violation(rule, Verdict.invalid()), "", element));
    addUnanswered(form, "", element);
  }

  private void add(Violation violation, String path, ViewElement element) {
    if (!violation.isWarning()) {
      String message = wording.message(element, violation);
      (violation.isUnchecked() ? unchecked : broken)
          .add(new FieldError(path, violation.rule(), message, element.id()));
    }
  }
}
