package dev.formwork.general.internal;

import dev.formwork.form.Validity;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code unique}: no other row has this value.
 *
 * <p>The fields of one group are indexed by value. A field's answer can change only when the number
 * of fields with its value goes from one to two or back, so an edit checks at most two other
 * fields, however many rows there are. Only the fields hold an index, so it goes with its form.
 */
public final class UniqueRule implements FieldPlugin {
  private static final String KEY = "unique";

  private record Entry(String group, String value) {}

  private final Map<Scope, WeakReference<Map<Entry, Set<Member>>>> indexes = new WeakHashMap<>();

  @Override
  public String name() {
    return KEY;
  }

  @Override
  public Set<String> options() {
    return Set.of(Words.IGNORE_CASE);
  }

  /** An address or an object in the attribute is meant for an application's own directive. */
  @Override
  public boolean appliesTo(Declaration field) {
    String text = Values.display(field.attribute(KEY));
    return field.has(KEY) && !text.equals("false") && !text.matches("(?s).*/.*|\\{[^{].*");
  }

  @Override
  public void attach(Field field) {
    String name = Values.display(field.declaration().attribute(KEY));
    boolean named = !name.isEmpty() && !name.equals("true");
    Member member =
        named
            ? new Member(field, name, indexOf(field.scope().digest().root()))
            : new Member(field, field.controller().expression().text(), indexOf(listOf(field)));
    field.addCheck(
        KEY, (model, view) -> Verdict.of(!member.clashes(member.textOf(model))).keepingValue());
    field.watch(
        Watch.tracked(KEY, scope -> member.textOf(field.controller().parsedValue())),
        (text, previous) -> member.moveTo(Values.display(text)));
    field.keep(member::leave);
  }

  /** Returns the scope that holds the rows of the nearest repeat. */
  private static Scope listOf(Field field) {
    Scope scope = field.scope();
    for (Scope parent = scope.parent(); parent != null; parent = scope.parent()) {
      if (scope.ownProperties().containsKey("$index")) {
        return parent;
      }
      scope = parent;
    }
    return scope;
  }

  private synchronized Map<Entry, Set<Member>> indexOf(Scope owner) {
    WeakReference<Map<Entry, Set<Member>>> known = indexes.get(owner);
    Map<Entry, Set<Member>> index = known == null ? null : known.get();
    if (index == null) {
      index = new HashMap<>();
      indexes.put(owner, new WeakReference<>(index));
    }
    return index;
  }

  /** One field's place in its index. Empty fields have none. */
  private static final class Member {
    private final Field field;
    private final String group;
    private final Map<Entry, Set<Member>> index;
    private String held = "";

    Member(Field field, String group, Map<Entry, Set<Member>> index) {
      this.field = field;
      this.group = group;
      this.index = index;
    }

    String textOf(@Nullable Object value) {
      return field.controller().isEmpty(value)
          ? ""
          : Words.comparable(Values.display(value), field);
    }

    boolean clashes(String text) {
      Set<Member> holders = index.getOrDefault(new Entry(group, text), Set.of());
      return holders.size() > (holders.contains(this) ? 1 : 0);
    }

    void moveTo(String text) {
      leave();
      held = text;
      if (!text.isEmpty()) {
        Set<Member> holders =
            index.computeIfAbsent(new Entry(group, text), e -> new LinkedHashSet<>());
        holders.add(this);
        if (holders.size() == 2) {
          List.copyOf(holders).forEach(Member::refresh);
        }
      }
      refresh();
    }

    void leave() {
      Entry entry = new Entry(group, held);
      held = "";
      Set<Member> holders = index.get(entry);
      if (holders != null && holders.remove(this)) {
        if (holders.isEmpty()) {
          index.remove(entry);
        } else if (holders.size() == 1) {
          holders.iterator().next().refresh();
        }
      }
    }

    private void refresh() {
      boolean shown = field.controller().validity(KEY) == Validity.INVALID;
      if (!field.scope().isDestroyed() && shown != clashes(held)) {
        field.controller().validate();
      }
    }
  }
}
