package dev.formwork.check;

import dev.formwork.plugin.Plugins;
import dev.formwork.template.Template;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says what a template needs that the given plugins do not provide, and what in it looks like a
 * mistake. Nothing is run, so every branch is looked at, whatever the model holds.
 *
 * <pre>{@code
 * Report report =
 *     Checker.of(Plugins.of(new IbanRule()))
 *         .check(new SourceFile("pay.html", "<input ng-model='pay.account' ibna>"));
 * report.problems().forEach(System.out::println);
 * // pay.html:1:31: warning: no rule "ibna"; did you mean "iban"? [no-rule]
 * }</pre>
 *
 * <p>An error means that the form cannot work; all else is a warning. A checker is immutable.
 */
public final class Checker {
  private final Plugins plugins;
  private final Map<String, ?> model;
  private final Function<String, Optional<SourceFile>> includes;

  private Checker(
      Plugins plugins, Map<String, ?> model, Function<String, Optional<SourceFile>> includes) {
    this.plugins = plugins;
    this.model = model;
    this.includes = includes;
  }

  /** Returns a checker that knows these plugins, and all that is built in. */
  public static Checker of(Plugins plugins) {
    return new Checker(Template.withBuiltInFilters(plugins), Map.of(), name -> Optional.empty());
  }

  /** Returns a checker that counts the functions and Java objects in a model as provided. */
  public Checker withModel(Map<String, ?> initial) {
    return new Checker(plugins, initial, includes);
  }

  /**
   * Returns a checker that follows includes. An included file is checked where it is used: within
   * the form and the controllers that are around the include.
   */
  public Checker withIncludes(Function<String, Optional<SourceFile>> files) {
    return new Checker(plugins, model, files);
  }

  /** Returns all that is wrong with a form's template and with what it includes. */
  public Report check(SourceFile template) {
    return new TemplateWalk(plugins, model, includes).of(template);
  }
}
