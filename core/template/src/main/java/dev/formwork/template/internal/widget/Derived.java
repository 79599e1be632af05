package dev.formwork.template.internal.widget;

import dev.formwork.internal.tracking.Source;
import dev.formwork.scope.Registration;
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
 *
 * <p>What exists once for each control extends this class, and is then its own watch function,
 * listener and source: in thousands of open forms, separate objects for those add up.
 */
abstract class Derived<T> extends Source
    implements Function<Scope, @Nullable Object>, Watch.Listener, Registration {
  private Registration watcher = Registration.NONE;
  private @Nullable T value;
  private boolean flag;

  /** Tells a listener the first value, and each that differs. Only tracked state may be read. */
  static <T> void watch(Element owner, String what, Supplier<T> value, Consumer<T> listener) {
    new Derived<T>() {
      @Override
      T derive() {
        return value.get();
      }

      @Override
      void show(T next) {
        listener.accept(next);
      }
    }.watchFor(owner, what);
  }

  /** Works the value out, from tracked state only. */
  abstract T derive();

  /** Is given the first value, and each that differs. */
  abstract void show(T next);

  /** Watches until the element is removed. */
  final void watchFor(Element owner, String what) {
    Watch watch = Watch.tracked(what, this).at(owner.location().orElse(null));
    watcher = owner.scope().watch(watch, this);
    owner.removeOnDestroy(this);
  }

  @Override
  public final Object apply(Scope scope) {
    T next = derive();
    if (!next.equals(value)) {
      value = next;
      flag = !flag;
    }
    return flag;
  }

  @Override
  public final void changed(@Nullable Object now, @Nullable Object before) {
    show(Objects.requireNonNull(value));
  }

  @Override
  public void remove() {
    watcher.remove();
  }
}
