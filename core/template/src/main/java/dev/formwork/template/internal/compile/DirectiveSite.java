package dev.formwork.template.internal.compile;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.internal.compile.DirectiveTable.Entry;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.link.WrittenAttributes;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupText;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One use of a directive, while it is compiled. */
final class DirectiveSite implements TemplateElement {
  private final Entry entry;
  private final WrittenAttributes attributes;
  private final Diagnostics diagnostics;
  private final FragmentCompiler compiler;

  DirectiveSite(
      Entry entry,
      WrittenAttributes attributes,
      Diagnostics diagnostics,
      FragmentCompiler compiler) {
    this.entry = entry;
    this.attributes = attributes;
    this.diagnostics = diagnostics;
    this.compiler = compiler;
  }

  CompiledDirective compileDirective() {
    Link link;
    try {
      link = entry.directive().compile(this);
    } catch (FormworkException failure) {
      link = failWhenLinked(entry.definition().name(), failure);
      if (entry.definition().has(Trait.CHILD_SCOPE)) {
        link = whenConstructed(link);
      }
    }
    return new CompiledDirective(entry.definition(), link);
  }

  /** The content is not linked in a scope whose controller could not be made. */
  private static Link whenConstructed(Link failing) {
    return new Link() {
      @Override
      public void construct(LinkContext context) {
        failing.post(context);
      }

      @Override
      public void post(LinkContext context) {}
    };
  }

  @Override
  public MarkupElement markup() {
    return attributes.element();
  }

  @Override
  public @Nullable String attribute(String key) {
    Object value = attributes.values().get(key);
    return value == null ? null : value.toString();
  }

  @Override
  public Location location(String key) {
    return attributes.location(key);
  }

  @Override
  public void expectExpressions(String... keys) {
    boolean seesInterpolated = entry.definition().priority() <= AttributeInterpolation.PRIORITY;
    for (String key : keys) {
      if (!(seesInterpolated && attributes.interpolated().containsKey(key))) {
        try {
          expression(key);
        } catch (FormworkException failure) {
          diagnostics.add(failure, location(key), "");
        }
      }
    }
  }

  @Override
  public Expression expression(String key) {
    MarkupAttribute source = attributes.sources().get(key);
    String text = textOf(key);
    return source != null && source.value().equals(text)
        ? parse(key, text, unused -> source.expression())
        : expression(key, text);
  }

  @Override
  public Expression expression(String key, String part) {
    return parse(key, part, Expression::parse);
  }

  @Override
  public Interpolation interpolation(String key, String part) {
    return parse(key, part, Interpolation::parse);
  }

  @Override
  public Link failWhenLinked(String key, RuntimeException failure) {
    Problem problem = diagnostics.add(failure, location(key), textOf(key));
    return context -> {
      throw new FormworkException(problem.code(), problem.message());
    };
  }

  @Override
  public Link failWhenCompiled(String key, RuntimeException failure) {
    Problem problem = diagnostics.add(failure, location(key), textOf(key));
    compiler.addFlaw(new Fragment.Broken(markup().location(), problem));
    return Link.NONE;
  }

  @Override
  public Link requiringFilters(Expression expression, Link post) {
    if (expression.filters().isEmpty()) {
      return post;
    }
    Fragment.Hazard flaw = new Fragment.Filtered(markup().location(), List.of(expression));
    compiler.addFlaw(flaw);
    return context -> {
      if (!context.isLenient() || flaw.failure(context.scope()) == null) {
        post.post(context);
      }
    };
  }

  @Override
  public Transclusion.Source compileText() {
    for (Markup child : markup().children()) {
      if (child instanceof MarkupText text) {
        return compiler.inline(text.text(), text.location());
      }
    }
    return compiler.inline("", markup().location());
  }

  @Override
  public Transclusion.Source compile(MarkupElement part) {
    return compiler.fragment(List.of(part), FragmentCompiler.ANY_PRIORITY);
  }

  private <T> T parse(String key, String part, Function<String, T> parser) {
    try {
      return parser.apply(part);
    } catch (FormworkException failure) {
      String whole = textOf(key);
      String before = whole.substring(0, Math.max(0, whole.indexOf(part)));
      diagnostics.add(failure, location(key).after(before), part);
      throw failure;
    }
  }

  private String textOf(String key) {
    String text = attribute(key);
    return text == null ? "" : text;
  }
}
