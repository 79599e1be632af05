package dev.formwork.template.internal.dom;

import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An event on its way through the tree. Expressions know it as {@code $event}. */
public final class DomEvent implements Exposed {
  private static final Set<String> STAYING =
      Set.of("focus", "blur", "mouseenter", "mouseleave", "load", "scroll", "toggle", "invalid");

  private final String type;
  private final Element target;
  private final Map<String, Object> details;
  private Element current;
  private boolean prevented;
  private boolean stopped;
  private boolean stoppedAtOnce;

  DomEvent(String type, Element target, Map<String, Object> details) {
    this.type = type;
    this.target = target;
    this.details = details;
    this.current = target;
  }

  /** Returns the event's DOM name. */
  public String type() {
    return type;
  }

  /** Returns the element that it happened to. */
  public Element target() {
    return target;
  }

  /** Cancels what a browser would do after the listeners have run. */
  public void preventDefault() {
    prevented = true;
  }

  /** Says whether a listener has cancelled the default action. */
  public boolean isDefaultPrevented() {
    return prevented;
  }

  @Override
  public @Nullable Object property(String name) {
    return switch (name) {
      case "type" -> type;
      case "target", "srcElement" -> new ExposedElement(target);
      case "currentTarget" -> new ExposedElement(current);
      case "bubbles" -> !STAYING.contains(type);
      case "cancelable" -> true;
      case "isImmediatePropagationStopped" -> (ModelFunction) (self, arguments) -> stoppedAtOnce;
      case "defaultPrevented" -> prevented;
      case "isDefaultPrevented" -> (ModelFunction) (self, arguments) -> prevented;
      case "preventDefault" -> ExposedElement.action(this::preventDefault);
      case "stopPropagation" -> ExposedElement.action(() -> stopped = true);
      case "stopImmediatePropagation" -> ExposedElement.action(() -> stoppedAtOnce = true);
      default -> details.containsKey(name) ? Values.fromJava(details.get(name)) : unsent(name);
    };
  }

  /** Returns what a browser's plainest event of this type has for a detail that the UI left out. */
  private Object unsent(String name) {
    boolean mouse = type.endsWith("click") || type.startsWith("mouse");
    boolean key = type.startsWith("key");
    return switch (name) {
      case "altKey", "ctrlKey", "metaKey", "shiftKey" -> mouse || key ? false : Undefined.VALUE;
      case "button", "detail", "clientX", "clientY" -> mouse ? 0.0 : Undefined.VALUE;
      case "which" -> mouse ? 1.0 : Undefined.VALUE;
      case "charCode" -> key ? 0.0 : Undefined.VALUE;
      default -> Undefined.VALUE;
    };
  }

  /** Runs the listeners along a path that is fixed first, since they may change the tree. */
  boolean dispatch() {
    if (type.equals(Listener.DESTROY)) {
      return false;
    }
    boolean bubbles = !STAYING.contains(type);
    List<Element> path = new ArrayList<>();
    for (Element element = target; element != null; element = bubbles ? element.parent : null) {
      path.add(element);
    }
    for (int i = 0; i < path.size() && !stopped && !stoppedAtOnce; i++) {
      deliverTo(path.get(i));
    }
    return !prevented;
  }

  void deliverTo(Element element) {
    current = element;
    for (Listener each = element.listeners(); each != null && !stoppedAtOnce; each = each.next()) {
      if (each.type().equals(type)) {
        try {
          each.action().accept(this);
        } catch (RuntimeException failure) {
          element.document.report(failure, element.location().orElse(null));
        }
      }
    }
  }
}
