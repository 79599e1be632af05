package dev.formwork.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's arrays. Those that take a function are in {@link ArrayCallbacks}. */
final class ArrayMethods {
  static final Map<String, BuiltIn> ALL = all();

  private ArrayMethods() {}

  /** A method, given the array that it was called on. */
  interface ArrayMethod {
    @Nullable Object apply(List<@Nullable Object> list, Call call);
  }

  private static Map<String, BuiltIn> all() {
    Map<String, ArrayMethod> methods = new HashMap<>(ArrayCallbacks.all());
    methods.put("at", ArrayMethods::at);
    methods.put("indexOf", (list, call) -> isNaN(call) ? -1 : indexOf(list, call));
    methods.put("includes", (list, call) -> indexOf(list, call) >= 0);
    methods.put("lastIndexOf", ArrayMethods::lastIndexOf);
    methods.put("join", ArrayMethods::join);
    methods.put("slice", ArrayMethods::slice);
    methods.put("concat", ArrayMethods::concat);
    methods.put("flat", (list, call) -> flatten(list, call.integer(0, 1), new ModelList(), 0));
    methods.put("toReversed", (list, call) -> reversed(list));
    methods.put("push", (list, call) -> insert(list, list.size(), call.arguments()));
    methods.put("unshift", (list, call) -> insert(list, 0, call.arguments()));
    methods.put("pop", (list, call) -> take(list, list.size() - 1));
    methods.put("shift", (list, call) -> take(list, 0));
    methods.put("splice", ArrayMethods::splice);
    methods.put("fill", ArrayMethods::fill);
    methods.put("reverse", (list, call) -> overwrite(list, reversed(list), call));
    methods.put("sort", (list, call) -> overwrite(list, ArrayCallbacks.sorted(list, call), call));
    Map<String, BuiltIn> all = new HashMap<>();
    methods.forEach((name, method) -> all.put(name, call -> method.apply(list(call), call)));
    return Map.copyOf(all);
  }

  private static List<@Nullable Object> list(Call call) {
    Object self = call.self();
    if (self == null || !ListView.isList(self)) {
      throw Failures.about("", self, " is not an array");
    }
    return ListView.of(self, call.zone());
  }

  private static @Nullable Object at(List<@Nullable Object> list, Call call) {
    int given = call.integer(0, 0);
    int index = given < 0 ? given + list.size() : given;
    return index >= 0 && index < list.size() ? list.get(index) : Undefined.VALUE;
  }

  private static boolean isNaN(Call call) {
    return call.argument(0) instanceof Double number && number.isNaN();
  }

  private static int indexOf(List<@Nullable Object> list, Call call) {
    int from = call.position(1, 0, list.size());
    int index = 0;
    for (Object element : list) {
      if (index >= from && Equality.same(element, call.argument(0))) {
        return index;
      }
      index++;
    }
    return -1;
  }

  private static int lastIndexOf(List<@Nullable Object> list, Call call) {
    @Nullable Object[] elements = list.toArray();
    int from = call.arguments().size() > 1 ? call.integer(1, 0) : -1;
    int index = from < 0 ? from + elements.length : Math.min(from, elements.length - 1);
    while (index >= 0 && !Equality.same(elements[index], call.argument(0))) {
      index--;
    }
    return isNaN(call) ? -1 : Math.max(index, -1);
  }

  private static String join(List<@Nullable Object> list, Call call) {
    return Coercion.join(list, call.has(0) ? call.text(0) : ",", call.zone());
  }

  private static ModelList slice(List<@Nullable Object> list, Call call) {
    List<@Nullable Object> all = new ArrayList<>(list);
    int start = call.position(0, 0, all.size());
    int end = call.position(1, all.size(), all.size());
    return new ModelList(all.subList(start, Math.max(start, end)));
  }

  private static ModelList concat(List<@Nullable Object> list, Call call) {
    return flatten(call.arguments(), 1, new ModelList(list), 0);
  }

  static ModelList flatten(List<@Nullable Object> list, int levels, ModelList into, int depth) {
    Failures.checkDepth(depth);
    for (Object element : list) {
      List<@Nullable Object> inner = depth < levels ? Values.asList(element) : null;
      if (inner == null) {
        Failures.checkListLength(into.size() + 1);
        into.add(element);
      } else {
        flatten(inner, levels, into, depth + 1);
      }
    }
    return into;
  }

  private static ModelList reversed(List<@Nullable Object> list) {
    List<@Nullable Object> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return new ModelList(copy);
  }

  private static int insert(List<@Nullable Object> list, int at, List<@Nullable Object> values) {
    list.addAll(at, values);
    return list.size();
  }

  private static @Nullable Object take(List<@Nullable Object> list, int index) {
    return list.isEmpty() ? Undefined.VALUE : list.remove(index);
  }

  private static ModelList splice(List<@Nullable Object> list, Call call) {
    int start = call.position(0, 0, list.size());
    int after = list.size() - start;
    int count = call.arguments().size() == 1 ? after : call.clamped(1, 0, after);
    List<@Nullable Object> range = list.subList(start, start + count);
    ModelList removed = new ModelList(range);
    range.clear();
    list.addAll(start, call.rest(2));
    return removed;
  }

  private static @Nullable Object fill(List<@Nullable Object> list, Call call) {
    int end = call.position(2, list.size(), list.size());
    for (int i = call.position(1, 0, list.size()); i < end; i++) {
      list.set(i, call.argument(0));
    }
    return call.self();
  }

  /** Writes only the elements that moved, so that sorting a sorted array disturbs no watcher. */
  private static @Nullable Object overwrite(
      List<@Nullable Object> list, ModelList contents, Call call) {
    for (int i = 0; i < Math.min(list.size(), contents.size()); i++) {
      list.set(i, contents.get(i));
    }
    return call.self();
  }
}
