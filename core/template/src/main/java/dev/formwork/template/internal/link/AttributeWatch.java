package dev.formwork.template.internal.link;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Watch;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Watches the expression in an attribute. It is made when a directive is compiled, so that all the
 * copies of an element can share one {@link Watch}, unless {@code {{ }}} gives each its own text.
 */
public final class AttributeWatch {
  private record Shared(Expression expression, Watch watch) {}

  private final String key;
  private final UnaryOperator<Watch> shape;
  private volatile @Nullable Shared shared;

  /** Watches the value by reference. */
  public AttributeWatch(TemplateElement element, String key) {
    this(element, key, UnaryOperator.identity());
  }

  /** Watches the value as {@code shape} says: mapped, as a collection, or deeply. */
  public AttributeWatch(TemplateElement element, String key, UnaryOperator<Watch> shape) {
    element.expectExpressions(key);
    this.key = key;
    this.shape = shape;
  }

  /** Starts watching for one copy of the element. */
  public Registration start(LinkContext context, Watch.Listener listener) {
    Expression expression = context.expression(key);
    Shared known = shared;
    if (known == null || known.expression != expression) {
      known = new Shared(expression, shape.apply(Watch.of(expression).at(context.location(key))));
      if (!context.attributes().isInterpolated(key)) {
        shared = known;
      }
    }
    return context.scope().watch(known.watch, listener);
  }
}
