package dev.formwork.expression;

import dev.formwork.value.Exposed;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation can see.
 *
 * @param locals names that hide the environment's
 * @param inputs the values for the {@link Node.Input}s of a {@link WatchPlan}
 */
record Frame(
    Environment environment,
    @Nullable Map<String, ? extends @Nullable Object> locals,
    List<@Nullable Object> inputs) {

  Frame(Environment environment, @Nullable Map<String, ? extends @Nullable Object> locals) {
    this(environment, locals, List.of());
  }

  String text(@Nullable Object value) {
    return value instanceof String text ? text : Values.toText(value, zoneFor(value));
  }

  @Nullable Object read(@Nullable Object owner, String key) {
    return Values.property(owner, key, zoneFor(owner));
  }

  void write(Object owner, String key, @Nullable Object value) {
    Values.setProperty(owner, key, value, zoneFor(owner));
  }

  List<@Nullable Object> evaluateAll(List<Node> nodes) {
    List<@Nullable Object> values = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      values.add(node.evaluate(this));
    }
    return values;
  }

  /** Spares the common values a question that would make their readers depend on the zone. */
  private ZoneId zoneFor(@Nullable Object value) {
    boolean needsNone =
        value instanceof ModelObject
            || value instanceof Double
            || value instanceof String
            || value instanceof Exposed
            || Values.isNullish(value);
    return needsNone ? ZoneOffset.UTC : environment.zone();
  }
}
