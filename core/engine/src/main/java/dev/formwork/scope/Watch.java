package dev.formwork.scope;

import dev.formwork.expression.Expression;
import dev.formwork.problem.Location;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What to watch, and what counts as a change. It holds no state, so one can serve many scopes:
 *
 * <pre>{@code
 * Watch rows = Watch.of("order.rows").collection();
 * scope.watch(rows, (now, before) -> redraw(now));
 * }</pre>
 */
public final class Watch {
  /** Hears of a watched value's changes. */
  @FunctionalInterface
  @ConsumerType
  public interface Listener {
    /** Called once at the start, with the same value twice, and then after every change. */
    void changed(@Nullable Object value, @Nullable Object previous);
  }

  private final String description;
  final @Nullable Expression expression;
  final @Nullable Function<Scope, @Nullable Object> function;
  final @Nullable Function<@Nullable Object, @Nullable Object> mapping;
  final Comparison comparison;
  private final @Nullable Location location;

  private Watch(
      String description,
      @Nullable Expression expression,
      @Nullable Function<Scope, @Nullable Object> function,
      @Nullable Function<@Nullable Object, @Nullable Object> mapping,
      Comparison comparison,
      @Nullable Location location) {
    this.description = description;
    this.expression = expression;
    this.function = function;
    this.mapping = mapping;
    this.comparison = comparison;
    this.location = location;
  }

  /** Watches an expression. One that starts with {@code ::} is dropped once it has a value. */
  public static Watch of(String expression) {
    return of(Expression.parse(expression));
  }

  /** Watches an expression. One that starts with {@code ::} is dropped once it has a value. */
  public static Watch of(Expression expression) {
    return new Watch(expression.text(), expression, null, null, Comparison.REFERENCE, null);
  }

  /**
   * Watches a function that reads nothing but scopes, model values and controllers. It runs again
   * only when something that it read has changed; for any other function use {@link
   * Scope#watch(Supplier, java.util.function.BiConsumer)}.
   *
   * @param description how error reports and profiles name it
   */
  public static Watch tracked(String description, Function<Scope, @Nullable Object> function) {
    return new Watch(description, null, function, null, Comparison.REFERENCE, null);
  }

  /** Watches any Java value, by asking for it on every pass. */
  static Watch polled(Supplier<? extends @Nullable Object> value) {
    return new Watch("a Java lambda", null, new Polled(value), null, Comparison.JAVA, null);
  }

  /** A function that runs on every pass whatever it reads, so its reads need no tracking. */
  record Polled(Supplier<? extends @Nullable Object> value)
      implements Function<Scope, @Nullable Object> {
    @Override
    public @Nullable Object apply(Scope scope) {
      return value.get();
    }
  }

  /** Watches what {@code next} makes of the value. Its reads are tracked too. */
  public Watch map(Function<@Nullable Object, @Nullable Object> next) {
    Function<@Nullable Object, @Nullable Object> earlier = mapping;
    Function<@Nullable Object, @Nullable Object> all =
        earlier == null ? next : value -> next.apply(earlier.apply(value));
    return new Watch(description, expression, function, all, comparison, location);
  }

  /** Counts as a change that a list's items, or an object's properties, are no longer the same. */
  public Watch collection() {
    return comparing(Comparison.COLLECTION);
  }

  /** Counts as a change any difference at any depth. It keeps a copy of the value to find it. */
  public Watch deep() {
    return comparing(Comparison.DEEP);
  }

  /** Says where in a template this watch comes from, for error reports and profiles. */
  public Watch at(@Nullable Location place) {
    return new Watch(description, expression, function, mapping, comparison, place);
  }

  /** Returns the expression's text, or the function's description. */
  public String description() {
    return description;
  }

  /** Returns where in a template this watch comes from, if that is known. */
  public @Nullable Location location() {
    return location;
  }

  private Watch comparing(Comparison other) {
    return new Watch(description, expression, function, mapping, other, location);
  }

  @Override
  public String toString() {
    return location == null ? description : description + " (" + location + ")";
  }
}
