package dev.formwork.template.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Component} looks like and needs, in AngularJS's notation. It is immutable.
 *
 * <pre>{@code
 * ComponentDefinition.of("<label>{{$ctrl.label}} <input ng-model='$ctrl.value'></label>")
 *     .withBinding("label", "@")
 *     .withBinding("value", "=");
 * }</pre>
 */
public final class ComponentDefinition {
  private final String template;
  private final Map<String, String> bindings;
  private final Map<String, String> require;
  private final boolean transclude;
  private final Map<String, String> slots;
  private final String controllerAs;

  private ComponentDefinition(
      String template,
      Map<String, String> bindings,
      Map<String, String> require,
      boolean transclude,
      Map<String, String> slots,
      String controllerAs) {
    this.template = template;
    this.bindings = bindings;
    this.require = require;
    this.transclude = transclude;
    this.slots = slots;
    this.controllerAs = controllerAs;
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

  /**
   * Returns this definition with one more binding.
   *
   * @param property the controller's property that receives it
   * @param binding {@code <}, {@code =}, {@code @} or {@code &}, then {@code ?} if it is optional,
   *     then the attribute's name if that differs from the property's
   */
  public ComponentDefinition withBinding(String property, String binding) {
    Map<String, String> more = plus(bindings, property, binding);
    return new ComponentDefinition(template, more, require, transclude, slots, controllerAs);
  }

  /**
   * Returns this definition with one more required controller.
   *
   * @param property the property of the component's controller that receives it
   * @param controller such as {@code ngModel}, {@code ^form} or {@code ?^^tabs}
   */
  public ComponentDefinition withRequired(String property, String controller) {
    Map<String, String> more = plus(require, property, controller);
    return new ComponentDefinition(template, bindings, more, transclude, slots, controllerAs);
  }

  /** Returns this definition, transcluding. */
  public ComponentDefinition withTransclusion() {
    return new ComponentDefinition(template, bindings, require, true, slots, controllerAs);
  }

  /**
   * Returns this definition, transcluding, with one more slot.
   *
   * @param slot the name by which {@code ng-transclude} asks for it
   * @param element the element that fills it, with {@code ?} in front if it is optional
   */
  public ComponentDefinition withSlot(String slot, String element) {
    Map<String, String> more = plus(slots, slot, element);
    return new ComponentDefinition(template, bindings, require, true, more, controllerAs);
  }

  /** Returns this definition with another name for the controller. */
  public ComponentDefinition withControllerAs(String name) {
    return new ComponentDefinition(template, bindings, require, transclude, slots, name);
  }

  /**
   * Returns its HTML. If that is empty and nothing is transcluded, the element keeps its content.
   */
  public String template() {
    return template;
  }

  /** Returns the {@linkplain #withBinding bindings}, by the controller's property. */
  public Map<String, String> bindings() {
    return bindings;
  }

  /** Returns the {@linkplain #withRequired required controllers}, by the controller's property. */
  public Map<String, String> require() {
    return require;
  }

  /** Says whether {@code ng-transclude} in the template shows the element's content. */
  public boolean transclude() {
    return transclude;
  }

  /** Returns the elements that fill the {@linkplain #withSlot slots}, by slot. */
  public Map<String, String> slots() {
    return slots;
  }

  /** Returns the controller's name in the template. */
  public String controllerAs() {
    return controllerAs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComponentDefinition that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(template, bindings, require, transclude, slots, controllerAs);
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return Collections.unmodifiableMap(more);
  }
}
