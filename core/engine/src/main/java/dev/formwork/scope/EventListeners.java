package dev.formwork.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The listeners for one scope's events. */
final class EventListeners {
  private final List<Subscription> all = new ArrayList<>(0);

  /** Whether a scope below has ever had a listener. If none has, a broadcast can stop here. */
  boolean heardBelow;

  Registration add(String name, Consumer<ScopeEvent> listener) {
    Subscription subscription = new Subscription(name, listener);
    all.add(subscription);
    return subscription;
  }

  /** Tells the listeners, and says whether there may be more below. */
  boolean offer(ScopeEvent event, DigestLoop loop) {
    for (Subscription each : List.copyOf(all)) {
      if (!each.removed && each.name.equals(event.name())) {
        loop.guard(() -> each.listener.accept(event));
      }
    }
    return heardBelow;
  }

  private final class Subscription implements Registration {
    private final String name;
    private final Consumer<ScopeEvent> listener;
    private boolean removed;

    Subscription(String name, Consumer<ScopeEvent> listener) {
      this.name = name;
      this.listener = listener;
    }

    @Override
    public void remove() {
      removed = true;
      all.remove(this);
    }
  }
}
