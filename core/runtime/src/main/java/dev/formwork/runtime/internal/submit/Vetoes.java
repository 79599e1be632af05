package dev.formwork.runtime.internal.submit;

import dev.formwork.form.Control;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.spi.Veto;
import dev.formwork.view.ViewElement;
import dev.formwork.wording.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The errors that handlers have put on one open form. Used only on the form's queue. */
final class Vetoes {
  private record Placed(Control control, String key) {}

  private final List<Placed> placed = new ArrayList<>();

  /**
   * Puts vetoes into the user's words.
   *
   * @param current whether the form still holds what was vetoed; only then are its fields marked
   */
  List<FieldError> place(List<Veto> vetoes, ViewElement form, boolean current) {
    Map<String, ViewElement> fields = new HashMap<>();
    BoundField.allIn(form)
        .forEach(field -> fields.putIfAbsent(field.path().toString(), field.element()));
    Wording wording = Wording.of(form);
    List<FieldError> errors = new ArrayList<>();
    for (Veto veto : vetoes) {
      ViewElement element = fields.getOrDefault(veto.path(), form);
      Optional<Control> control = element.model().map(Control.class::cast).or(element::form);
      if (current && control.isPresent()) {
        control.get().setError(veto.rule(), veto.message());
        placed.add(new Placed(control.get(), veto.rule()));
      }
      Violation violation = new Violation(veto.rule(), Verdict.invalid().saying(veto.message()));
      String message = control.isPresent() ? wording.message(element, violation) : veto.message();
      errors.add(new FieldError(veto.path(), veto.rule(), message, element.id()));
    }
    return errors;
  }

  /** Takes them back, so that the handlers are asked again: the cure may lie in another field. */
  void lift() {
    placed.forEach(each -> each.control().clearError(each.key()));
    placed.clear();
  }
}
