package dev.formwork.template.internal.dom;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One link in an element's immutable chain of listeners. */
record Listener(String type, Consumer<DomEvent> action, @Nullable Listener next) {
  /** The type of the callbacks that run when the element is removed. No UI can fire it. */
  static final String DESTROY = "$destroy";

  static Listener append(@Nullable Listener chain, String type, Consumer<DomEvent> action) {
    return chain == null
        ? new Listener(type, action, null)
        : new Listener(chain.type, chain.action, append(chain.next, type, action));
  }

  static Set<String> types(@Nullable Listener chain) {
    if (chain == null) {
      return Set.of();
    }
    if (chain.next == null) {
      return chain.type.equals(DESTROY) ? Set.of() : Set.of(chain.type);
    }
    Set<String> types = new LinkedHashSet<>();
    for (Listener listener = chain; listener != null; listener = listener.next) {
      types.add(listener.type);
    }
    types.remove(DESTROY);
    return Collections.unmodifiableSet(types);
  }
}
