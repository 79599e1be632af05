package dev.formwork.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's arrays that call a function for each element. */
final class ArrayCallbacks {
  private ArrayCallbacks() {}

  static Map<String, ArrayMethods.ArrayMethod> all() {
    Map<String, ArrayMethods.ArrayMethod> methods = new HashMap<>();
    methods.put("map", ArrayCallbacks::map);
    methods.put("flatMap", (l, call) -> ArrayMethods.flatten(map(l, call), 1, new ModelList(), 0));
    methods.put("forEach", ArrayCallbacks::forEach);
    methods.put("filter", ArrayCallbacks::filter);
    methods.put("some", (list, call) -> search(list, call, true, false) >= 0);
    methods.put("every", (list, call) -> search(list, call, false, false) < 0);
    methods.put("findIndex", (list, call) -> search(list, call, true, false));
    methods.put("findLastIndex", (list, call) -> search(list, call, true, true));
    methods.put("find", (list, call) -> element(list, search(list, call, true, false)));
    methods.put("findLast", (list, call) -> element(list, search(list, call, true, true)));
    methods.put("reduce", (list, call) -> reduce(list, call, false));
    methods.put("reduceRight", (list, call) -> reduce(list, call, true));
    methods.put("toSorted", ArrayCallbacks::sorted);
    return methods;
  }

  /** Sorts by text unless a comparison is given; undefined comes last either way. */
  static ModelList sorted(List<@Nullable Object> list, Call call) {
    List<@Nullable Object> defined = new ArrayList<>(list);
    int size = defined.size();
    defined.removeIf(Values::isUndefined);
    Comparator<@Nullable Object> order =
        call.has(0)
            ? (a, b) -> (int) Math.signum(Coercion.toNumber(call.callBack(0, a, b)))
            : (a, b) -> Values.toText(a, call.zone()).compareTo(Values.toText(b, call.zone()));
    ModelList sorted = new ModelList(Values.sorted(defined, order));
    sorted.addAll(Collections.nCopies(size - defined.size(), Undefined.VALUE));
    return sorted;
  }

  private static ModelList map(List<@Nullable Object> list, Call call) {
    @Nullable Object[] elements = list.toArray();
    ModelList results = new ModelList();
    for (int i = 0; i < elements.length; i++) {
      results.add(visit(call, elements, i));
    }
    return results;
  }

  private static Object forEach(List<@Nullable Object> list, Call call) {
    map(list, call);
    return Undefined.VALUE;
  }

  private static ModelList filter(List<@Nullable Object> list, Call call) {
    @Nullable Object[] elements = list.toArray();
    ModelList kept = new ModelList();
    for (int i = 0; i < elements.length; i++) {
      if (Coercion.isTruthy(visit(call, elements, i))) {
        kept.add(elements[i]);
      }
    }
    return kept;
  }

  private static int search(
      List<@Nullable Object> list, Call call, boolean wanted, boolean backwards) {
    @Nullable Object[] elements = list.toArray();
    for (int step = 0; step < elements.length; step++) {
      int index = backwards ? elements.length - 1 - step : step;
      if (Coercion.isTruthy(visit(call, elements, index)) == wanted) {
        return index;
      }
    }
    return -1;
  }

  private static @Nullable Object element(List<@Nullable Object> list, int index) {
    return index >= 0 && index < list.size() ? list.get(index) : Undefined.VALUE;
  }

  private static @Nullable Object reduce(
      List<@Nullable Object> list, Call call, boolean backwards) {
    @Nullable Object[] elements = list.toArray();
    boolean seeded = call.arguments().size() > 1;
    if (!seeded && elements.length == 0) {
      throw Failures.of("cannot reduce an empty array without an initial value");
    }
    Object result = call.argument(1);
    for (int step = 0; step < elements.length; step++) {
      int index = backwards ? elements.length - 1 - step : step;
      result =
          step == 0 && !seeded
              ? elements[index]
              : call.callBack(0, result, elements[index], (double) index, call.self());
    }
    return result;
  }

  private static @Nullable Object visit(Call call, @Nullable Object[] elements, int index) {
    List<@Nullable Object> arguments = Arrays.asList(elements[index], (double) index, call.self());
    return Values.call(call.argument(0), call.argument(1), arguments, call.zone());
  }
}
