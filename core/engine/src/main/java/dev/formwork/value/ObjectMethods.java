package dev.formwork.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods of every JavaScript object, and those of functions. */
final class ObjectMethods {
  static final Map<String, BuiltIn> ALL =
      Map.of(
          "hasOwnProperty", call -> Members.hasOwn(call.self(), call.text(0)),
          "propertyIsEnumerable", call -> Members.keys(call.self()).contains(call.text(0)),
          "toString", ObjectMethods::text,
          "toLocaleString", ObjectMethods::text,
          "valueOf", Call::self);

  static final Map<String, BuiltIn> OF_FUNCTIONS =
      Map.of(
          "call", call -> Values.call(call.self(), call.argument(0), call.rest(1), call.zone()),
          "apply", ObjectMethods::apply,
          "bind", ObjectMethods::bind);

  private ObjectMethods() {}

  /** An object's own {@code toString} is not asked: it may be this very method. */
  private static String text(Call call) {
    return call.self() instanceof ModelObject
        ? "[object Object]"
        : Coercion.toText(call.self(), call.zone());
  }

  private static @Nullable Object apply(Call call) {
    List<@Nullable Object> given = Values.asList(call.argument(1), call.zone());
    List<@Nullable Object> arguments = given == null ? new ArrayList<>() : new ArrayList<>(given);
    return Values.call(call.self(), call.argument(0), arguments, call.zone());
  }

  private static BuiltIn bind(Call binding) {
    return call -> {
      List<@Nullable Object> arguments = new ArrayList<>(binding.rest(1));
      arguments.addAll(call.arguments());
      return Values.call(binding.self(), binding.argument(0), arguments, call.zone());
    };
  }
}
