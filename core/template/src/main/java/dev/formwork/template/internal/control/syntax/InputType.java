package dev.formwork.template.internal.control.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of {@code input} element, and what each makes of the text that it is given. */
public enum InputType {
  TEXT,
  PASSWORD,
  EMAIL,
  URL,
  NUMBER,
  RANGE,
  COLOR,
  DATE,
  TIME,
  DATETIME_LOCAL,
  WEEK,
  MONTH,
  CHECKBOX,
  RADIO,
  HIDDEN,
  FILE,
  BUTTON,
  SUBMIT,
  IMAGE,
  RESET;

  private static final Map<String, InputType> BY_ATTRIBUTE =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(InputType::attribute, type -> type));

  private final String attribute = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Reads a {@code type} attribute. As in a browser, whatever is not known is text. */
  public static InputType of(@Nullable String attribute) {
    return attribute == null
        ? TEXT
        : BY_ATTRIBUTE.getOrDefault(attribute.toLowerCase(Locale.ROOT), TEXT);
  }

  /** The {@code type} attribute that asks for this type. */
  public String attribute() {
    return attribute;
  }

  /** The syntax of this type's dates, or null if it holds none. */
  public @Nullable DateSyntax dateSyntax() {
    return switch (this) {
      case DATE -> DateSyntax.DATE;
      case TIME -> DateSyntax.TIME;
      case DATETIME_LOCAL -> DateSyntax.DATE_TIME;
      case WEEK -> DateSyntax.WEEK;
      case MONTH -> DateSyntax.MONTH;
      default -> null;
    };
  }

  /** Whether a user can edit the text of such an input. */
  public boolean isEditable() {
    return switch (this) {
      case CHECKBOX, RADIO, HIDDEN, FILE, BUTTON, SUBMIT, IMAGE, RESET -> false;
      default -> true;
    };
  }

  /** Whether text that sanitising empties counts as bad input rather than as no input. */
  public boolean canHoldBadInput() {
    return this == NUMBER || dateSyntax() != null;
  }

  /**
   * The value that a browser reports after it was given this text.
   *
   * @param attributes the element's attributes by name; a range takes its limits from them
   */
  public String sanitize(String text, Function<String, @Nullable String> attributes) {
    DateSyntax dates = dateSyntax();
    if (dates != null) {
      return dates.sanitize(text);
    }
    return switch (this) {
      case TEXT, PASSWORD -> withoutLineBreaks(text);
      case EMAIL -> attributes.apply("multiple") == null ? address(text) : addresses(text);
      case URL -> address(text);
      case NUMBER -> NumberSyntax.isValid(text) ? text : "";
      case RANGE -> Slider.of(attributes).settle(text);
      case COLOR -> ColorSyntax.sanitize(text);
      case FILE -> "";
      default -> text;
    };
  }

  private static String address(String text) {
    return WhiteSpace.strip(withoutLineBreaks(text));
  }

  private static String addresses(String text) {
    return Stream.of(text.split(",", -1)).map(InputType::address).collect(Collectors.joining(","));
  }

  private static String withoutLineBreaks(String text) {
    return text.replace("\r", "").replace("\n", "");
  }
}
