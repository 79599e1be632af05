package dev.formwork.template.internal.markup;

import dev.formwork.expression.Expression;
import dev.formwork.problem.Location;
import org.jspecify.annotations.Nullable;

/** An attribute in a template. It parses its value as an expression at most once. */
public final class MarkupAttribute {
  private final String name;
  private final String key;
  private final String value;
  private final Location location;
  private final Location valueLocation;
  private volatile @Nullable Expression expression;

  MarkupAttribute(String name, String value, Location location, Location valueLocation) {
    this.name = name;
    this.key = Spelling.normalize(name);
    this.value = value;
    this.location = location;
    this.valueLocation = valueLocation;
  }

  /** Returns the name as a browser has it, such as {@code data-ng-model}. */
  public String name() {
    return name;
  }

  /** Returns the name as directives know it, such as {@code ngModel}. */
  public String key() {
    return key;
  }

  /** Returns the value, untrimmed. */
  public String value() {
    return value;
  }

  /** Returns where the name starts. */
  public Location location() {
    return location;
  }

  /** Returns where the value starts. */
  public Location valueLocation() {
    return valueLocation;
  }

  /** Says whether the value seems to hold {@code {{ }}}. */
  public boolean isInterpolated() {
    return Spelling.isInterpolated(value);
  }

  /** Returns the value as an expression, or throws if it is none. */
  public Expression expression() {
    Expression parsed = expression;
    if (parsed == null) {
      parsed = Expression.parse(value);
      expression = parsed;
    }
    return parsed;
  }
}
