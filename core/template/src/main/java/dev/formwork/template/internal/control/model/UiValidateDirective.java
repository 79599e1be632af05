package dev.formwork.template.internal.control.model;

import dev.formwork.form.ModelController;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code ui-validate} and {@code ui-validate-async}: rules that the template states itself, as the
 * text of an expression over {@code $value}, or as an object of such texts by error key. They run
 * again when something named in {@code ui-validate-watch} or {@code ui-validate-watch-collection}
 * changes. An expression may answer later by giving a {@link CompletionStage}; a failed one is an
 * error.
 */
public final class UiValidateDirective implements Directive {
  private static final String WATCH = "uiValidateWatch";
  private static final String WATCH_COLLECTION = "uiValidateWatchCollection";

  private final String name;
  private final boolean waits;

  private UiValidateDirective(String name, boolean waits) {
    this.name = name;
    this.waits = waits;
  }

  /** {@code ui-validate}. */
  public static Directive immediate() {
    return new UiValidateDirective("uiValidate", false);
  }

  /** {@code ui-validate-async}, under which the field is pending until the answer comes. */
  public static Directive asynchronous() {
    return new UiValidateDirective("uiValidateAsync", true);
  }

  @Override
  public Definition definition() {
    return Definition.attribute(name);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(name, WATCH, WATCH_COLLECTION);
    return this::link;
  }

  private void link(LinkContext context) {
    ModelController model = ModelDirective.required(context, Names.kebabCase(name));
    Object rules = context.expression(name).evaluate(context.scope());
    if (!Values.isTruthy(rules)) {
      return;
    }
    if (rules instanceof String) {
      add(model, waits ? "validatorAsync" : "validator", rules);
    } else {
      Values.keys(rules).forEach(key -> add(model, key, Values.property(rules, key)));
    }
    boolean deep = Values.isTruthy(context.attributes().get("uiValidateWatchObjectEquality"));
    revalidateOn(context, WATCH, deep ? Watch::deep : UnaryOperator.identity(), model);
    revalidateOn(context, WATCH_COLLECTION, Watch::collection, model);
  }

  private void add(ModelController model, String key, @Nullable Object text) {
    StatedRule rule = new StatedRule(model, key, text instanceof String source ? source : "");
    if (waits) {
      model.addAsyncCheck(key, rule::checkLater);
    } else {
      model.addCheck(key, rule::check);
    }
  }

  private static void revalidateOn(
      LinkContext context, String key, UnaryOperator<Watch> comparing, ModelController model) {
    if (context.attributes().has(key)) {
      Scope scope = context.scope();
      for (String text : textsIn(context.expression(key).evaluate(scope), 2).toList()) {
        Watch watch = comparing.apply(Watch.of(text)).at(context.location(key));
        scope.watch(watch, (now, before) -> model.validate());
      }
    }
  }

  /** A text, or those in a list, or those in an object of texts and lists. */
  private static Stream<String> textsIn(@Nullable Object value, int depth) {
    if (value instanceof String text) {
      return Stream.of(text);
    }
    return depth == 0 || !Values.isObject(value)
        ? Stream.empty()
        : Values.keys(value).stream()
            .flatMap(key -> textsIn(Values.property(value, key), depth - 1));
  }
}
