package dev.formwork.scope;

import dev.formwork.value.Undefined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Several watchers with one listener, which hears of a pass's changes together. */
final class WatchGroup implements Registration {
  private final Scope scope;
  private final BiConsumer<List<@Nullable Object>, List<@Nullable Object>> listener;
  private final List<Registration> watchers = new ArrayList<>();
  private final List<@Nullable Object> values;
  private @Nullable List<@Nullable Object> announced;
  private boolean announcing;
  private boolean removed;

  WatchGroup(
      Scope scope,
      List<Watch> watches,
      BiConsumer<List<@Nullable Object>, List<@Nullable Object>> listener) {
    this.scope = scope;
    this.listener = listener;
    this.values = new ArrayList<>(Collections.nCopies(watches.size(), Undefined.VALUE));
    for (Watch watch : watches) {
      int index = watchers.size();
      watchers.add(scope.watch(watch, (value, previous) -> changed(index, value)));
    }
    if (watches.isEmpty()) {
      scope.evalAsync(this::announce);
    }
  }

  private void changed(int index, @Nullable Object value) {
    values.set(index, value);
    if (values.size() == 1) {
      announce();
    } else if (!announcing) {
      announcing = true;
      scope.evalAsync(this::announce);
    }
  }

  private void announce() {
    announcing = false;
    if (!removed) {
      List<@Nullable Object> now = Collections.unmodifiableList(new ArrayList<>(values));
      List<@Nullable Object> before = announced == null ? now : announced;
      announced = now;
      listener.accept(now, before);
    }
  }

  @Override
  public void remove() {
    removed = true;
    watchers.forEach(Registration::remove);
  }
}
