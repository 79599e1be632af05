package dev.formwork.expression;

import dev.formwork.value.ModelDate;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Evaluates one watcher's expression by its {@link WatchPlan}, keeping the last result. */
final class WatchEvaluator implements Function<Environment, @Nullable Object> {
  private final Expression expression;
  private final Node root;
  private final WatchPlan planForPureFilters;
  private WatchPlan plan;

  /** The filters, locale and zone that the result was made with. */
  private List<Object> setting = List.of();

  private @Nullable Object @Nullable [] seen;
  private @Nullable Object result;

  WatchEvaluator(Expression expression, Node root, WatchPlan planForPureFilters) {
    this.expression = expression;
    this.root = root;
    this.planForPureFilters = planForPureFilters;
    this.plan = planForPureFilters;
  }

  @Override
  public @Nullable Object apply(Environment environment) {
    if (!expression.filters().isEmpty()) {
      followSetting(environment);
    }
    List<@Nullable Object> inputs = new Frame(environment, null).evaluateAll(plan.inputs());
    @Nullable Object[] now = new Object[inputs.size()];
    boolean changed = false;
    for (int i = 0; i < now.length; i++) {
      now[i] = inputs.get(i) instanceof ModelDate date ? date.time() : inputs.get(i);
      changed |=
          (seen != null && !Values.same(now[i], seen[i]))
              || (!plan.isHeldOnly(i) && Values.isObject(now[i]));
    }
    if (changed || seen == null) {
      seen = null;
      result = plan.body().evaluate(new Frame(environment, null, inputs));
      seen = now;
    }
    return result;
  }

  private void followSetting(Environment environment) {
    List<Object> now = new ArrayList<>(List.of(environment.locale(), environment.zone()));
    boolean anyStateful = false;
    for (Expression.Mention mention : expression.filters()) {
      Filter filter = environment.filter(mention.name());
      if (filter != null) {
        now.add(filter);
        if (filter.readsPlugins()) {
          now.add(environment.plugins());
        }
        anyStateful |= filter.isStateful();
      }
    }
    if (!isSetting(now)) {
      // All is dropped first, so that a filter that has gone is let go even though this fails.
      setting = List.of();
      seen = null;
      result = null;
      expression.requireFilters(environment);
      plan = anyStateful ? new WatchPlan(root, pureIn(environment)) : planForPureFilters;
      setting = now;
    }
  }

  /** Filters are told apart by identity, since a new version may well be equal to the old. */
  private boolean isSetting(List<Object> now) {
    boolean same = now.size() == setting.size();
    for (int i = 0; same && i < now.size(); i++) {
      Object part = now.get(i);
      same = part instanceof Filter ? part == setting.get(i) : part.equals(setting.get(i));
    }
    return same;
  }

  static Predicate<String> pureIn(Environment environment) {
    return name -> {
      Filter filter = environment.filter(name);
      return filter != null && !filter.isStateful();
    };
  }
}
