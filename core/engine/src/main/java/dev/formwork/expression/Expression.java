package dev.formwork.expression;

import dev.formwork.annotation.Internal;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An AngularJS expression, parsed once and evaluated any number of times.
 *
 * <pre>{@code
 * Expression total = Expression.parse("row.price * row.quantity | currency");
 * total.evaluate(scope);                                  // "$12.50"
 * Expression.parse("guest.address.city").assign(scope, "Oslo");  // makes guest and address
 * }</pre>
 *
 * <p>The language is JavaScript's without its statements and globals, and more forgiving: a
 * property of nothing and a call of nothing are undefined, and {@code +} and {@code -} skip an
 * undefined operand. {@link Values} says what can be reached in Java objects.
 *
 * <p>An expression is immutable and holds no plugin, so all open forms can share it.
 */
public final class Expression {
  private static final String ONE_TIME = "::";

  private final String source;
  private final String text;
  private final Node root;
  private final List<Mention> filters;
  private final boolean constant;
  private final boolean constantButForFilters;
  private final boolean assigns;
  private final @Nullable WatchPlan plan;
  private final Function<Environment, @Nullable Object> plainEvaluator = this::evaluate;

  /**
   * A name that an expression uses.
   *
   * @param name a filter's name, or a path such as {@code rows[].price}, where {@code []} stands
   *     for an index or a computed key
   * @param offset where it begins in the text that was parsed
   */
  public record Mention(String name, int offset) {}

  /**
   * The property that an assignment would write.
   *
   * @param owner the object that has it; for a bare name, the environment
   * @param key its name, or an index as text
   */
  public record Target(Object owner, String key) {}

  private Expression(String source) {
    this.source = source;
    this.text = Values.trim(source);
    int start = source.indexOf(text);
    int skipped = text.startsWith(ONE_TIME) ? ONE_TIME.length() : 0;
    this.root = new Parser(source, start + skipped, start + text.length()).program();
    this.filters = new Mentions(root).filters();
    this.constant = root.isConstant(filter -> false);
    this.constantButForFilters = !filters.isEmpty() && root.isConstant(filter -> true);
    this.assigns = root.contains(Node.Assignment.class::isInstance);
    this.plan = WatchPlan.isWorthMaking(root) ? new WatchPlan(root, filter -> true) : null;
  }

  /**
   * Parses an expression. Filters are looked up when it is evaluated, not now.
   *
   * @throws ExpressionException if the text is malformed, or nests more than 100 levels deep
   */
  public static Expression parse(String text) {
    return new Expression(text);
  }

  /** Returns the value of the last statement. */
  public @Nullable Object evaluate(Environment environment) {
    return evaluate(environment, null);
  }

  /**
   * Returns the value of the last statement, with {@code locals} hiding names of the environment.
   * An assignment to a local changes {@code locals} only if it is a {@link ModelObject}.
   */
  public @Nullable Object evaluate(
      Environment environment, @Nullable Map<String, ? extends @Nullable Object> locals) {
    requireFilters(environment);
    return root.evaluate(new Frame(environment, assigns ? writable(locals) : locals));
  }

  /**
   * Writes to the place that this expression names, making the objects missing on the way.
   *
   * @throws ExpressionException unless it {@linkplain #isAssignable is assignable}
   */
  public void assign(Environment environment, @Nullable Object value) {
    assign(environment, value, null);
  }

  /** Writes as {@link #assign(Environment, Object)} does, with {@code locals} in sight. */
  public void assign(
      Environment environment,
      @Nullable Object value,
      @Nullable Map<String, ? extends @Nullable Object> locals) {
    if (!(root instanceof Assignable place)) {
      throw new ExpressionException(
          "nonassign", "only a name or a property can be assigned to", source, 0);
    }
    requireFilters(environment);
    new Node.Assignment(place, new Node.Literal(value))
        .evaluate(new Frame(environment, writable(locals)));
  }

  /**
   * Returns an evaluator for one watcher. It gives the same object again while the inputs of the
   * expression's literals and stateless filters are unchanged, so that {@code {on: flag}} settles.
   */
  @Internal
  public Function<Environment, @Nullable Object> newWatchEvaluator() {
    return plan == null ? plainEvaluator : new WatchEvaluator(this, root, plan);
  }

  /**
   * Checks that the environment has every filter that is named, even in a branch not taken.
   *
   * @throws ExpressionException with the code {@code unpr} if one is missing
   */
  @Internal
  public void requireFilters(Environment environment) {
    for (int i = 0; i < filters.size(); i++) {
      Mention filter = filters.get(i);
      if (environment.filter(filter.name()) == null) {
        String reason = "there is no filter \"" + filter.name() + "\"";
        throw new ExpressionException("unpr", reason, source, filter.offset());
      }
    }
  }

  /** Returns the text, without the white space around it. */
  public String text() {
    return text;
  }

  /** Says whether this is a name or a property, so that it can be {@linkplain #assign assigned}. */
  public boolean isAssignable() {
    return root instanceof Assignable;
  }

  /** Says whether the value can never change. With a filter it can: filters may be swapped. */
  public boolean isConstant() {
    return constant;
  }

  /** Says whether this is constant in AngularJS's sense, which admits stateless filters. */
  @Internal
  public boolean isConstant(Environment environment) {
    return constant
        || (constantButForFilters && root.isConstant(WatchEvaluator.pureIn(environment)));
  }

  /**
   * Says whether this is empty, or one number, string, keyword, array literal or object literal.
   */
  public boolean isLiteral() {
    return root instanceof Node.Literal
        || root instanceof Node.ArrayLiteral
        || root instanceof Node.ObjectLiteral
        || (root instanceof Node.Statements statements && statements.children().isEmpty());
  }

  /** Says whether the text begins with {@code ::}. */
  public boolean isOneTime() {
    return text.startsWith(ONE_TIME);
  }

  /**
   * Says whether a one-time watch may stop at a value: it, or each part of a literal, is defined.
   */
  @Internal
  public boolean isSettled(@Nullable Object value) {
    if (!isLiteral()) {
      return !Values.isUndefined(value);
    }
    return Tracking.ignoring(
        () ->
            Values.keys(value).stream()
                .noneMatch(key -> Values.isUndefined(Values.property(value, key))));
  }

  /** Returns the filters that are used, in the order of the text. */
  public List<Mention> filters() {
    return filters;
  }

  /** Returns the functions that are called by name or path, such as {@code vm.save}. */
  public List<Mention> calls() {
    return new Mentions(root).calls();
  }

  /** Returns the paths that are read or written, each at its full length. */
  public List<Mention> paths() {
    return new Mentions(root).paths();
  }

  /**
   * Returns the keys that lead from the environment to the place that this expression names: for
   * {@code rows[$index].name}, perhaps {@code [rows, 2, name]}. It is empty if this is no such
   * path.
   */
  public Optional<List<String>> path(Environment environment) {
    requireFilters(environment);
    Frame frame = new Frame(environment, null);
    List<String> keys = new ArrayList<>(2);
    Node node = root;
    while (node instanceof Assignable place) {
      keys.add(0, place.key(frame));
      node = place instanceof Member member ? member.object() : Node.Context.THIS;
    }
    return node == Node.Context.THIS && !keys.isEmpty()
        ? Optional.of(Collections.unmodifiableList(keys))
        : Optional.empty();
  }

  /** Returns what {@link #assign} would write, if its owner exists already. Nothing is created. */
  public Optional<Target> target(Environment environment) {
    if (!(root instanceof Assignable place)) {
      return Optional.empty();
    }
    requireFilters(environment);
    Frame frame = new Frame(environment, null);
    return Optional.ofNullable(place.owner(frame))
        .filter(Values::isObject)
        .map(owner -> new Target(owner, place.key(frame)));
  }

  @Override
  public String toString() {
    return text;
  }

  private static @Nullable ModelObject writable(
      @Nullable Map<String, ? extends @Nullable Object> locals) {
    if (locals == null) {
      return null;
    }
    return locals instanceof ModelObject object ? object : new ModelObject(locals);
  }
}
