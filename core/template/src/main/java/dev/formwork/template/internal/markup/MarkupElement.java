package dev.formwork.template.internal.markup;

import dev.formwork.problem.Location;
import dev.formwork.view.Namespace;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element in a template. */
public final class MarkupElement implements Markup {
  private final String tag;
  private final String key;
  private final Namespace namespace;
  private final List<MarkupAttribute> attributes;
  private final Map<String, String> values;
  private final List<String> classes;
  private final List<Markup> children;
  private final Location location;

  MarkupElement(
      String tag,
      Namespace namespace,
      List<MarkupAttribute> attributes,
      List<Markup> children,
      Location location) {
    this.tag = tag;
    this.key = Spelling.normalize(tag);
    this.namespace = namespace;
    this.attributes = List.copyOf(attributes);
    this.children = List.copyOf(children);
    this.location = location;
    Map<String, String> byName = new LinkedHashMap<>();
    attributes.forEach(attribute -> byName.put(attribute.name(), attribute.value()));
    this.values = Collections.unmodifiableMap(byName);
    this.classes = Spelling.words(byName.getOrDefault("class", "")).stream().distinct().toList();
  }

  /** Returns the tag's name as a browser has it. */
  public String tag() {
    return tag;
  }

  /** Returns the tag's name as directives know it, such as {@code ngForm}. */
  public String key() {
    return key;
  }

  /** Returns the vocabulary that the tag belongs to. */
  public Namespace namespace() {
    return namespace;
  }

  /** Returns the attributes in document order. */
  public List<MarkupAttribute> attributes() {
    return attributes;
  }

  /** Returns the first attribute whose normalised name is {@code attributeKey}. */
  public @Nullable MarkupAttribute attribute(String attributeKey) {
    for (MarkupAttribute attribute : attributes) {
      if (attribute.key().equals(attributeKey)) {
        return attribute;
      }
    }
    return null;
  }

  /** Returns the attributes' values by their names as a browser has them. */
  public Map<String, String> values() {
    return values;
  }

  /** Returns the distinct names in the {@code class} attribute. */
  public List<String> classes() {
    return classes;
  }

  /** Returns the elements and text inside. */
  public List<Markup> children() {
    return children;
  }

  @Override
  public Location location() {
    return location;
  }
}
