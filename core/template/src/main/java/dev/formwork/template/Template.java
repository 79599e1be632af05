package dev.formwork.template;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Problem;
import dev.formwork.scope.Digest;
import dev.formwork.scope.DigestInternals;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.BuiltInDirectives;
import dev.formwork.template.internal.compile.Linker;
import dev.formwork.template.internal.compile.TemplateCompiler;
import dev.formwork.template.internal.control.ControlDirectives;
import dev.formwork.template.internal.dom.Document;
import dev.formwork.template.internal.filter.BuiltInFilters;
import dev.formwork.template.internal.markup.MarkupParser;
import dev.formwork.view.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A compiled AngularJS template. It is immutable and holds nothing of any plugin, so one serves all
 * the open copies of a form, on any thread, across any number of swaps.
 *
 * <pre>{@code
 * Template hello = Template.compile("hello.html", "<input ng-model='name'> Hello, {{name}}!");
 * View view = hello.open(Digest.create().root().child().set("name", "Mara"));
 * view.root().textContent(); // " Hello, Mara!"
 * }</pre>
 *
 * <p>Elements and attributes that no directive knows are rendered as they were written.
 */
public final class Template {

  private static final Plugins FILTERS = Plugins.of(BuiltInFilters.all());

  private final String file;
  private final TemplateCompiler compiler;
  private final TemplateCompiler.Result compiled;
  private final boolean lenient;
  private final Function<String, Optional<String>> includes;

  private Template(
      String file,
      TemplateCompiler compiler,
      TemplateCompiler.Result compiled,
      boolean lenient,
      Function<String, Optional<String>> includes) {
    this.file = file;
    this.compiler = compiler;
    this.compiled = compiled;
    this.lenient = lenient;
    this.includes = includes;
  }

  /**
   * Compiles a template for use. When a directive fails in one of its views, that is reported to
   * the digest and the rest of the form works on. Of a whole HTML document, the body is the form.
   *
   * @param file the name by which messages refer to it
   * @throws TemplateException with all of its problems, if any is an error
   */
  public static Template compile(String file, String html) {
    Template template = compile(file, html, false);
    if (template.problems().stream().anyMatch(Problem::isError)) {
      throw new TemplateException(template.problems());
    }
    return template;
  }

  private static Template compile(String file, String html, boolean lenient) {
    TemplateCompiler compiler = BuiltInDirectives.newCompiler();
    String container = lenient ? "div" : MarkupParser.PAGE;
    return new Template(
        file, compiler, compiler.compile(file, html, container), lenient, name -> Optional.empty());
  }

  /**
   * Compiles a template whatever is wrong with it. Its views report each error to their digest when
   * AngularJS would, and leave unlinked what AngularJS would.
   */
  @Internal
  public static Template compileLeniently(String file, String html) {
    return compile(file, html, true);
  }

  /**
   * Returns a snapshot that also holds AngularJS's own filters, ranked last, for looking them up
   * outside a view. An {@linkplain #open open} template always has them.
   */
  @Internal
  public static Plugins withBuiltInFilters(Plugins plugins) {
    List<Filter> missing =
        FILTERS.all(Filter.class).stream()
            .filter(own -> plugins.find(Filter.class, own.name()).isEmpty())
            .toList();
    return missing.isEmpty()
        ? plugins
        : Plugins.of(missing).with(plugins.ranked()).remembering(plugins.offeredRules());
  }

  /** Returns the name that the template was compiled under. */
  public String file() {
    return file;
  }

  /** Returns what is wrong with the template, in reading order. */
  public List<Problem> problems() {
    return compiled.problems();
  }

  /**
   * Returns this template with a source for the includes that none of its scripts defines.
   *
   * @param files gives the HTML for a name. The name comes from an expression, so it may come from
   *     a user. Returning the same string each time keeps it from being compiled again.
   */
  public Template withIncludes(Function<String, Optional<String>> files) {
    return new Template(file, compiler, compiled, lenient, files);
  }

  /**
   * Makes a live copy, bound to a scope, and runs its first digest. Rules, filters and components
   * are those of the scope's digest. This waits for that digest's queue.
   */
  public View open(Scope scope) {
    Digest digest = scope.digest();
    return digest.access(
        () -> {
          DigestInternals.useDefaultFilters(digest, FILTERS);
          Document document = new Document(scope, ControlDirectives.newBehaviour());
          new Linker(document, compiler, includes, lenient).open(compiled.content());
          return document;
        });
  }
}
