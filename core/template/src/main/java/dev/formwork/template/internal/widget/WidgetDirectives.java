package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.link.Directive;
import java.util.List;

/** Lists the directives of this package. */
public final class WidgetDirectives {
  private WidgetDirectives() {}

  /** Returns them all. */
  public static List<Directive> all() {
    return List.of(
        new FieldDirective(),
        new SummaryDirective(),
        new CounterDirective(),
        Setting.SHOW_ERRORS,
        Setting.ERROR_STYLE,
        Setting.SUMMARY);
  }
}
