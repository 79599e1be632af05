package dev.formwork.expression;

import dev.formwork.problem.FormworkException;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code callee(arguments)}. Calling nothing gives undefined, and evaluates no argument. */
record FunctionCall(Node callee, List<Node> arguments) implements Node {
  @Override
  public @Nullable Object evaluate(Frame frame) {
    Object self = Undefined.VALUE;
    Object function;
    if (callee instanceof Assignable place) {
      self = place.owner(frame);
      function = self == null || Values.isUndefined(self) ? self : place.read(self, frame);
    } else {
      function = callee.evaluate(frame);
    }
    if (Values.isNullish(function)) {
      return Undefined.VALUE;
    }
    List<@Nullable Object> values = frame.evaluateAll(arguments);
    if (!(function instanceof ModelFunction)) {
      throw FormworkException.quoting(
          FormworkException.OTHER,
          Mentions.nameOf(callee) + " is not a function but ",
          Values.describe(function),
          "");
    }
    Object result = Values.call(function, self, values, frame.environment().zone());
    if (result instanceof CompletionStage<?> work) {
      frame.environment().follow(work);
    }
    return result;
  }

  @Override
  public List<Node> children() {
    return Stream.concat(Stream.of(callee), arguments.stream()).toList();
  }
}
