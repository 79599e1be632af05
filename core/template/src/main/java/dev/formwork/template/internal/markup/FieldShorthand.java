package dev.formwork.template.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Writes out {@code <fw-field ng-model="...">}, which stands for a field around one control. It is
 * done while parsing, so that the compiler and the checker meet an ordinary control.
 */
final class FieldShorthand {
  /** The attributes that speak of the whole field. All others are the control's. */
  private static final Pattern OUTER =
      Pattern.compile(
          "(?i)(ngAttr)?(label|hint|class|style|hidden|fwShowErrors|fwErrorStyle)"
              + "|ng(If|Repeat|Show|Hide|SwitchWhen|SwitchDefault)(Start|End)?"
              + "|ng(SwitchWhenSeparator|Class|ClassEven|ClassOdd|Style|Init|Controller|Cloak)");

  private FieldShorthand() {}

  /** Returns the element written out, or itself if it is no such shorthand. */
  static MarkupElement expand(MarkupElement field) {
    if (!field.key().equals("fwField") || field.attribute("ngModel") == null) {
      return field;
    }
    String tag = controlTag(field);
    List<MarkupAttribute> outer = new ArrayList<>();
    List<MarkupAttribute> inner = new ArrayList<>();
    for (MarkupAttribute attribute : field.attributes()) {
      if (OUTER.matcher(attribute.key()).matches()) {
        outer.add(attribute);
      } else if (tag.equals("input") || !attribute.key().equals("type")) {
        inner.add(attribute);
      }
    }
    boolean holdsOptions = tag.equals("select");
    List<Markup> options = holdsOptions ? field.children() : List.of();
    List<Markup> children = new ArrayList<>(holdsOptions ? List.of() : field.children());
    children.add(0, new MarkupElement(tag, field.namespace(), inner, options, field.location()));
    return new MarkupElement(field.tag(), field.namespace(), outer, children, field.location());
  }

  private static String controlTag(MarkupElement field) {
    String type = field.values().getOrDefault("type", "").toLowerCase(Locale.ROOT);
    if (type.equals("select") || field.attribute("ngOptions") != null) {
      return "select";
    }
    return type.equals("textarea") ? type : "input";
  }
}
