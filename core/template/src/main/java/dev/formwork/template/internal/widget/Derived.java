package dev.formwork.template.internal.widget;

import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Watches a value that is worked out afresh each time, and so must be compared by content. What the
 * digest sees of it is a flag that flips at each change.
 */
final class Derived<T> implements Function<Scope, @Nullable Object>, Watch.Listener {
  private final Supplier<T> source;
  private final Consumer<T> listener;
  private @Nullable T value;
  private boolean flag;

  private Derived(Supplier<T> source, Consumer<T> listener) {
    this.source = source;
    this.listener = listener;
  }

  /** Tells a listener the first value, and each that differs. Only tracked state may be read. */
  static <T> void watch(Element owner, String what, Supplier<T> value, Consumer<T> listener) {
    Derived<T> derived = new Derived<>(value, listener);
    Watch watch = Watch.tracked(what, derived).at(owner.location().orElse(null));
    owner.removeOnDestroy(owner.scope().watch(watch, derived));
  }

  @Override
  public Object apply(Scope scope) {
    T next = source.get();
    if (!next.equals(value)) {
      value = next;
      flag = !flag;
    }
    return flag;
  }

  @Override
  public void changed(@Nullable Object now, @Nullable Object before) {
    listener.accept(Objects.requireNonNull(value));
  }
}
