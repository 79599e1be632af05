package dev.formwork.expression;

import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** An environment of one object, given as JSON, and whatever filters a test adds. */
final class PlainEnvironment implements Environment {
  final ModelObject model;
  final Map<String, Filter> filters = new HashMap<>();
  Locale locale = Locale.US;
  ZoneId zone = ZoneOffset.UTC;

  PlainEnvironment(String json) {
    model = (ModelObject) Json.parse(json.replace('\'', '"'));
  }

  Object eval(String expression) {
    return Expression.parse(expression).evaluate(this);
  }

  void offer(Filter filter) {
    filters.put(filter.name(), filter);
  }

  @Override
  public Object property(String name) {
    return model.property(name);
  }

  @Override
  public void setProperty(String name, Object value) {
    model.put(name, value);
  }

  @Override
  public Filter filter(String name) {
    return filters.get(name);
  }

  @Override
  public Locale locale() {
    return locale;
  }

  @Override
  public ZoneId zone() {
    return zone;
  }
}
