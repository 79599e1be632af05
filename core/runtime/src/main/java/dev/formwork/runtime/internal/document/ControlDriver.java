package dev.formwork.runtime.internal.document;

import dev.formwork.form.ModelController;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import dev.formwork.view.Choice;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works the controls of one copy with the events that a user interface would send. */
final class ControlDriver {
  /** The rule that a value of the wrong kind breaks. */
  static final String PARSE = "parse";

  /** The rule that a value breaks which no option, radio button or check box stands for. */
  static final String OPTION = "option";

  private static final Set<String> UNTYPED =
      Set.of("hidden", "file", "button", "submit", "image", "reset");

  private final FormCopy copy;
  private final View view;

  ControlDriver(FormCopy copy) {
    this.copy = copy;
    this.view = copy.view();
  }

  /** A directive's text, under its usual spellings. */
  static Optional<String> directive(ViewElement element, String name) {
    return element
        .attribute(name)
        .or(() -> element.attribute("data-" + name))
        .or(() -> element.attribute("x-" + name))
        .or(() -> element.attribute(name.replace('-', ':')));
  }

  /** Whether it is no {@code input}, {@code select} or {@code textarea}. */
  static boolean isCustom(BoundField field) {
    return typeOf(field.element()).isEmpty();
  }

  /** Whether a user could change the control now. */
  boolean isUsable(BoundField field) {
    ViewElement element = field.element();
    String type = typeOf(element);
    if (UNTYPED.contains(type) || element.attribute("readonly").isPresent()) {
      return false;
    }
    if (type.isEmpty() && (!isWidget(element) || isInDisabled(element))) {
      return false;
    }
    return copy.allows(
        isToggle(type)
            ? new ViewEvent.Checked(element.id(), true)
            : new ViewEvent.Focused(element.id()));
  }

  /** Whether a user could work a control that was put into this element. */
  boolean isOpen(ViewElement parent) {
    return !isInDisabled(parent) && copy.allows(new ViewEvent.Focused(parent.id()));
  }

  /** Gives a control a value. Returns the rule that this breaks if no user could, or else null. */
  @Nullable String enter(BoundField field, @Nullable Object value) {
    String type = typeOf(field.element());
    String refusal =
        switch (type) {
          case "checkbox", "radio" -> toggle(field, value, type) ? null : OPTION;
          case "select" -> choose(field, value) ? null : OPTION;
          case "" -> {
            BoundField.enter(field.model(), Values.copy(value));
            yield null;
          }
          default -> type(field, value, type) ? null : InputText.errorKey(type);
        };
    if (refusal == null) {
      leave(field);
    }
    return refusal;
  }

  /** Nobody is going to type on, so {@code debounce} and {@code updateOn} are not waited for. */
  private void leave(BoundField field) {
    ModelController model = field.model();
    if (!Values.same(model.viewValue(), model.committedViewValue())) {
      model.commitViewValue();
    }
    if (directive(field.element(), "ng-blur").isPresent()) {
      view.dispatch(new ViewEvent.Blurred(field.element().id()));
    }
  }

  private boolean type(BoundField field, @Nullable Object value, String type) {
    String text = InputText.of(value, field, type);
    ViewElement element = field.element();
    if (text == null) {
      return false;
    }
    if (value == null && element.value().isEmpty()) {
      return true;
    }
    view.dispatch(new ViewEvent.Typed(element.id(), text));
    // A slider comes to rest at the nearest place that it has.
    return !type.equals("range") || Values.same(Values.toNumber(element.value()), value);
  }

  private boolean toggle(BoundField field, @Nullable Object value, String type) {
    ViewElement element = field.element();
    boolean box = type.equals("checkbox");
    Choice choice = find(element.choices(), value);
    if (choice == null && value != null) {
      return false;
    }
    if (choice == null && !box) {
      return field.model().isEmpty(field.model().viewValue());
    }
    boolean on = choice != null && choice.on();
    if (element.isChecked() != on) {
      view.dispatch(new ViewEvent.Checked(element.id(), on));
    } else if (choice != null && !on) {
      keepNo(field.model(), choice);
    }
    return element.isChecked() == on;
  }

  /** Leaves what ticking and unticking would, without letting the form see a tick. */
  private static void keepNo(ModelController box, Choice no) {
    if (!box.options().getterSetter() && !Values.deepEquals(box.parsedValue(), no.value())) {
      box.scope().apply(() -> box.expression().assign(box.scope(), no.value()));
    }
  }

  private boolean choose(BoundField field, @Nullable Object value) {
    ViewElement select = field.element();
    List<Choice> choices = new ArrayList<>(select.choices());
    List<Integer> options = new ArrayList<>();
    if (select.attribute("multiple").isEmpty()) {
      boolean blank = value == null || value.equals("");
      Choice choice = take(select, choices, value);
      if (choice == null && blank) {
        if (field.model().isEmpty(field.model().viewValue())) {
          return true;
        }
        choice = take(select, choices, value == null ? "" : null);
      }
      if (choice == null) {
        return false;
      }
      options.add(choice.element().id());
    } else if (value instanceof ModelList items) {
      for (Object item : items) {
        Choice choice = take(select, choices, item);
        if (choice == null) {
          return false;
        }
        options.add(choice.element().id());
      }
    } else if (value != null) {
      return false;
    }
    view.dispatch(new ViewEvent.Chosen(select.id(), options));
    return true;
  }

  /** Takes out of the list the first option for this value that can be chosen. */
  private @Nullable Choice take(ViewElement select, List<Choice> choices, @Nullable Object value) {
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      if (standsFor(choice.value(), value)
          && copy.allows(new ViewEvent.Chosen(select.id(), List.of(choice.element().id())))) {
        return choices.remove(i);
      }
    }
    return null;
  }

  private static @Nullable Choice find(List<Choice> choices, @Nullable Object value) {
    return choices.stream().filter(each -> standsFor(each.value(), value)).findFirst().orElse(null);
  }

  /** Whether a value of the model would be stored as what was posted. */
  private static boolean standsFor(@Nullable Object offered, @Nullable Object posted) {
    return Values.isObject(offered)
        ? Values.deepEquals(Json.parse(Json.write(offered)), posted)
        : Values.same(offered, posted);
  }

  /** With no plugin behind it, an element that has {@code ng-model} gives a user nothing to do. */
  private static boolean isWidget(ViewElement element) {
    Plugins plugins = element.scope().digest().plugins();
    return plugins.find(Component.class, Names.normalize(element.tag())).isPresent()
        || element.attributes().keySet().stream()
            .anyMatch(
                name -> plugins.find(AttributeDirective.class, Names.normalize(name)).isPresent());
  }

  private static boolean isInDisabled(ViewElement element) {
    return element.attribute("disabled").isPresent()
        || element.parent().filter(ControlDriver::isInDisabled).isPresent();
  }

  private static boolean isToggle(String type) {
    return type.equals("checkbox") || type.equals("radio");
  }

  /** An input's type, the tag of another native control, or the empty text. */
  private static String typeOf(ViewElement element) {
    return switch (element.tag()) {
      case "input" ->
          element
              .attribute("type")
              .filter(type -> !type.isEmpty())
              .orElse("text")
              .toLowerCase(Locale.ROOT);
      case "select", "textarea" -> element.tag();
      default -> "";
    };
  }
}
