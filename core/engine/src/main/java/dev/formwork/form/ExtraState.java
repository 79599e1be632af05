package dev.formwork.form;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a control knows beyond AngularJS's state: whether it has changed, its warnings, and the
 * errors that were set from outside. Most controls never have any, so this is made on first use. As
 * with validity, a form hears only of its members' transitions, and never has to look at them all.
 */
final class ExtraState {
  /** Shaped like {@code $error}: {@code true} by key for a field, a list of members for a form. */
  private @Nullable ModelObject warnings;

  private final Control control;

  /** For each key in {@link #warnings}, how many members warn, the control itself included. */
  private Map<String, Integer> warners = Map.of();

  private List<String> setErrors = List.of();

  /** How many members have changed; for a field, 1 if it has. */
  private int changes;

  ExtraState(Control control) {
    this.control = control;
  }

  ModelObject warnings() {
    if (warnings == null) {
      warnings = new ModelObject();
      warners = new HashMap<>(2);
    }
    return warnings;
  }

  boolean isChanged() {
    return changes > 0;
  }

  void countChange(boolean changed) {
    changes += changed ? 1 : -1;
    if (changes == (changed ? 1 : 0)) {
      control.mark(Aspect.CHANGED);
      FormController form = control.owner();
      if (form != null) {
        form.extra().countChange(changed);
      }
    }
  }

  /** Notes that a member, or the control itself, has begun or ceased to warn. */
  void countWarning(String key, Control member, boolean warns) {
    ModelObject byKey = warnings();
    int count = warners.merge(key, warns ? 1 : -1, Integer::sum);
    if (count == 0) {
      byKey.remove(key);
    } else if (!(byKey.get(key) instanceof ModelList members)) {
      byKey.put(key, control instanceof FormController ? new ModelList(List.of(member)) : true);
    } else if (warns) {
      members.add(member);
    } else {
      members.remove(member);
    }
    FormController form = control.owner();
    if (form != null && count == (warns ? 1 : 0)) {
      form.extra().countWarning(key, control, warns);
    }
  }

  /** Adds the control's share to a form that it joins, or takes it from one that it leaves. */
  void share(@Nullable FormController form, boolean joins) {
    if (form == null) {
      return;
    }
    if (isChanged()) {
      form.extra().countChange(joins);
    }
    warners.forEach(
        (key, count) -> {
          if (count > 0) {
            form.extra().countWarning(key, control, joins);
          }
        });
  }

  void setError(String key, Verdict verdict) {
    if (!setErrors.contains(key)) {
      setErrors = ImmutableLists.with(setErrors, key);
    }
    ValidityFlow.set(control, key, Validity.INVALID, verdict);
  }

  void clearError(String key) {
    if (setErrors.contains(key)) {
      setErrors = setErrors.stream().filter(other -> !other.equals(key)).toList();
      ValidityFlow.set(control, key, Validity.SKIPPED, null);
      if (control instanceof ModelController field) {
        field.pipeline.recheck(false); // A rule may have the same key, and an opinion of its own.
      }
    }
  }

  /** Drops all errors that were set, because the field is about to be checked for new input. */
  void forgetErrors() {
    List<String> keys = setErrors;
    setErrors = List.of();
    keys.forEach(key -> ValidityFlow.set(control, key, Validity.SKIPPED, null));
  }
}
