package dev.formwork.scope;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.internal.tracking.Reader;
import dev.formwork.value.Values;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One {@link Watch} on one scope: its last value, and the state that this value came from. */
final class Watcher extends Reader implements Registration, Comparable<Watcher> {
  private static final Object NOTHING_YET = new Object();
  private static final Object UNCHANGED = new Object();

  final Scope scope;
  final Watch watch;
  private final Watch.Listener listener;
  private final long number;
  private final @Nullable Function<Environment, @Nullable Object> evaluator;
  private final boolean constant;
  private final boolean tracked;

  /** The neighbours in the scope's list of watchers. */
  @Nullable Watcher previous;

  private @Nullable Watcher next;

  private @Nullable Object remembered = NOTHING_YET;
  private boolean marked;
  private boolean removed;
  private boolean settled;

  private Watcher(Scope scope, Watch watch, Watch.Listener listener, long number) {
    this.scope = scope;
    this.watch = watch;
    this.listener = listener;
    this.number = number;
    Expression expression = watch.expression;
    this.evaluator = expression == null ? null : expression.newWatchEvaluator();
    this.constant = expression != null && expression.isConstant(scope);
    this.tracked = !(watch.function instanceof Watch.Polled);
    if (!tracked) {
      poll("is a Java lambda");
    }
  }

  /** Adds a watcher to the end of a scope's list, and has the next pass run it. */
  static Watcher start(Scope scope, Watch watch, Watch.Listener listener) {
    Watcher watcher = new Watcher(scope, watch, listener, scope.digest().nextNumber());
    watcher.previous = scope.newestWatcher;
    if (scope.newestWatcher != null) {
      scope.newestWatcher.next = watcher;
    }
    scope.newestWatcher = watcher;
    scope.loop().watchers++;
    watcher.mark();
    return watcher;
  }

  @Override
  protected void mark() {
    if (!marked && !removed) {
      marked = true;
      scope.loop().marked.add(this);
    }
  }

  /** Evaluates the watch and says whether its value has changed. If so, the listener is told. */
  boolean run(DigestLoop loop) {
    marked = false;
    Object before = remembered;
    Object value;
    try {
      value = tracked ? track(Watcher::changedValue, this) : changedValue();
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      // What it depends on is unknown, because it did not get to the end. A constant would only
      // fail in the same way again.
      if (!constant) {
        poll("throws an error");
        mark();
      }
      throw failure;
    } finally {
      if (removed) {
        forgetSources();
      }
    }
    boolean changed = value != UNCHANGED;
    // An object may have been made by this very evaluation, in which case the next will differ.
    if (!constant && (isPolled() || loop.pollsEverything || (changed && Values.isObject(value)))) {
      mark();
    }
    if (changed) {
      Object previousValue = before == NOTHING_YET ? value : before;
      loop.noteChange(this, value, previousValue);
      if (constant && Objects.requireNonNull(watch.expression).isConstant()) {
        remove();
      }
      listener.changed(value, previousValue);
    }
    return changed;
  }

  private @Nullable Object changedValue() {
    Object value;
    if (evaluator == null) {
      value = Objects.requireNonNull(watch.function).apply(scope);
    } else {
      value = evaluator.apply(scope);
      dropOnceSettled(Objects.requireNonNull(watch.expression), value);
    }
    if (watch.mapping != null) {
      value = watch.mapping.apply(value);
    }
    if (remembered != NOTHING_YET && watch.comparison.matches(value, remembered)) {
      return UNCHANGED;
    }
    remembered = watch.comparison.remember(value);
    return value;
  }

  /** A one-time watch ends only if its value is still there when the digest is over. */
  private void dropOnceSettled(Expression expression, @Nullable Object value) {
    if (expression.isOneTime()) {
      boolean wasSettled = settled;
      settled = expression.isSettled(value);
      if (settled && !wasSettled) {
        scope.loop().afterDigest(this::removeIfSettled);
      }
    }
  }

  private void removeIfSettled() {
    if (settled) {
      remove();
    }
  }

  boolean isPolled() {
    return pollReason() != null;
  }

  @Nullable String whyPolled() {
    return marked ? pollReason() : null;
  }

  boolean isRemoved() {
    return removed;
  }

  @Override
  public void remove() {
    if (!removed) {
      removed = true;
      forgetSources();
      unlink();
    }
  }

  private void unlink() {
    if (next == null) {
      scope.newestWatcher = previous;
    } else {
      next.previous = previous;
    }
    if (previous != null) {
      previous.next = next;
    }
    previous = null;
    next = null;
    scope.loop().watchers--;
  }

  /** Orders watchers as AngularJS visits them: scopes depth first, and in each the oldest first. */
  @Override
  public int compareTo(Watcher other) {
    return scope == other.scope
        ? Long.compare(number, other.number)
        : scope.position.compareTo(other.scope.position);
  }
}
