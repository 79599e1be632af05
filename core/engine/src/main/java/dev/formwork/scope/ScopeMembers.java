package dev.formwork.scope;

import static dev.formwork.value.ModelFunction.argument;

import dev.formwork.expression.Expression;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code $}-names that every scope shows to expressions. */
final class ScopeMembers {
  private static final ModelFunction EVAL = method(ScopeMembers::evaluate);
  private static final ModelFunction APPLY =
      method(
          (scope, arguments) -> {
            scope.apply(() -> evaluate(scope, arguments));
            return Undefined.VALUE;
          });
  private static final ModelFunction EVAL_ASYNC =
      method((scope, arguments) -> later(scope::evalAsync, scope, arguments));
  private static final ModelFunction APPLY_ASYNC =
      method((scope, arguments) -> later(scope::applyAsync, scope, arguments));
  private static final ModelFunction EMIT =
      method((scope, arguments) -> describe(scope.emit(name(arguments), rest(arguments))));
  private static final ModelFunction BROADCAST =
      method((scope, arguments) -> describe(scope.broadcast(name(arguments), rest(arguments))));
  private static final ModelFunction DESTROY =
      method(
          (scope, arguments) -> {
            scope.destroy();
            return Undefined.VALUE;
          });

  private ScopeMembers() {}

  static @Nullable Object get(Scope scope, String name) {
    return switch (name) {
      case "$parent" -> scope.parent();
      case "$root" -> scope.digest().root();
      case "$id" -> (double) scope.position.number;
      case "$eval" -> EVAL;
      case "$apply" -> APPLY;
      case "$evalAsync" -> EVAL_ASYNC;
      case "$applyAsync" -> APPLY_ASYNC;
      case "$emit" -> EMIT;
      case "$broadcast" -> BROADCAST;
      case "$destroy" -> DESTROY;
      default -> Undefined.VALUE;
    };
  }

  private static ModelFunction method(
      BiFunction<Scope, List<@Nullable Object>, @Nullable Object> body) {
    return ModelFunction.tracked(
        (self, arguments) ->
            self instanceof Scope scope ? body.apply(scope, arguments) : Undefined.VALUE);
  }

  private static @Nullable Object evaluate(Scope scope, List<@Nullable Object> arguments) {
    if (!(argument(arguments, 0) instanceof String text)) {
      return Undefined.VALUE;
    }
    return argument(arguments, 1) instanceof ModelObject locals
        ? Expression.parse(text).evaluate(scope, locals)
        : Expression.parse(text).evaluate(scope, Map.of());
  }

  private static Object later(
      Consumer<Runnable> scheduler, Scope scope, List<@Nullable Object> arguments) {
    scheduler.accept(() -> evaluate(scope, arguments));
    return Undefined.VALUE;
  }

  private static String name(List<@Nullable Object> arguments) {
    return Values.toText(argument(arguments, 0));
  }

  private static @Nullable Object[] rest(List<@Nullable Object> arguments) {
    return arguments.stream().skip(1).toArray();
  }

  private static ModelObject describe(ScopeEvent event) {
    return ModelObject.of("name", event.name(), "defaultPrevented", event.isDefaultPrevented());
  }
}
