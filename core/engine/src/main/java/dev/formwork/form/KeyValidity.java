package dev.formwork.form;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one control stands with one key. */
sealed class KeyValidity {
  final String key;

  /** What was set on the control itself. */
  Validity own = Validity.SKIPPED;

  /** What the enclosing form was last told. */
  Validity reported = Validity.SKIPPED;

  /** What the control's own rule answered, unless that was "valid". */
  @Nullable Verdict verdict;

  /** Orders the keys of {@code $error} and {@code $pending}, which list the oldest first. */
  int invalidSince;

  int pendingSince;

  KeyValidity(String key) {
    this.key = key;
  }

  /** Says whether the control or any member is in this state. */
  boolean has(Validity state) {
    return own == state;
  }

  final boolean warns() {
    return verdict != null && verdict.outcome() == Verdict.Outcome.WARNING;
  }

  final Validity overall() {
    if (has(Validity.PENDING)) {
      return Validity.PENDING;
    }
    if (has(Validity.INVALID)) {
      return Validity.INVALID;
    }
    return has(Validity.VALID) ? Validity.VALID : Validity.SKIPPED;
  }

  /** A form's entry, which sums up how its members do. */
  static final class OfForm extends KeyValidity {
    private int validMembers;
    private @Nullable Set<Object> invalidMembers;
    private @Nullable Set<Object> pendingMembers;

    OfForm(String key) {
      super(key);
    }

    @Override
    boolean has(Validity state) {
      return own == state
          || (state == Validity.VALID ? validMembers > 0 : !members(state).isEmpty());
    }

    /** Returns the members that are invalid, or pending. Valid ones are only counted. */
    Set<Object> members(Validity state) {
      Set<Object> members = state == Validity.INVALID ? invalidMembers : pendingMembers;
      return members == null ? Set.of() : members;
    }

    void move(Object member, Validity from, Validity to) {
      if (from == Validity.VALID) {
        validMembers--;
      } else if (from != Validity.SKIPPED) {
        members(from).remove(member);
      }
      if (to == Validity.VALID) {
        validMembers++;
      } else if (to == Validity.INVALID) {
        invalidMembers = with(invalidMembers, member);
      } else if (to == Validity.PENDING) {
        pendingMembers = with(pendingMembers, member);
      }
    }

    private static Set<Object> with(@Nullable Set<Object> members, Object member) {
      Set<Object> all = members == null ? new LinkedHashSet<>(2) : members;
      all.add(member);
      return all;
    }
  }
}
