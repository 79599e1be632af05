package dev.formwork.template.internal.compile;

import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.internal.link.Transclusion;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Compiles a form's own file, and later the parts that its open copies ask for: included files and
 * the templates of components. It may be used from any thread.
 */
public final class TemplateCompiler {
  /** The container that lets a part begin with anything, a table row or a cell too. */
  public static final String ANY_CONTAINER = "template";

  /**
   * A compiled file.
   *
   * @param content what a view shows
   * @param problems all that is wrong with it, in reading order
   */
  public record Result(Transclusion.Source content, List<Problem> problems) {}

  private final DirectiveTable table;

  /** Keyed by text, weakly, so that an entry goes when the plugin or file that gave it has gone. */
  private final Map<String, Result> parts = Collections.synchronizedMap(new WeakHashMap<>());

  /** Makes a compiler that knows these directives. */
  public TemplateCompiler(DirectiveTable table) {
    this.table = table;
  }

  /** Compiles a part, unless an equal text has been compiled before. */
  Result part(String name, String html) {
    return parts.computeIfAbsent(html, unused -> compile(name, html, ANY_CONTAINER));
  }

  /** Compiles a file as the content of a {@code container} element. */
  public Result compile(String file, String html, String container) {
    Location start = new Location(file, 1, 1);
    Diagnostics diagnostics = new Diagnostics();
    Fragment content = FragmentCompiler.compile(html, container, start, table, diagnostics);
    return new Result(content, diagnostics.problems());
  }
}
