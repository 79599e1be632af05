package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.expression.ExpressionException;
import dev.formwork.expression.Interpolation;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The attribute that names a control, which may hold <code>{{ }}</code>. */
final class ControlName {
  private final String key;
  private final String text;
  private final @Nullable Interpolation interpolation;
  private volatile @Nullable Expression parsed;

  ControlName(TemplateElement element, String key) {
    this.key = key;
    this.text = Objects.requireNonNullElse(element.attribute(key), "");
    this.interpolation = interpolationOf(text);
  }

  /** Whether the template gives a name at all. */
  boolean isWritten() {
    return !text.isEmpty();
  }

  /** The name now; a controller needs it before the element's attributes are interpolated. */
  String in(Scope scope) {
    return interpolation == null ? text : interpolation.evaluate(scope);
  }

  /** Parses the control's present name, or throws. The rows of a repeat mostly have the same. */
  Expression asExpression(String name) {
    Expression known = parsed;
    if (known == null || !known.text().equals(name)) {
      known = Expression.parse(name);
      parsed = interpolation == null ? known : null;
    }
    return known;
  }

  /** Tells a listener each name that the attribute takes. */
  void follow(LinkContext context, Consumer<String> listener) {
    if (interpolation != null) {
      context.attributes().observe(key, name -> listener.accept(Values.display(name)));
    } else if (context.isLenient()) {
      // AngularJS queues a task here, which brings on a digest even if linking fails further on.
      context.scope().evalAsync(() -> {});
    }
  }

  private static @Nullable Interpolation interpolationOf(String text) {
    try {
      Interpolation interpolation = Interpolation.parse(text);
      return interpolation.hasExpressions() ? interpolation : null;
    } catch (ExpressionException reportedWithTheAttribute) {
      return null;
    }
  }
}
