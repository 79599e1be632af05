package dev.formwork.expression;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code input | name:arguments}. The filter is looked up each time, since it may be swapped. */
record FilterCall(String name, Node input, List<Node> arguments, int offset) implements Node {
  @Override
  public @Nullable Object evaluate(Frame frame) {
    Filter filter = Objects.requireNonNull(frame.environment().filter(name), name);
    if (filter.isStateful()) {
      Tracking.poll("uses the stateful filter " + name);
    }
    return Values.adopt(
        filter.apply(input.evaluate(frame), frame.evaluateAll(arguments), frame.environment()));
  }

  @Override
  public List<Node> children() {
    return Stream.concat(Stream.of(input), arguments.stream()).toList();
  }
}
