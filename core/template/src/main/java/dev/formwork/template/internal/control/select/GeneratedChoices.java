package dev.formwork.template.internal.control.select;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.form.ModelController;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.control.browser.Selection;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options that {@code ng-options} makes from a collection. */
final class GeneratedChoices implements Choices {
  private record Choice(Element option, @Nullable Object value, boolean keyIsText) {}

  private final OptionsClause source;
  private final BoundSelect select;
  private final Element element;
  private final Scope scope;

  /** The select's children that were made here: options and groups of them. */
  private final List<Element> made = new ArrayList<>();

  private final Map<String, Choice> byKey = new HashMap<>();
  private ValueKeys keys = new ValueKeys();
  private boolean built;

  GeneratedChoices(OptionsClause source, BoundSelect select, Element element, Scope scope) {
    this.source = source;
    this.select = select;
    this.element = element;
    this.scope = scope;
  }

  /** Starts to follow the collection, and with {@code track by} the identity of the model. */
  void watch(Location location) {
    if (source.identity() != null) {
      Watch identities = Watch.tracked("the identity of the model", unused -> modelIdentities());
      scope.watch(identities.collection().at(location), (now, before) -> renderOnceBuilt());
    }
    Watch outline = Watch.of(source.collection()).map(this::outline).collection().at(location);
    scope.watch(outline, (now, before) -> rebuild());
  }

  /** Only the empty option is linked, and it may come and go under {@code ng-if}. */
  @Override
  public void register(LinkContext context, @Nullable Interpolation text) {
    Element option = context.element();
    select.setEmptyOption(option);
    renderOnceBuilt();
    option.onDestroy(
        () -> {
          select.setEmptyOption(null);
          if (option.isSelected() && !scope.isDestroyed()) {
            renderOnceBuilt();
          }
        });
  }

  @Override
  public @Nullable Element optionFor(@Nullable Object value) {
    String key = keyOf(value);
    Element current = select.selection().current();
    Choice choice = byKey.get(key);
    if (choice == null) {
      return null;
    }
    boolean twinIsChosen = current != null && key.equals(current.getAttribute("value"));
    // Of options with one key the last wins, unless the key is a text and another is chosen
    // already.
    return twinIsChosen && choice.keyIsText() ? current : choice.option();
  }

  @Override
  public Set<Element> optionsFor(List<?> values) {
    return values.stream()
        .map(value -> byKey.get(keyOf(value)))
        .filter(Objects::nonNull)
        .map(Choice::option)
        .collect(Collectors.toSet());
  }

  /** The empty option is the only one that the template wrote, and is left as it is. */
  @Override
  public boolean governs(Element option) {
    return option.location().isEmpty();
  }

  @Override
  public boolean areReady() {
    return built;
  }

  @Override
  public boolean areGenerated() {
    return true;
  }

  @Override
  public boolean offers(Element option) {
    Choice choice = byKey.get(Selection.valueOf(option));
    return choice != null && !choice.option().hasAttribute("disabled");
  }

  @Override
  public @Nullable Object valueOf(Element option) {
    Object value = Objects.requireNonNull(byKey.get(Selection.valueOf(option))).value();
    return source.identity() == null ? value : Values.copy(value);
  }

  @Override
  public String unknownValue(@Nullable Object model) {
    return "?";
  }

  private void renderOnceBuilt() {
    if (built) {
      select.model().renderer().run();
    }
  }

  /**
   * All that calls for new options when it changes: each item's identity, label and state. It is a
   * model list because a watcher that compares a Java list is polled.
   */
  private ModelList outline(@Nullable Object collection) {
    ModelList outline = new ModelList();
    for (Map<String, @Nullable Object> locals : source.items(collection, scope.zone())) {
      outline.add(
          source.identity() == null
              ? locals.get(source.itemName())
              : evaluate(source.identity(), locals));
      outline.add(evaluate(source.label(), locals));
      outline.add(evaluate(source.disabled(), locals));
    }
    return outline;
  }

  private ModelList modelIdentities() {
    Object model = select.model().viewValue();
    List<?> values =
        select.isMultiple() ? Values.asList(model, scope.zone()) : Collections.singletonList(model);
    ModelList identities = new ModelList();
    if (values != null) {
      values.forEach(value -> identities.add(keyOf(value)));
    }
    return identities;
  }

  /** Replaces the options. If the chosen one did not survive that, the model is told. */
  private void rebuild() {
    ModelController model = select.model();
    Object before = built ? select.read() : Undefined.VALUE;
    for (int i = made.size() - 1; i >= 0; i--) {
      made.remove(i).remove();
    }
    byKey.clear();
    keys = new ValueKeys();
    Map<String, Element> groups = new HashMap<>();
    for (Map<String, @Nullable Object> locals :
        source.items(source.collection().evaluate(scope), scope.zone())) {
      place(newOption(locals), evaluate(source.group(), locals), groups);
    }
    made.forEach(element::append);
    built = true;
    model.renderer().run();
    if (!model.isEmpty(before)) {
      Object after = select.read();
      boolean copied = source.identity() != null || select.isMultiple();
      if (!(copied ? Values.deepEquals(before, after) : Values.same(before, after))) {
        model.setViewValue(after);
        model.renderer().run();
      }
    }
  }

  private Element newOption(Map<String, @Nullable Object> locals) {
    Object value = evaluate(source.value(), locals);
    Object identity =
        source.identity() == null ? keys.assign(value) : evaluate(source.identity(), locals);
    String key = Values.toText(identity);
    Object label = evaluate(source.label(), locals);
    Element option = new Element(element.document(), "option");
    if (Values.isTruthy(evaluate(source.disabled(), locals))) {
      option.setAttribute("disabled", "");
    }
    if (!"".equals(label)) {
      option.setAttribute("label", Values.toText(label));
      option.setTextContent(Values.isNullish(label) ? "" : Values.toText(label));
    }
    option.setAttribute("value", key);
    byKey.put(key, new Choice(option, value, identity instanceof String));
    return option;
  }

  private void place(Element option, @Nullable Object group, Map<String, Element> groups) {
    if (Values.isUndefined(group)) {
      made.add(option);
    } else {
      groups.computeIfAbsent(Values.toText(group), this::newGroup).adopt(option);
    }
  }

  private Element newGroup(String label) {
    Element group = new Element(element.document(), "optgroup");
    group.setAttribute("label", label);
    made.add(group);
    return group;
  }

  private String keyOf(@Nullable Object value) {
    return source.identity() == null
        ? keys.find(value)
        : Values.toText(evaluate(source.identity(), source.locals(Undefined.VALUE, value)));
  }

  private @Nullable Object evaluate(
      @Nullable Expression part, Map<String, @Nullable Object> locals) {
    return part == null ? Undefined.VALUE : part.evaluate(scope, locals);
  }
}
