package dev.formwork.rule;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Expression;
import dev.formwork.scope.Registration;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a template says about one field. Attribute names are in camel case, without {@code data-}:
 * {@code data-ng-maxlength} is {@code ngMaxlength}.
 *
 * <pre>{@code
 * public boolean appliesTo(Declaration field) {
 *   return field.type().equals("tel") || field.has("phone");
 * }
 * }</pre>
 */
@ProviderType
public interface Declaration {
  /** {@linkplain #observe Observing} this gives the name of each attribute that is added later. */
  @Internal String ADDED = "$added";

  /**
   * Declares a field that has no template: {@code Declaration.of("email", Map.of("required", ""))}.
   */
  static Declaration of(String type, Map<String, ?> attributes) {
    return new FixedDeclaration(type, attributes);
  }

  /**
   * Returns the kind of control: an input's type in lower case ({@code text} if it has none or an
   * unknown one), and otherwise the element's name, such as {@code select} or {@code textarea}.
   */
  String type();

  /** Returns the names of the attributes, as the template wrote them. */
  Collection<String> attributeNames();

  /** Says whether the template wrote this attribute. */
  default boolean has(String attribute) {
    return attributeNames().contains(attribute);
  }

  /**
   * Returns an attribute's present value, or undefined. That is its text with any <code>{{ }}
   * </code> filled in, or what {@code ng-max} and its kind have set in its place.
   */
  @Nullable Object attribute(String name);

  /**
   * Calls {@code listener} with each new value of an attribute, and perhaps with its present one.
   */
  Registration observe(String name, Consumer<@Nullable Object> listener);

  /** Returns an attribute's text, parsed as an expression. */
  Expression expression(String name);

  /**
   * Says whether the template is played as AngularJS would play it. A rule whose attribute cannot
   * be parsed is then reported and left out, where otherwise the field would count as not checked.
   */
  @Internal
  default boolean isLenient() {
    return false;
  }

  /**
   * Reads a limit in the control's own syntax: a date for {@code "2024-W09"} on a week field.
   * Returns undefined if the text is no such value, and the text itself if there is no such syntax.
   */
  default @Nullable Object parse(String text) {
    return text;
  }
}
