package dev.formwork.form;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries a change of validity from a control up through the forms around it. Each control tells
 * its form only what that does not know yet, so a change costs the same however large the form.
 */
final class ValidityFlow {
  private ValidityFlow() {}

  /** Sets a control's own validity for a key, and what to say about it. */
  static void set(Control control, String key, Validity validity, @Nullable Verdict verdict) {
    boolean nothing = validity == Validity.SKIPPED && verdict == null;
    KeyValidity entry = nothing ? control.table.find(key) : control.table.open(key);
    if (entry == null) {
      return;
    }
    if (!Objects.equals(entry.verdict, verdict)) {
      boolean warned = entry.warns();
      entry.verdict = verdict;
      if (entry.warns() != warned) {
        control.extra().countWarning(key, control, !warned);
      }
      control.mark(Aspect.RULES);
    }
    move(control, entry, null, entry.own, validity);
  }

  /** Books a member's transition or, with no member, the control's own, and passes it on. */
  static void move(
      Control control, KeyValidity entry, @Nullable Object member, Validity from, Validity to) {
    control.forgetOverwritten(Aspect.VALIDITY);
    if (from != to) {
      Validity keyBefore = entry.overall();
      Validity before = control.table.overall();
      control.table.move(entry, member, from, to);
      if (entry.overall() != keyBefore) {
        control.announce(entry.key, entry.overall());
      }
      control.mark(Aspect.RULES);
      if (control.table.overall() != before) {
        control.changed(Aspect.VALIDITY);
      }
    }
    report(control, entry, entry.overall());
  }

  /** Tells a control's form about all its keys. */
  static void reportAll(Control control) {
    control.table.entries.forEach(entry -> report(control, entry, entry.overall()));
  }

  /** Takes back all that a control has told its form. */
  static void withdrawAll(Control control) {
    for (int i = 0; i < control.table.entries.size(); i++) {
      report(control, control.table.entries.get(i), Validity.SKIPPED);
    }
  }

  private static void report(Control control, KeyValidity entry, Validity now) {
    FormController form = control.owner();
    Validity known = entry.reported;
    if (form != null && known != now) {
      entry.reported = now;
      move(form, form.table.open(entry.key), control, known, now);
    }
  }
}
