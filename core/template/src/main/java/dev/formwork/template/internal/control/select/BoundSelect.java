package dev.formwork.template.internal.control.select;

import dev.formwork.form.ModelController;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.control.browser.Selection;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.filter.ArrayLike;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import dev.formwork.view.Choice;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a select's chosen options and its model in step.
 *
 * <p>A drop-down list always shows something, so two options can stand in for a model that no real
 * one matches: the <em>empty</em> option, which the template may provide for null and undefined,
 * and the <em>unknown</em> option, which is added at the top for as long as it is needed.
 */
final class BoundSelect {
  private static final String SELECTED = "selected";

  private final Element select;
  private final ModelController model;
  private final Selection selection;
  private final boolean multiple;
  private Choices choices;
  private @Nullable Element empty;
  private boolean emptyPromised;
  private @Nullable Element unknown;

  BoundSelect(Element select, Scope scope, ModelController model, boolean multiple) {
    this.select = select;
    this.model = model;
    this.selection = Selection.of(select);
    this.multiple = multiple;
    this.choices = new WrittenChoices(this, scope);
  }

  ModelController model() {
    return model;
  }

  Selection selection() {
    return selection;
  }

  boolean isMultiple() {
    return multiple;
  }

  Choices choices() {
    return choices;
  }

  void useChoices(Choices other) {
    choices = other;
  }

  /** Says which option stands for a missing value, or with null that none does any more. */
  void setEmptyOption(@Nullable Element option) {
    empty = option;
    emptyPromised = false;
  }

  /** Says that an empty option may come. Until then a missing value chooses no option at all. */
  void promiseEmptyOption() {
    emptyPromised = true;
  }

  /** What the chosen options stand for: a list if the select is multiple, else a value or null. */
  @Nullable Object read() {
    if (multiple) {
      ModelList values = new ModelList();
      for (Element option : selection.options()) {
        if (option.isSelected() && !option.hasAttribute("disabled") && choices.offers(option)) {
          values.add(choices.valueOf(option));
        }
      }
      return values;
    }
    Element option = selection.current();
    if (option == null || !choices.offers(option)) {
      return null;
    }
    if (empty != null && choices.areGenerated()) {
      empty.setAttribute(SELECTED, null);
    }
    return choices.valueOf(option);
  }

  /** What choosing each option would give. The empty one of {@code ng-options} gives null. */
  List<Choice> offered() {
    List<Choice> offered = new ArrayList<>();
    for (Element option : selection.options()) {
      if (choices.offers(option)) {
        offered.add(new Choice(option, true, choices.valueOf(option)));
      } else if (option.equals(empty) && !multiple) {
        offered.add(new Choice(option, true, null));
      }
    }
    return offered;
  }

  /** Chooses the options that stand for the view value. */
  void render() {
    if (!choices.areReady()) {
      return;
    }
    if (multiple) {
      renderMany(model.viewValue());
    } else {
      renderOne(model.viewValue());
    }
  }

  void removeUnknownOption() {
    if (unknown != null) {
      unknown.remove();
      unknown = null;
    }
  }

  private void renderMany(@Nullable Object value) {
    ZoneId zone = model().scope().zone();
    List<?> values =
        choices.areGenerated() ? Values.asList(value, zone) : ArrayLike.elements(value, zone);
    if (values == null && Values.isTruthy(value) && choices.areGenerated()) {
      throw FormworkException.quoting(
          FormworkException.OTHER,
          "%s must be a list for a multiple select to show it, but is "
              .formatted(model.expression().text()),
          Values.describe(value),
          "");
    }
    Set<Element> chosen = values == null ? Set.of() : choices.optionsFor(values);
    for (Element option : selection.options()) {
      if (choices.governs(option) && option.isSelected() != chosen.contains(option)) {
        if (!choices.areGenerated()) {
          option.setAttribute(SELECTED, chosen.contains(option) ? SELECTED : null);
        }
        selection.set(option, chosen.contains(option));
      }
    }
  }

  private void renderOne(@Nullable Object value) {
    Element before = selection.current();
    Element option = choices.optionFor(value);
    if (option != null) {
      removeUnknownOption();
    } else if (Values.isNullish(value) && (empty != null || emptyPromised)) {
      removeUnknownOption();
      option = empty;
    } else {
      option = unknownOption(value);
    }
    if (before != null && before != option) {
      before.setAttribute(SELECTED, null);
    }
    selection.only(option);
    if (option != null) {
      option.setAttribute(SELECTED, SELECTED);
    }
  }

  private Element unknownOption(@Nullable Object value) {
    if (unknown == null) {
      unknown = new Element(select.document(), "option");
      select.insertAfter(unknown, null);
    }
    unknown.setAttribute("value", choices.unknownValue(value));
    return unknown;
  }
}
