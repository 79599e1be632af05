package dev.formwork.form;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One control's validity, key by key. Each change costs the same however large the form: members
 * report only their own transitions, and {@code $error} and {@code $pending} exist as objects only
 * once an expression has asked for them.
 */
final class Ledger {
  List<Standing> standings = List.of();
  private final boolean listsMembers;
  private int invalidKeys;
  private int pendingKeys;
  private int clock;
  private @Nullable ModelObject errors;
  private @Nullable ModelObject pending;

  /** A form's {@code $error} holds lists of controls; a field's holds {@code true}. */
  Ledger(boolean listsMembers) {
    this.listsMembers = listsMembers;
  }

  @Nullable Standing find(String key) {
    for (int i = 0; i < standings.size(); i++) {
      if (standings.get(i).key.equals(key)) {
        return standings.get(i);
      }
    }
    return null;
  }

  Standing open(String key) {
    Standing standing = find(key);
    if (standing == null) {
      standing = listsMembers ? new Standing.OfForm(key) : new Standing(key);
      standings = Lists.with(standings, standing);
    }
    return standing;
  }

  /** Records a member's transition or, with no member, the control's own. */
  void move(Standing standing, @Nullable Object member, Validity from, Validity to) {
    boolean wasInvalid = standing.has(Validity.INVALID);
    boolean wasPending = standing.has(Validity.PENDING);
    if (member != null && standing instanceof Standing.OfForm ofForm) {
      ofForm.move(member, from, to);
    } else {
      standing.own = to;
    }
    if (standing.has(Validity.INVALID) != wasInvalid) {
      invalidKeys += wasInvalid ? -1 : 1;
      standing.invalidSince = ++clock;
    }
    if (standing.has(Validity.PENDING) != wasPending) {
      pendingKeys += wasPending ? -1 : 1;
      standing.pendingSince = ++clock;
    }
    if (errors != null && (from == Validity.INVALID || to == Validity.INVALID)) {
      update(errors, standing, Validity.INVALID, member, to == Validity.INVALID);
    }
    if (pendingKeys == 0) {
      pending = null;
    } else if (pending != null && (from == Validity.PENDING || to == Validity.PENDING)) {
      update(pending, standing, Validity.PENDING, member, to == Validity.PENDING);
    }
  }

  Validity overall() {
    return pendingKeys > 0 ? Validity.PENDING : Validity.of(invalidKeys == 0);
  }

  int invalidKeys() {
    return invalidKeys;
  }

  /** Returns the standings that are invalid, or pending, the one that became so first in front. */
  List<Standing> having(Validity state) {
    return standings.stream()
        .filter(standing -> standing.has(state))
        .sorted(
            Comparator.comparingInt(
                each -> state == Validity.INVALID ? each.invalidSince : each.pendingSince))
        .toList();
  }

  ModelObject errorObject() {
    if (errors == null) {
      errors = describe(Validity.INVALID);
    }
    return errors;
  }

  @Nullable ModelObject pendingObject() {
    if (pending == null && pendingKeys > 0) {
      pending = describe(Validity.PENDING);
    }
    return pending;
  }

  private ModelObject describe(Validity state) {
    ModelObject object = new ModelObject();
    if (invalidKeys + pendingKeys > 0) {
      having(state).forEach(standing -> object.put(standing.key, entry(standing, state)));
    }
    return object;
  }

  private Object entry(Standing standing, Validity state) {
    if (!(standing instanceof Standing.OfForm ofForm)) {
      return true;
    }
    ModelList members = new ModelList(ofForm.members(state));
    if (standing.own == state) {
      members.add(null);
    }
    return members;
  }

  private void update(
      ModelObject object, Standing standing, Validity state, @Nullable Object member, boolean in) {
    if (!standing.has(state)) {
      object.remove(standing.key);
    } else if (!(object.get(standing.key) instanceof ModelList members)) {
      object.put(standing.key, entry(standing, state));
    } else if (in) {
      members.add(member);
    } else {
      members.remove(member);
    }
  }
}
