package dev.formwork.runtime.internal.document;

import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.message.Messages;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.submit.SubmitCandidate;
import dev.formwork.view.View;
import dev.formwork.wording.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts what is wrong with a filled-in copy into words, once for each place and rule. */
final class DocumentErrors {
  private final FormFiller filler;
  private final Wording wording;

  DocumentErrors(FormFiller filler, View view) {
    this.filler = filler;
    this.wording = Wording.of(view.root());
  }

  /** Why the document cannot be accepted, or null if it can. */
  @Nullable SubmitOutcome objection(SubmitCandidate candidate) {
    SubmitOutcome ofRules = candidate.objection().orElse(null);
    List<FieldError> errors = new ArrayList<>();
    Set<ModelPath> refused = new HashSet<>();
    for (FormFiller.Refusal refusal : filler.refusals()) {
      refused.add(refusal.path());
      errors.add(describe(refusal));
    }
    if (ofRules instanceof SubmitOutcome.Refused broken) {
      // A control whose value was refused has stayed empty, which is not what the caller did wrong.
      Set<Integer> unfilled = new HashSet<>();
      for (BoundField field : refused.isEmpty() ? List.<BoundField>of() : filler.fields()) {
        if (isWithin(field.path(), refused)) {
          unfilled.add(field.element().id());
        }
      }
      broken.errors().stream().filter(each -> !unfilled.contains(each.node())).forEach(errors::add);
      errors.sort(inOrderOfFields());
    }
    return errors.isEmpty() ? ofRules : new SubmitOutcome.Refused(distinct(errors));
  }

  List<FieldError> warnings() {
    List<FieldError> warnings = new ArrayList<>();
    for (BoundField field : filler.fields()) {
      for (Violation violation : field.model().violations()) {
        if (violation.isWarning()) {
          warnings.add(describe(field, violation));
        }
      }
    }
    return distinct(warnings);
  }

  private Comparator<FieldError> inOrderOfFields() {
    Map<Integer, Integer> places = new HashMap<>();
    filler.fields().forEach(field -> places.put(field.element().id(), places.size()));
    return Comparator.comparing(error -> places.getOrDefault(error.node(), Integer.MAX_VALUE));
  }

  private FieldError describe(FormFiller.Refusal refusal) {
    BoundField field = refusal.field();
    Violation violation = new Violation(refusal.rule(), Verdict.invalid());
    String path = refusal.path().toString();
    // Not in the template's words, which are about what a user can get wrong.
    String label = refusal.path().equals(field.path()) ? wording.label(field.element()) : path;
    String message = Messages.describe(field.model(), violation, label);
    return new FieldError(path, refusal.rule(), message, field.element().id());
  }

  private FieldError describe(BoundField field, Violation violation) {
    String message = wording.message(field.element(), violation);
    return new FieldError(field.path().toString(), violation.rule(), message, field.element().id());
  }

  private static boolean isWithin(ModelPath path, Set<ModelPath> places) {
    return IntStream.rangeClosed(1, path.keys().size())
        .anyMatch(length -> places.contains(new ModelPath(path.keys().subList(0, length))));
  }

  /** Each button of a radio group has the group's errors. */
  private static List<FieldError> distinct(List<FieldError> errors) {
    Set<List<String>> seen = new HashSet<>();
    return errors.stream()
        .filter(error -> error.path().isEmpty() || seen.add(List.of(error.path(), error.rule())))
        .toList();
  }
}
