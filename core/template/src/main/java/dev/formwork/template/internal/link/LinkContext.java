package dev.formwork.template.internal.link;

import dev.formwork.expression.Expression;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One copy of an element, as its directives see it. Listeners should capture the parts that they
 * need rather than the context, which then need not stay in memory.
 */
public interface LinkContext {
  /** Returns the scope in which the attributes are evaluated. */
  Scope scope();

  /** Returns the element, or the anchor that stands for a transcluded one. */
  Node node();

  /** Returns the element. If an anchor stands for it, this is a copy that is never shown. */
  Element element();

  /** Returns the element, or all those from the directive's {@code -start} to its {@code -end}. */
  List<Element> elements(String directive);

  /** Returns the attributes, which all the element's directives share. */
  Attributes attributes();

  /** Parses the present text of an attribute, which counts as empty if it is absent, or throws. */
  default Expression expression(String key) {
    return checked(attributes().expression(key));
  }

  /** Says whether failures spread as far as they do in AngularJS, instead of being contained. */
  boolean isLenient();

  /** Returns its argument. In a lenient template it throws instead if a filter is missing. */
  Expression checked(Expression expression);

  /** Returns where an attribute's value starts, or where the element does if it has none. */
  default Location location(String key) {
    return attributes().location(key);
  }

  /** Returns the nearest controller of this type, on the element or around it. */
  default <T> @Nullable T inherited(Class<T> type) {
    return node() instanceof Element own ? own.inherited(type) : enclosing(type);
  }

  /** Returns the nearest controller of this type around the element. */
  default <T> @Nullable T enclosing(Class<T> type) {
    Element parent = node().parentElement();
    return parent == null ? null : parent.inherited(type);
  }

  /** Returns what a directive on this element transcludes, or throws if none does. */
  Transclusion transclusion();

  /** Makes something that the directive compiled by itself ready for use in this view. */
  Transclusion bind(Transclusion.Source source);

  /** Returns the content of the component whose template this element is part of. */
  Optional<Slots> slots();

  /** Returns the script template or the file with this name. */
  Optional<Transclusion> template(String name);

  /** Makes a template known by name to the whole view. */
  void defineTemplate(String name, Transclusion.Source template);

  /** Links the directives and rules that one more attribute names, once the element is linked. */
  void addDirective(String key, String value);
}
