package dev.formwork.template.internal.link;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.MarkupElement;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An element as a directive sees it while it is compiled. Attributes go by their normalised names.
 * A syntax error found through this interface is listed, with its place, among the template's
 * problems.
 */
public interface TemplateElement {
  /** Returns the element as it was written. */
  MarkupElement markup();

  /** Returns the text of an attribute. */
  @Nullable String attribute(String key);

  /** Returns where an attribute's value starts, or where the element does if it has none. */
  Location location(String key);

  /**
   * Declares that these attributes, if present, will be read by {@link LinkContext#expression}. A
   * broken one is a problem of the template, but nothing is thrown until it is read.
   */
  void expectExpressions(String... keys);

  /** Parses an attribute, which counts as empty if it is absent, or throws. */
  Expression expression(String key);

  /** Parses a part of an attribute's text, or throws. */
  Expression expression(String key, String part);

  /** Parses a part of an attribute's text as text with {@code {{ }}}, or throws. */
  Interpolation interpolation(String key, String part);

  /**
   * Lists a failure among the template's problems, and returns a link that throws it. This is how a
   * directive says which attribute is at fault.
   */
  Link failWhenLinked(String key, RuntimeException failure);

  /**
   * Like {@link #failWhenLinked}, for what AngularJS finds while it compiles: a view reports the
   * failure once, even if the element is never linked, and the link does nothing.
   */
  Link failWhenCompiled(String key, RuntimeException failure);

  /**
   * Declares that AngularJS looks up an expression's filters while it compiles. Returns a link that
   * runs {@code post}, unless a lenient view lacks one of them.
   */
  Link requiringFilters(Expression expression, Link post);

  /** Parses an attribute as it was written, and does both of the above for it. */
  default Link withExpression(String key, Function<Expression, Link> post) {
    try {
      Expression expression = expression(key);
      return requiringFilters(expression, post.apply(expression));
    } catch (FormworkException failure) {
      return failWhenCompiled(key, failure);
    }
  }

  /** Compiles the element's text as a template of its own. */
  Transclusion.Source compileText();

  /** Compiles a part of the content, which a terminal directive wants to keep alive. */
  Transclusion.Source compile(MarkupElement part);
}
