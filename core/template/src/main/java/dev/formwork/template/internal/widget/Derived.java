package dev.formwork.template.internal.widget;

import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches values that are worked out afresh each time, and so must be compared by content. */
final class Derived {
  private Derived() {}

  /** Tells a listener the first value, and each that differs. Only tracked state may be read. */
  static <T> void watch(Element owner, String what, Supplier<T> value, Consumer<T> listener) {
    Latest<T> latest = new Latest<>();
    Watch watch = Watch.tracked(what, scope -> latest.revisionOf(value.get()));
    var registration =
        owner
            .scope()
            .watch(
                watch.at(owner.location().orElse(null)),
                (now, before) -> listener.accept(Objects.requireNonNull(latest.value)));
    owner.onDestroy(registration::remove);
  }

  private static final class Latest<T> {
    private @Nullable T value;
    private double revision;

    double revisionOf(T next) {
      if (!next.equals(value)) {
        value = next;
        revision++;
      }
      return revision;
    }
  }
}
