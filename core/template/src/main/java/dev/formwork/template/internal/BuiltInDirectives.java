package dev.formwork.template.internal;

import dev.formwork.template.internal.compile.DirectiveTable;
import dev.formwork.template.internal.compile.TemplateCompiler;
import dev.formwork.template.internal.control.ControlDirectives;
import dev.formwork.template.internal.directive.CoreDirectives;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.widget.WidgetDirectives;
import java.util.List;
import java.util.stream.Stream;

/** Every directive that needs no plugin: AngularJS's, those of controls, and Formwork's widgets. */
public final class BuiltInDirectives {
  private static final List<Directive> ALL =
      Stream.of(CoreDirectives.all(), ControlDirectives.all(), WidgetDirectives.all())
          .flatMap(List::stream)
          .toList();
  private static final DirectiveTable TABLE = new DirectiveTable(ALL, CoreDirectives::forPrefixed);

  private BuiltInDirectives() {}

  /** Returns them all. */
  public static List<Directive> all() {
    return ALL;
  }

  /** Returns a compiler that knows them, for one form and what it includes. */
  public static TemplateCompiler newCompiler() {
    return new TemplateCompiler(TABLE);
  }
}
