package dev.formwork.template.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a {@link Component} looks like and needs, in AngularJS's notation.
 *
 * @param template its HTML; if that is empty and nothing is transcluded, it keeps its content
 * @param bindings by the controller's property: {@code <}, {@code =}, {@code @} or {@code &}, then
 *     {@code ?} if it is optional, then the attribute's name if that is different
 * @param require by the controller's property, the controller to put there: {@code ngModel}, {@code
 *     ^form}, {@code ?^^tabs}
 * @param transclude whether {@code ng-transclude} in the template shows the element's content
 * @param slots by slot, the element that fills it, with {@code ?} in front if it is optional
 * @param controllerAs the controller's name in the template
 */
public record ComponentDefinition(
    String template,
    Map<String, String> bindings,
    Map<String, String> require,
    boolean transclude,
    Map<String, String> slots,
    String controllerAs) {

  /** Copies the maps, keeping their order. */
  public ComponentDefinition {
    bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    require = Collections.unmodifiableMap(new LinkedHashMap<>(require));
    slots = Collections.unmodifiableMap(new LinkedHashMap<>(slots));
  }

  /** Defines a component that has only a template, whose controller is called {@code $ctrl}. */
  public static ComponentDefinition of(String template) {
    return new ComponentDefinition(template, Map.of(), Map.of(), false, Map.of(), "$ctrl");
  }

  /**
   * Reads a component's file: its template, after an optional first tag that declares the rest.
   *
   * <pre>{@code
   * <fw-component bindings="{value: '=', label: '@'}" require="{form: '^form'}"
   *               transclude="true" controller-as="field">
   * <label>{{field.label}} <input ng-model="field.value"></label>
   * }</pre>
   *
   * @param file the name by which messages refer to it
   * @throws dev.formwork.problem.FormworkException with the place, if the declaration is wrong
   */
  public static ComponentDefinition parse(String file, String html) {
    return ComponentFile.parse(file, html);
  }

  /** Returns this definition with one more binding. */
  public ComponentDefinition withBinding(String property, String binding) {
    Map<String, String> more = plus(bindings, property, binding);
    return new ComponentDefinition(template, more, require, transclude, slots, controllerAs);
  }

  /** Returns this definition with one more required controller. */
  public ComponentDefinition withRequired(String property, String controller) {
    Map<String, String> more = plus(require, property, controller);
    return new ComponentDefinition(template, bindings, more, transclude, slots, controllerAs);
  }

  /** Returns this definition, transcluding. */
  public ComponentDefinition withTransclusion() {
    return new ComponentDefinition(template, bindings, require, true, slots, controllerAs);
  }

  /** Returns this definition, transcluding, with one more slot. */
  public ComponentDefinition withSlot(String slot, String element) {
    Map<String, String> more = plus(slots, slot, element);
    return new ComponentDefinition(template, bindings, require, true, more, controllerAs);
  }

  /** Returns this definition with another name for the controller. */
  public ComponentDefinition withControllerAs(String name) {
    return new ComponentDefinition(template, bindings, require, transclude, slots, name);
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }
}
