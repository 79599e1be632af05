package dev.formwork.template.internal.component;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.markup.BindingNotation;
import dev.formwork.template.spi.BindingChange;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Connects the attributes of one use of a component to the properties of its controller. */
final class Bindings {
  private final Object controller;
  private final PluginHost host;
  private final ChangeQueue queue;
  private Map<String, BindingChange> unannounced = new LinkedHashMap<>();

  Bindings(Object controller, PluginHost host, ChangeQueue queue) {
    this.controller = controller;
    this.host = host;
    this.queue = queue;
  }

  void bind(String property, String notation, LinkContext context) {
    BindingNotation binding =
        BindingNotation.parse(property, notation)
            .orElseThrow(
                () -> new FormworkException("iscp", BindingNotation.complaint(property, notation)));
    String key = binding.attribute();
    char mode = binding.mode();
    if (mode == '@') {
      bindText(property, key, context);
      return;
    }
    String text = context.attributes().text(key);
    if (binding.optional() && (text == null || (text.isEmpty() && mode != '&'))) {
      return;
    }
    Expression expression = context.expression(key);
    // The watch of a constant ends at once, but writing to an absent binding must still be noticed.
    Watch watch =
        (text == null && mode == '='
                ? Watch.tracked(property, expression::evaluate)
                : Watch.of(expression))
            .at(context.location(key));
    boolean items = binding.watchesItems();
    Scope outer = context.scope();
    switch (mode) {
      case '&' -> bindCall(property, expression, outer);
      case '<' -> bindOneWay(property, expression, items ? watch.collection() : watch, outer);
      default -> {
        if (converts()) {
          new ConvertedBinding(controller, property, expression, outer).start(watch);
        } else {
          new TwoWayBinding(controller, property, expression, outer).start(watch, items);
        }
      }
    }
  }

  private void bindText(String property, String key, LinkContext context) {
    Attributes attributes = context.attributes();
    attributes.observe(
        key,
        value -> {
          if (value instanceof String || value instanceof Boolean) {
            change(property, value, Values.property(controller, property));
          }
        });
    Object first = attributes.interpolate(key, context.scope());
    begin(property, first == Undefined.VALUE ? Values.property(controller, property) : first);
  }

  private void bindCall(String property, Expression expression, Scope outer) {
    ModelFunction call =
        (self, arguments) -> {
          Object given = ModelFunction.argument(arguments, 0);
          Map<String, @Nullable Object> locals = new LinkedHashMap<>();
          if (Values.isObject(given)) {
            Values.keys(given)
                .forEach(name -> locals.put(name, Values.property(given, name, outer.zone())));
          }
          return expression.evaluate(outer, locals);
        };
    Values.setProperty(controller, property, ModelFunction.tracked(call), outer.zone());
  }

  private void bindOneWay(String property, Expression expression, Watch watch, Scope outer) {
    Object first = expression.evaluate(outer);
    begin(property, first);
    outer.watch(
        watch,
        (value, previous) -> {
          if (!Values.same(value, previous)) {
            change(property, value, previous);
          } else if (!Values.same(value, first)
              && !(expression.isLiteral() && Values.deepEquals(value, first))) {
            change(property, value, first); // It changed between linking and the first digest.
          }
        });
    if (converts()) {
      refreshCopy(property, watch, expression, outer);
    }
  }

  /** A record, bean or typed list is a copy of the outer object, made again when that changes. */
  private void refreshCopy(String property, Watch watch, Expression expression, Scope outer) {
    Watch copied =
        watch.map(
            value ->
                Values.isObject(value) && !Values.same(value, Values.property(controller, property))
                    ? value
                    : null);
    outer.watch(
        copied.deep(),
        (value, previous) -> {
          if (value != null && previous != null && !Values.deepEquals(value, previous)) {
            change(property, expression.evaluate(outer), previous);
          }
        });
  }

  /** Says whether the controller is a Java object, whose properties have types. */
  private boolean converts() {
    return !(controller instanceof ModelObject || controller instanceof Exposed);
  }

  private void begin(String property, @Nullable Object value) {
    if (value != Undefined.VALUE || !converts()) { // Else a field keeps its default.
      Values.setProperty(controller, property, value, host.scope().zone());
    }
    unannounced.put(property, new BindingChange(Undefined.VALUE, value, true));
  }

  private void change(String property, @Nullable Object value, @Nullable Object previous) {
    if (host.hasHooks() && !Values.same(value, previous)) {
      if (unannounced.isEmpty()) {
        queue.add(this::announce);
      }
      BindingChange earlier = unannounced.get(property);
      Object oldest = earlier == null ? previous : earlier.previousValue();
      unannounced.put(property, new BindingChange(oldest, value, false));
    }
    Values.setProperty(controller, property, value, host.scope().zone());
  }

  /** Tells the controller what has changed since it was last told; at first, that is everything. */
  void announce() {
    Map<String, BindingChange> changes = unannounced;
    unannounced = new LinkedHashMap<>();
    host.changed(Collections.unmodifiableMap(changes));
  }
}
