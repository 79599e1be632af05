package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.binding.RepeatedList;
import dev.formwork.view.View;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a copy offers at one moment: its controls and repeated lists, by their places. */
final class ControlIndex {
  final List<BoundField> fields;
  final List<RepeatedList> lists;

  /** The controls that a user could work, in document order. A radio group shares one place. */
  final Map<ModelPath, List<BoundField>> usable = new LinkedHashMap<>();

  /** The places that have a rendered control or a repeated list somewhere inside. */
  final Set<ModelPath> holders = new HashSet<>();

  private final Set<ModelPath> usableHolders = new HashSet<>();
  private final Set<ModelPath> listHolders = new HashSet<>();

  ControlIndex(View view, ControlDriver controls) {
    fields = BoundField.allIn(view.root());
    lists = RepeatedList.allIn(view);
    lists.forEach(list -> addHolders(list.path(), listHolders));
    fields.forEach(field -> addHolders(field.path(), holders));
    holders.addAll(listHolders);
    for (BoundField field : fields) {
      // An element that binds a whole group only lends it rules: the controls inside set it.
      boolean group = ControlDriver.isCustom(field) && holders.contains(field.path());
      if (!group && field.owner().isEmpty() && controls.isUsable(field)) {
        usable.computeIfAbsent(field.path(), path -> new ArrayList<>(1)).add(field);
        addHolders(field.path(), usableHolders);
      }
    }
  }

  /** Whether a control that a user could work binds something inside this place. */
  boolean hasUsableIn(ModelPath path) {
    return usableHolders.contains(path);
  }

  boolean hasListIn(ModelPath path) {
    return listHolders.contains(path);
  }

  private static void addHolders(ModelPath path, Set<ModelPath> found) {
    List<Object> keys = path.keys();
    for (int length = keys.size() - 1; length > 0; length--) {
      if (!found.add(new ModelPath(keys.subList(0, length)))) {
        return;
      }
    }
  }
}
