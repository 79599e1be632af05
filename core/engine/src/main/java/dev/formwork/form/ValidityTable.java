package dev.formwork.form;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One control's validity, key by key. Each change costs the same however large the form: members
 * report only their own transitions, and {@code $error} and {@code $pending} exist as objects only
 * once an expression has asked for them.
 */
final class ValidityTable {
  List<KeyValidity> entries = List.of();
  private final boolean listsMembers;
  private int invalidKeys;
  private int pendingKeys;
  private int clock;
  private @Nullable ModelObject errors;
  private @Nullable ModelObject pending;

  /** A form's {@code $error} holds lists of controls; a field's holds {@code true}. */
  ValidityTable(boolean listsMembers) {
    this.listsMembers = listsMembers;
  }

  @Nullable KeyValidity find(String key) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).key.equals(key)) {
        return entries.get(i);
      }
    }
    return null;
  }

  KeyValidity open(String key) {
    KeyValidity entry = find(key);
    if (entry == null) {
      entry = listsMembers ? new KeyValidity.OfForm(key) : new KeyValidity(key);
      entries = ImmutableLists.with(entries, entry);
    }
    return entry;
  }

  /** Records a member's transition or, with no member, the control's own. */
  void move(KeyValidity entry, @Nullable Object member, Validity from, Validity to) {
    boolean wasInvalid = entry.has(Validity.INVALID);
    boolean wasPending = entry.has(Validity.PENDING);
    if (member != null && entry instanceof KeyValidity.OfForm ofForm) {
      ofForm.move(member, from, to);
    } else {
      entry.own = to;
    }
    if (entry.has(Validity.INVALID) != wasInvalid) {
      invalidKeys += wasInvalid ? -1 : 1;
      entry.invalidSince = ++clock;
    }
    if (entry.has(Validity.PENDING) != wasPending) {
      pendingKeys += wasPending ? -1 : 1;
      entry.pendingSince = ++clock;
    }
    if (errors != null && (from == Validity.INVALID || to == Validity.INVALID)) {
      update(errors, entry, Validity.INVALID, member, to == Validity.INVALID);
    }
    if (pendingKeys == 0) {
      pending = null;
    } else if (pending != null && (from == Validity.PENDING || to == Validity.PENDING)) {
      update(pending, entry, Validity.PENDING, member, to == Validity.PENDING);
    }
  }

  Validity overall() {
    return pendingKeys > 0 ? Validity.PENDING : Validity.of(invalidKeys == 0);
  }

  int invalidKeys() {
    return invalidKeys;
  }

  /** Returns the validity of every key that is not skipped. */
  Map<String, Validity> byKey() {
    Map<String, Validity> all = new LinkedHashMap<>();
    entries.forEach(entry -> all.put(entry.key, entry.overall()));
    all.values().removeIf(validity -> validity == Validity.SKIPPED);
    return all;
  }

  /** Returns what the control's own rules have objected to, errors before warnings. */
  List<Violation> violations() {
    List<Violation> found = new ArrayList<>();
    for (KeyValidity entry : entries) {
      if (entry.verdict != null) {
        found.add(new Violation(entry.key, entry.verdict));
      }
    }
    found.sort((one, other) -> Boolean.compare(one.isWarning(), other.isWarning()));
    return found;
  }

  /** Returns the entries that are invalid, or pending, the one that became so first in front. */
  List<KeyValidity> having(Validity state) {
    return entries.stream()
        .filter(entry -> entry.has(state))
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
      having(state).forEach(entry -> object.put(entry.key, shown(entry, state)));
    }
    return object;
  }

  private Object shown(KeyValidity entry, Validity state) {
    if (!(entry instanceof KeyValidity.OfForm ofForm)) {
      return true;
    }
    ModelList members = new ModelList(ofForm.members(state));
    if (entry.own == state) {
      members.add(null);
    }
    return members;
  }

  private void update(
      ModelObject object, KeyValidity entry, Validity state, @Nullable Object member, boolean in) {
    if (!entry.has(state)) {
      object.remove(entry.key);
    } else if (!(object.get(entry.key) instanceof ModelList members)) {
      object.put(entry.key, shown(entry, state));
    } else if (in) {
      members.add(member);
    } else {
      members.remove(member);
    }
  }
}
