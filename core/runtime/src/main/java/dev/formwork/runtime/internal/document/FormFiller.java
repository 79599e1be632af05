package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.binding.RepeatedList;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fills one copy of a form in from a document. Used only on the copy's queue.
 *
 * <p>The form leads, never the document. A pass goes down the controls that a user could work now,
 * and enters what the document has at the place that each one binds. That brings other controls,
 * rows and options, so passes follow until one changes nothing. A property that no control asks for
 * is never read, and the order of keys cannot matter. A value that is refused is offered again in
 * each pass, because its option may yet come.
 *
 * <p>A value can also lose its control: a later answer disables, hides or removes it. The model has
 * seen that value by then, and conditions and {@code ng-change} may have acted on it, so it cannot
 * be taken back. Such places are {@linkplain #stranded stranded}, and the work starts over on a
 * fresh copy, where they wait until all else is in. Stranded again, they are left out for good.
 */
final class FormFiller {
  /** How often a value is entered, if the template keeps overwriting it. */
  private static final int MAX_ENTRIES = 4;

  /**
   * Past this many places a pass shares one digest. A total over all rows is worked out in every
   * digest, so one for each value would take quadratic time.
   */
  private static final int MANY_PLACES = 64;

  /** A value that no user could have entered, and the rule that says so. */
  record Refusal(ModelPath path, String rule, BoundField field) {}

  private record Entered(BoundField field, @Nullable Object shown, int times) {}

  private record Resized(int length, boolean hadControls) {}

  private final View view;
  private final ControlDriver controls;
  private final PostedDocument posted;
  private final Map<ModelPath, Integer> strandings;
  private final IntConsumer budget;
  private final Map<ModelPath, Entered> entered = new HashMap<>();
  private final Map<ModelPath, Resized> resized = new HashMap<>();
  private final Map<ModelPath, Refusal> refusals = new LinkedHashMap<>();
  private final Set<ModelPath> agreedLists = new HashSet<>();
  private ControlIndex index;
  private int turn;

  /**
   * Begins with a copy that nobody has touched.
   *
   * @param strandings how often each place was stranded in earlier copies
   * @param budget is told of rows before they are added, and throws if they are too many
   */
  FormFiller(
      FormCopy copy,
      PostedDocument posted,
      Map<ModelPath, Integer> strandings,
      IntConsumer budget) {
    this.view = copy.view();
    this.controls = new ControlDriver(copy);
    this.posted = posted;
    this.strandings = strandings;
    this.budget = budget;
    this.index = new ControlIndex(view, controls);
  }

  /** Looks at the copy again, after a pass or an answer has changed it. */
  void lookAgain() {
    index = new ControlIndex(view, controls);
  }

  /** Enters what can be entered now, and says whether that was anything. */
  boolean pass() {
    refusals.clear();
    agreedLists.clear();
    boolean changed = false;
    for (RepeatedList list : index.lists) {
      changed |= isDue(list.path()) && resize(list);
    }
    if (index.usable.size() <= MANY_PLACES) {
      return enterAll(changed);
    }
    boolean[] result = {changed};
    view.scope().apply(() -> result[0] = enterAll(result[0]));
    return result[0];
  }

  private boolean enterAll(boolean rowsChanged) {
    boolean changed = rowsChanged;
    for (Map.Entry<ModelPath, List<BoundField>> place : index.usable.entrySet()) {
      changed |= isDue(place.getKey()) && enter(place.getKey(), place.getValue(), changed);
    }
    return changed;
  }

  /** Lets in the places that were to wait for all others, and says whether there are any. */
  boolean admitLatecomers() {
    return !strandings.isEmpty() && turn++ == 0;
  }

  /** The places that were filled in, and that no user could fill in as the form stands now. */
  Set<ModelPath> stranded() {
    Set<ModelPath> places = new HashSet<>(entered.keySet());
    places.removeAll(index.usable.keySet());
    Set<ModelPath> open = new HashSet<>();
    for (RepeatedList list : index.lists) {
      if (resized.containsKey(list.path()) && controls.isOpen(list.repetition().parent())) {
        open.add(list.path());
      }
    }
    resized.forEach(
        (path, list) -> {
          boolean emptied = list.length() == 0 && list.hadControls() && open.contains(path);
          if (!emptied && !index.hasUsableIn(path)) {
            places.add(path);
          }
        });
    return places;
  }

  List<BoundField> fields() {
    return index.fields;
  }

  List<Refusal> refusals() {
    return List.copyOf(refusals.values());
  }

  List<String> ignored() {
    Set<ModelPath> taken = new HashSet<>(entered.keySet());
    taken.addAll(refusals.keySet());
    Set<ModelPath> holders = new HashSet<>(index.holders);
    holders.addAll(agreedLists);
    return posted.without(taken, holders);
  }

  private boolean isDue(ModelPath path) {
    return strandings.getOrDefault(path, 0) <= Math.min(turn, 1);
  }

  /** A list that only feeds the template (its questions, its options) is not the caller's. */
  private boolean resize(RepeatedList list) {
    ModelPath path = list.path();
    if (list.repetition().scope().isDestroyed()
        || index.usable.containsKey(path)
        || !(posted.at(path).value() instanceof ModelList wanted)) {
      return false;
    }
    int length = ListResizer.count(list);
    boolean hasControls = index.hasUsableIn(path);
    if (length == wanted.size() && (hasControls || length == 0)) {
      agreedLists.add(path);
    }
    if (length < 0
        || length == wanted.size()
        || (resized.containsKey(path) && length > wanted.size()) // The template keeps a spare row.
        || !(hasControls || length == 0 || index.hasListIn(path))
        || !controls.isOpen(list.repetition().parent())) {
      return false;
    }
    budget.accept(Math.max(0, wanted.size() - length));
    resized.put(path, new Resized(wanted.size(), hasControls));
    ListResizer.resize(list, wanted);
    return true;
  }

  private boolean enter(ModelPath path, List<BoundField> fields, boolean stale) {
    PostedDocument.Finding found = posted.at(path);
    ModelPath misshapen = found.misshapen();
    if (misshapen != null) {
      refusals.putIfAbsent(misshapen, new Refusal(misshapen, ControlDriver.PARSE, fields.get(0)));
    }
    Entered earlier = entered.get(path);
    if (Values.isUndefined(found.value()) || (earlier != null && stands(earlier, fields))) {
      return false;
    }
    Refusal refusal = null;
    for (BoundField field : fields) {
      if (stale && !controls.isUsable(field)) {
        continue;
      }
      String rule = controls.enter(field, found.value());
      if (rule == null) {
        int times = earlier == null ? 1 : earlier.times() + 1;
        entered.put(path, new Entered(field, field.model().viewValue(), times));
        return true;
      }
      refusal = refusal == null ? new Refusal(path, rule, field) : refusal;
    }
    if (refusal != null) {
      refusals.put(path, refusal);
    }
    return false;
  }

  private static boolean stands(Entered earlier, List<BoundField> fields) {
    ViewElement element = earlier.field().element();
    return earlier.times() >= MAX_ENTRIES
        || (fields.stream().anyMatch(field -> field.element().equals(element))
            && Values.deepEquals(earlier.shown(), earlier.field().model().viewValue()));
  }
}
