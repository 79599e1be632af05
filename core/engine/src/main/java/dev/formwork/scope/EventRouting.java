package dev.formwork.scope;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Carries events up and down a tree of scopes, past the branches in which nobody listens. */
final class EventRouting {
  private EventRouting() {}

  static Registration listen(Scope scope, String name, Consumer<ScopeEvent> listener) {
    for (Scope up = scope.parent(); up != null && !listenersOf(up).heardBelow; up = up.parent()) {
      listenersOf(up).heardBelow = true;
    }
    return listenersOf(scope).add(name, listener);
  }

  static ScopeEvent emit(ScopeEvent event) {
    for (Scope scope = event.target();
        scope != null && !event.isStopped();
        scope = scope.parent()) {
      deliver(scope, event);
    }
    return event;
  }

  static ScopeEvent broadcast(ScopeEvent event) {
    descend(event.target(), scope -> deliver(scope, event));
    return event;
  }

  /** Tells one scope's listeners, and says whether there may be more below. */
  static boolean deliver(Scope scope, ScopeEvent event) {
    return scope.eventListeners != null && scope.eventListeners.offer(event, scope.loop());
  }

  /** Visits a scope and, if the visitor says so, those below it. */
  static void descend(Scope scope, Predicate<Scope> visitor) {
    if (visitor.test(scope)) {
      for (Scope child : scope.children()) {
        if (!child.isDestroyed()) {
          descend(child, visitor);
        }
      }
    }
  }

  private static EventListeners listenersOf(Scope scope) {
    if (scope.eventListeners == null) {
      scope.eventListeners = new EventListeners();
    }
    return scope.eventListeners;
  }
}
