package dev.formwork.template.internal.markup;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One binding of a component, read from AngularJS's notation such as {@code <?limit}.
 *
 * @param mode {@code <}, {@code =}, {@code @} or {@code &}
 * @param watchesItems whether a star asks for a collection's items to be watched
 * @param optional whether the attribute may be left out
 * @param attribute the attribute that feeds it
 */
public record BindingNotation(char mode, boolean watchesItems, boolean optional, String attribute) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?<mode>[@&]|[=<](?<items>\\*)?)(?<optional>\\?)?\\s*(?<attribute>[\\w$]*)");

  /** Reads the binding of a controller's property, unless it is malformed. */
  public static Optional<BindingNotation> parse(String property, String notation) {
    Matcher parts = SYNTAX.matcher(notation.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String attribute = parts.group("attribute");
    return Optional.of(
        new BindingNotation(
            parts.group("mode").charAt(0),
            parts.group("items") != null,
            parts.group("optional") != null,
            attribute.isEmpty() ? property : attribute));
  }

  /** Says what is wrong with a binding that {@link #parse} refuses. */
  public static String complaint(String property, String notation) {
    return "the binding \"%s\" of \"%s\" must start with <, =, @ or &"
        .formatted(notation, property);
  }
}
