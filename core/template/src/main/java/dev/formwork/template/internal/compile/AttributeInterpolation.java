package dev.formwork.template.internal.compile;

import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.InterpolationWatch;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Urls;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.value.Undefined;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps an attribute with {@code {{ }}}, or one written as {@code ng-attr-*}, up to date. */
final class AttributeInterpolation implements Directive {
  /**
   * Directives of this priority or lower are linked when the attributes have their first values.
   */
  static final int PRIORITY = 100;

  private static final Definition DEFINITION = Definition.attribute("").priority(PRIORITY);
  private static final Set<String> ALL_OR_NOTHING = Set.of("src", "srcset", "ngSrc", "ngSrcset");
  private static final Pattern EVENT_HANDLER = Pattern.compile("on[a-z]+|formaction");

  /** AngularJS writes these into a control's attribute, so its first value replaces them too. */
  private static final List<String> FIRST_STATE =
      List.of("ng-pristine", "ng-untouched", "ng-valid");

  private final String key;
  private final Interpolation interpolation;
  private final boolean allOrNothing;
  private final Urls urls;
  private final boolean joined;

  /** Makes the directive, or throws if this attribute must not be bound. */
  AttributeInterpolation(String tag, String key, Interpolation interpolation, boolean ngAttr) {
    refuseIfForbidden(tag, key);
    this.key = key;
    this.interpolation = interpolation;
    this.urls = Urls.in(tag, key);
    this.joined =
        interpolation.expressions().size() > 1
            || !interpolation
                .join(Collections.nCopies(interpolation.expressions().size(), ""))
                .isEmpty();
    boolean wholeLink = urls == Urls.LINK && !joined && (tag.equals("a") || tag.equals("area"));
    this.allOrNothing = ngAttr || wholeLink || ALL_OR_NOTHING.contains(key);
  }

  private static void refuseIfForbidden(String tag, String key) {
    if (tag.equals("select") && key.equals("multiple")) {
      throw new FormworkException(
          "selmulti", "a select cannot switch \"multiple\"; use two of them under ng-if");
    }
    if (EVENT_HANDLER.matcher(key).matches()) {
      throw new FormworkException(
          "nodomevents",
          "{{ }} is not allowed in \"%s\"; use a directive such as ng-click".formatted(key));
    }
  }

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Link compile(TemplateElement element) {
    Location location = element.location(key);
    InterpolationWatch watch = new InterpolationWatch(interpolation, location, allOrNothing);

    List<String> written =
        Stream.concat(element.markup().classes().stream(), FIRST_STATE.stream()).toList();
    return Link.before(
        context -> {
          Attributes attributes = context.attributes();
          boolean lenient = context.isLenient();
          attributes.put(key, firstValue(context));
          Consumer<@Nullable String> listener =
              key.equals("class") && context.node() instanceof Element target
                  ? new ClassUpdate(target, attributes, written)
                  : text -> attributes.set(key, secure(text, lenient));
          watch.start(context.scope(), listener);
        });
  }

  private Object firstValue(LinkContext context) {
    try {
      Object text =
          allOrNothing
              ? interpolation.evaluateAllOrNothing(context.scope())
              : interpolation.evaluate(context.scope());
      return secure(text instanceof String known ? known : null, context.isLenient());
    } catch (RuntimeException failure) {
      String reason = "cannot fill in \"%s\": %s".formatted(key, failure.getMessage());
      context
          .node()
          .document()
          .report(new FormworkException("interr", reason, failure), context.location(key));
      return Undefined.VALUE;
    }
  }

  /** A lenient view is on no site, so no address is on the same site as the view. */
  private Object secure(@Nullable String text, boolean lenient) {
    if (text == null) {
      return Undefined.VALUE;
    }
    if (urls == Urls.RESOURCE
        && lenient
        && !key.equals("data")
        && !text.isEmpty()
        && !interpolation.expressions().isEmpty()) {
      throw joined && !allOrNothing
          ? new FormworkException(
              "noconcat", "\"%s\" must be one {{ }} and nothing else".formatted(key))
          : new FormworkException("interr", "there is no site for \"%s\" to be on".formatted(key));
    }
    return urls.secure(text);
  }

  /** Swaps only the classes that the attribute gave, and leaves those of other directives. */
  private static final class ClassUpdate implements Consumer<@Nullable String> {
    private final Element element;
    private final Attributes attributes;
    private List<String> given;

    ClassUpdate(Element element, Attributes attributes, List<String> written) {
      this.given = written;
      this.element = element;
      this.attributes = attributes;
    }

    @Override
    public void accept(@Nullable String text) {
      List<String> before = given;
      List<String> now = text == null ? List.of() : Spelling.words(text);
      given = now;

      attributes.put("class", text == null ? Undefined.VALUE : text);
      before.stream()
          .filter(old -> !now.contains(old))
          .forEach(old -> element.setClass(old, false));
      now.stream()
          .filter(name -> !before.contains(name))
          .forEach(name -> element.setClass(name, true));
    }
  }
}
