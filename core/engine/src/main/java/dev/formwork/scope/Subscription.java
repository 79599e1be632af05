package dev.formwork.scope;

import java.util.List;
import java.util.function.Consumer;

/** A listener for one scope's events of one name. */
final class Subscription implements Registration {
  private final List<Subscription> all;
  private final String name;
  private final Consumer<ScopeEvent> listener;
  private boolean removed;

  Subscription(List<Subscription> all, String name, Consumer<ScopeEvent> listener) {
    this.all = all;
    this.name = name;
    this.listener = listener;
  }

  void offer(ScopeEvent event, DigestLoop loop) {
    if (!removed && name.equals(event.name())) {
      loop.guard(() -> listener.accept(event));
    }
  }

  @Override
  public void remove() {
    if (!removed) {
      removed = true;
      all.remove(this);
    }
  }
}
