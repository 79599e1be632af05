package dev.formwork.template.internal.link;

import dev.formwork.expression.Interpolation;
import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import java.util.Map;

/**
 * The attributes of one element of a template, by normalised name. All its copies share them.
 *
 * @param element the element
 * @param values the text of each, or true for a boolean attribute of a control
 * @param sources the attribute that each was read from
 * @param names the name under which each is rendered
 * @param interpolated those that hold {@code {{ }}}
 */
public record WrittenAttributes(
    MarkupElement element,
    Map<String, Object> values,
    Map<String, MarkupAttribute> sources,
    Map<String, String> names,
    Map<String, Interpolation> interpolated) {

  /** Returns where an attribute's value starts, or where the element does if it has none. */
  public Location location(String key) {
    MarkupAttribute source = sources.get(key);
    return source == null ? element.location() : source.valueLocation();
  }
}
