package dev.formwork.template.internal.control.select;

import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that a template writes out, perhaps under {@code ng-repeat}. They come, go and change
 * one at a time during a digest, so the select is rendered once, when that digest is over; and if
 * the chosen one went or changed, the model is given what is chosen then.
 */
final class WrittenChoices implements Choices {
  /** What one option stands for. */
  private record Choice(String key, @Nullable Object value) {}

  private final BoundSelect select;
  private final Scope scope;
  private final ValueKeys keys = new ValueKeys();
  private final Map<Element, Choice> byOption = new HashMap<>();
  private final Map<String, List<Element>> byKey = new HashMap<>();
  private boolean renderDue;
  private boolean rereadDue;

  WrittenChoices(BoundSelect select, Scope scope) {
    this.select = select;
    this.scope = scope;
  }

  @Override
  public void register(LinkContext context, @Nullable Interpolation text) {
    Element option = context.element();
    Attributes attributes = context.attributes();
    if (attributes.has("ngValue")) {
      attributes.observe("value", value -> option.setAttribute("value", change(option, value)));
    } else if (attributes.isInterpolated("value")) {
      attributes.observe("value", value -> change(option, value));
    } else if (text != null) {
      Watch value = Watch.tracked(text.text(), text::evaluate).at(context.location("value"));
      context
          .scope()
          .watch(
              value,
              (now, before) -> {
                attributes.set("value", now);
                change(option, now);
              });
    } else {
      change(option, attributes.get("value"));
    }
    if (attributes.has("disabled") || attributes.has("ngDisabled")) {
      attributes.observe("disabled", disabled -> disabledChanged(option, disabled));
    }
    option.onDestroy(() -> left(option));
  }

  @Override
  public @Nullable Element optionFor(@Nullable Object value) {
    return optionsWith(value).stream()
        .reduce((first, other) -> other.precedes(first) ? other : first)
        .orElse(null);
  }

  @Override
  public Set<Element> optionsFor(List<?> values) {
    Set<Element> options = new HashSet<>();
    values.forEach(value -> options.addAll(optionsWith(value)));
    if (values.contains(Undefined.VALUE)) {
      // In AngularJS an undefined item matches every option that has no ng-value.
      byOption.forEach(
          (option, choice) -> {
            if (!choice.key().equals(option.getAttribute("value"))) {
              options.add(option);
            }
          });
    }
    return options;
  }

  @Override
  public boolean offers(Element option) {
    return byOption.containsKey(option);
  }

  @Override
  public @Nullable Object valueOf(Element option) {
    return Objects.requireNonNull(byOption.get(option)).value();
  }

  /** Unlike AngularJS's, it does not spell out the model, which the template never rendered. */
  @Override
  public String unknownValue(@Nullable Object model) {
    return "? " + keys.find(model) + " ?";
  }

  private List<Element> optionsWith(@Nullable Object value) {
    return byKey.getOrDefault(keys.find(value), List.of());
  }

  /** Files an option under a value, and returns that value's key. */
  private String change(Element option, @Nullable Object value) {
    boolean hadValue = forget(option);
    if ("hasOwnProperty".equals(value)) {
      throw new FormworkException("badname", "an option's value cannot be hasOwnProperty");
    }
    String key = keys.assign(value);
    byOption.put(option, new Choice(key, value));
    byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(option);
    if ("".equals(value)) {
      select.setEmptyOption(option);
    }
    renderLater();
    if (hadValue && option.isSelected()) {
      rereadLater(false);
    }
    return key;
  }

  private boolean forget(Element option) {
    Choice choice = byOption.remove(option);
    if (choice == null) {
      return false;
    }
    List<Element> alike = Objects.requireNonNull(byKey.get(choice.key()));
    alike.remove(option);
    if (alike.isEmpty()) {
      byKey.remove(choice.key());
      keys.forget(choice.value());
    }
    if ("".equals(choice.value())) {
      select.setEmptyOption(alike.isEmpty() ? null : alike.get(0));
    }
    return true;
  }

  private void left(Element option) {
    boolean wasChosen = forget(option) && option.isSelected();
    renderLater();
    if (wasChosen) {
      rereadLater(true);
    }
  }

  private void disabledChanged(Element option, @Nullable Object disabled) {
    if (!"true".equals(disabled) && !(Values.isTruthy(disabled) && option.isSelected())) {
      return;
    }
    if (select.isMultiple()) {
      rereadLater(true);
    } else {
      select.model().setViewValue(null);
      select.model().renderer().run();
    }
  }

  private void renderLater() {
    if (!renderDue) {
      renderDue = true;
      afterDigest(
          () -> {
            renderDue = false;
            select.model().renderer().run();
          });
    }
  }

  private void rereadLater(boolean thenRender) {
    if (!rereadDue) {
      rereadDue = true;
      afterDigest(
          () -> {
            rereadDue = false;
            select.model().setViewValue(select.read());
            if (thenRender) {
              select.model().renderer().run();
            }
          });
    }
  }

  private void afterDigest(Runnable task) {
    scope.postDigest(
        () -> {
          if (!scope.isDestroyed()) {
            task.run();
          }
        });
  }
}
