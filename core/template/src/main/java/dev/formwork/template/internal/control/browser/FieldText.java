package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import java.util.Objects;

/**
 * The text of an {@code input} or {@code textarea}. A field has two: what the user sees, which the
 * element stores, and the value that a script reads. They differ when the user has typed something
 * that the type cannot hold; the value is then empty and the field has bad input.
 */
public final class FieldText {
  private static final String KEY = "$textOrigin";

  /** Where the text came from. A field with no origin still follows its default. */
  private enum Origin {
    DEFAULT,
    SCRIPT,
    USER,
    BAD_INPUT
  }

  private FieldText() {}

  /** The value that a script reads. */
  public static String value(Element field) {
    return switch (origin(field)) {
      case DEFAULT, SCRIPT -> field.value();
      case USER -> sanitize(field, field.value());
      case BAD_INPUT -> "";
    };
  }

  /** Whether the user sees text that the field's type cannot hold. */
  public static boolean hasBadInput(Element field) {
    return origin(field) == Origin.BAD_INPUT;
  }

  /** Assigns the value, as a script does. */
  public static void set(Element field, String text) {
    if (isEditable(field)) {
      field.setController(KEY, Origin.SCRIPT);
      field.setValue(sanitize(field, text));
    } else if (Controls.typeOf(field) != InputType.FILE) {
      field.setAttribute("value", text);
    }
  }

  static void type(Element field, String text, boolean knownToBeBad) {
    String value = sanitize(field, text);
    boolean bad =
        field.is("input")
            && Controls.typeOf(field).canHoldBadInput()
            && (knownToBeBad || (value.isEmpty() && !text.isEmpty()));
    field.setController(KEY, bad ? Origin.BAD_INPUT : Origin.USER);
    field.setTypedValue(text);
    if (field.is("textarea") || Controls.typeOf(field) == InputType.RANGE) {
      field.setValue(value);
    }
  }

  /** Goes back to the text that the template gives. */
  static void reset(Element field) {
    if (origin(field) != Origin.DEFAULT) {
      field.setController(KEY, Origin.DEFAULT);
    }
    String text =
        field.is("textarea")
            ? field.textContent()
            : Objects.requireNonNullElse(field.getAttribute("value"), "");
    field.setValue(sanitize(field, text));
  }

  static void defaultChanged(Element field) {
    if (origin(field) == Origin.DEFAULT || !isEditable(field)) {
      reset(field);
    }
  }

  static void attributeChanged(Element input, String name) {
    switch (name) {
      case "value" -> defaultChanged(input);
      case "type" -> {
        defaultChanged(input);
        if (origin(input) == Origin.SCRIPT) {
          input.setValue(sanitize(input, input.value()));
        }
      }
      case "min", "max", "step" -> {
        if (Controls.typeOf(input) == InputType.RANGE) {
          input.setValue(sanitize(input, input.value()));
        }
      }
      default -> {}
    }
  }

  private static boolean isEditable(Element field) {
    return field.is("textarea") || Controls.typeOf(field).isEditable();
  }

  private static Origin origin(Element field) {
    return field.controller(KEY) instanceof Origin origin ? origin : Origin.DEFAULT;
  }

  private static String sanitize(Element field, String text) {
    return field.is("textarea")
        ? text.replace("\r\n", "\n").replace('\r', '\n')
        : Controls.typeOf(field).sanitize(text, field::getAttribute);
  }
}
