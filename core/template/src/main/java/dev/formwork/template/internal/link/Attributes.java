package dev.formwork.template.internal.link;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.plugin.Names;
import dev.formwork.problem.Location;
import dev.formwork.rule.Declaration;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.dom.Overlay;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An element's attributes as its directives share them: by normalised name ({@code ngModel} for
 * {@code data-ng-model}), and holding any value, not only text.
 *
 * <p>Setting {@code ngMin} also sets {@code min} and tells the observers of {@code min}, and so for
 * the other limits. A control can therefore observe the plain name and serve both spellings.
 */
public final class Attributes {
  /** The limits that have a second spelling, which takes an expression. */
  public static final Map<String, String> ALIASES =
      Map.of(
          "ngMinlength", "minlength",
          "ngMaxlength", "maxlength",
          "ngMin", "min",
          "ngMax", "max",
          "ngPattern", "pattern",
          "ngStep", "step");

  /** Stands for JavaScript's null in the overlay, where Java's means absent. */
  private static final Object NULL = new Object();

  private final class Observer implements Registration {
    final String key;
    final Consumer<@Nullable Object> listener;

    Observer(String key, Consumer<@Nullable Object> listener) {
      this.key = key;
      this.listener = listener;
    }

    @Override
    public void remove() {
      List<Observer> rest = new ArrayList<>(observers);
      rest.remove(this);
      observers = List.copyOf(rest);
    }
  }

  private final WrittenAttributes written;
  private final Node node;
  private @Nullable Overlay<Object> values;
  private List<Observer> observers = List.of();
  private boolean heldByPlugin;

  /** Makes the attributes of one copy of an element. */
  public Attributes(WrittenAttributes written, Node node) {
    this.written = written;
    this.node = node;
  }

  /** Returns the names: those that were written, in their order, then those that were set. */
  public Set<String> keys() {
    return (values == null ? written.values() : values.toMap()).keySet();
  }

  /** Says whether an attribute was written or has been set, even to undefined. */
  public boolean has(String key) {
    return stored(key) != null;
  }

  /** Says whether the template wrote an attribute. */
  public boolean isWritten(String key) {
    return written.values().containsKey(key);
  }

  /** Says whether an attribute was written with {@code {{ }}}. */
  public boolean isInterpolated(String key) {
    return written.interpolated().containsKey(key);
  }

  /** Returns the value, with any {@code {{ }}} that was written in it evaluated now. */
  public @Nullable Object interpolate(String key, Scope scope) {
    Interpolation interpolation = written.interpolated().get(key);
    return interpolation == null ? get(key) : interpolation.evaluate(scope);
  }

  /** Returns the value: text, true for a boolean attribute, whatever was set, or undefined. */
  public @Nullable Object get(String key) {
    Object value = stored(key);
    return value == null ? Undefined.VALUE : value == NULL ? null : value;
  }

  /** Returns the value as text, unless it is null or undefined. */
  public @Nullable String text(String key) {
    return textOf(get(key));
  }

  /** Parses the present text, which counts as empty if there is none, or throws. */
  public Expression expression(String key) {
    String text = text(key);
    MarkupAttribute source = written.sources().get(key);
    if (source != null && source.value().equals(text)) {
      return source.expression();
    }
    return Expression.parse(text == null ? "" : text);
  }

  /** Returns where an attribute's value starts, or where the element does if it has none. */
  public Location location(String key) {
    return written.location(key);
  }

  /** Changes the value that directives see, without rendering it or telling observers. */
  public void put(String key, @Nullable Object value) {
    if (values == null) {
      values = new Overlay<>(written.values());
    }
    values.put(key, value == null ? NULL : value);
  }

  /** Changes the value, renders it and tells the observers. Null and undefined remove it. */
  public void set(String key, @Nullable Object value) {
    put(key, value);
    String alias = ALIASES.get(key);
    if (alias != null) {
      put(alias, value);
    }
    if (node instanceof Element element) {
      render(element, key, value);
    }
    String observed = alias == null ? key : alias;
    for (Observer observer : observers) {
      if (observer.key.equals(observed)) {
        tell(observer, value);
      }
    }
  }

  /**
   * Tells a listener each value that is {@linkplain #set set}. If the attribute has a value that is
   * not interpolated, the listener is also told that, early in the next digest.
   */
  public Registration observe(String key, Consumer<@Nullable Object> listener) {
    Observer observer = new Observer(key, listener);
    Observer[] more = observers.toArray(new Observer[observers.size() + 1]);
    more[observers.size()] = observer;
    observers = List.of(more);
    if (!isInterpolated(key) && !key.equals(Declaration.ADDED)) {
      Scope scope = node.document().scope();
      scope.evalAsync(
          () -> {
            if (get(key) != Undefined.VALUE && observers.contains(observer)) {
              tell(observer, get(key));
            }
          });
    }
    return observer;
  }

  /**
   * Like {@link #observe}, but if nothing can ever set the attribute, the listener is let go once
   * it has been told the first value. Most of a control's limits are written as plain text.
   */
  public Registration observeIfLive(String key, Consumer<@Nullable Object> listener) {
    if (isLive(key)) {
      return observe(key, listener);
    }
    if (get(key) != Undefined.VALUE) {
      node.document().scope().evalAsync(() -> tell(new Observer(key, listener), get(key)));
    }
    return Registration.NONE;
  }

  /** Says that a plugin has a hand on these attributes, and may set or add any. */
  public void handToPlugin() {
    heldByPlugin = true;
  }

  /** Tells the element's rules that a directive has added this attribute. */
  public void announce(String key) {
    observers.stream()
        .filter(observer -> observer.key.equals(Declaration.ADDED))
        .forEach(observer -> tell(observer, key));
  }

  /** A built-in directive sets only its own attribute, the one without "ng", or the value. */
  private boolean isLive(String key) {
    if (heldByPlugin || isInterpolated(key) || key.startsWith("ng") || key.equals("value")) {
      return true;
    }
    for (String name : written.values().keySet()) {
      boolean sameLength = name.length() == key.length() + 2;
      if (sameLength
          && name.startsWith("ng")
          && name.regionMatches(true, 2, key, 0, key.length())) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object stored(String key) {
    return values == null ? written.values().get(key) : values.get(key);
  }

  private void render(Element element, String key, @Nullable Object value) {
    boolean property = BooleanAttributes.includes(element.tag(), key);
    if (property && key.equals("checked")) {
      element.document().behaviour().setChecked(element, Values.isTruthy(value));
    } else if (property && key.equals("selected")) {
      element.document().behaviour().setSelected(element, Values.isTruthy(value));
    }
    String name = property ? key : written.names().get(key);
    if (name == null) {
      name = Names.kebabCase(key);
    }
    String text = textOf(value);
    if (text != null && BooleanAttributes.includes(name)) {
      text = Boolean.FALSE.equals(value) ? null : name;
    }
    element.setAttribute(name, text);
  }

  private void tell(Observer observer, @Nullable Object value) {
    try {
      observer.listener.accept(value);
    } catch (RuntimeException failure) {
      node.document().report(failure, location(observer.key));
    }
  }

  private static @Nullable String textOf(@Nullable Object value) {
    return value == null || value == Undefined.VALUE ? null : Values.toText(value);
  }
}
