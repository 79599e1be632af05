package dev.formwork.template.internal.directive;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.markup.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the directives of this package. */
public final class CoreDirectives {
  private static final List<String> EVENTS =
      List.of(
          "click",
          "dblclick",
          "mousedown",
          "mouseup",
          "mouseover",
          "mouseout",
          "mousemove",
          "mouseenter",
          "mouseleave",
          "keydown",
          "keyup",
          "keypress",
          "submit",
          "focus",
          "blur",
          "copy",
          "cut",
          "paste");

  private CoreDirectives() {}

  /** Returns them all. */
  public static List<Directive> all() {
    List<Directive> all =
        new ArrayList<>(
            List.of(
                new Hyperlink(),
                new NgBind(),
                new NgBindHtml(),
                new NgBindTemplate(),
                new NgClass("ngClass", NgClass.Rows.ALL),
                new NgClass("ngClassEven", NgClass.Rows.EVEN),
                new NgClass("ngClassOdd", NgClass.Rows.ODD),
                new NgCloak(),
                new NgController(),
                new NgIf(),
                new NgInclude(),
                new NgInclude.Filling(),
                new NgInit(),
                new NgNonBindable(),
                new NgPluralize(),
                new NgRef(),
                new NgRepeat(),
                new NgStyle(),
                new NgSwitch(),
                new NgSwitchCase("ngSwitchDefault"),
                new NgSwitchCase("ngSwitchWhen"),
                new NgTransclude(),
                new SaveDraft(),
                new Script(),
                new Translate(),
                new Visibility("ngHide", true),
                new Visibility("ngShow", false)));
    Stream.of("checked", "disabled", "open", "readonly", "required", "selected")
        .map(BooleanAttribute::new)
        .forEach(all::add);
    Stream.of("href", "src", "srcset").map(AddressAttribute::new).forEach(all::add);
    Attributes.ALIASES.keySet().stream().map(LimitAttribute::new).forEach(all::add);
    EVENTS.forEach(type -> all.add(new EventDirective(Names.camelCase("ng-" + type), type)));
    return List.copyOf(all);
  }

  /** Returns the directive for an attribute such as {@code ng-on-drop} or {@code ng-prop-title}. */
  public static Directive forPrefixed(String attribute) {
    String key = Spelling.normalize(attribute);
    boolean event = key.startsWith("ngOn");
    String written =
        Spelling.withoutPrefix(attribute).substring((event ? "ng-on-" : "ng-prop-").length());
    String name = Spelling.withMarkedCapitals(written);
    return event ? new EventDirective(key, name) : new NgProp(key, name);
  }
}
