package dev.formwork.runtime.internal.binding;

import dev.formwork.view.ViewElement;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row's {@code ng-repeat} says about where the row comes from.
 *
 * @param keyAlias the {@code key} of {@code (key, value) in}
 * @param alias the name of the row's value
 * @param source the collection's expression, without any filters
 * @param filtered whether there were filters, so that {@code $index} is not a place in the source
 */
record Repeat(@Nullable String keyAlias, String alias, String source, boolean filtered) {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?:(?:x|data)[-:_])?ng[-:_]repeat(?:[-:_]start)?");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\s*(?:([$\\w]+)|\\(\\s*([$\\w]+)\\s*,\\s*([$\\w]+)\\s*\\))\\s+in\\s+"
              + "(?:[$\\w.]+\\s*=\\s*)?[(\\s]*([^|]+?)[)\\s]*"
              + "(?:(\\|).*|\\s(?:as|track\\s+by)\\s.*)?",
          Pattern.DOTALL);

  /** The text of an element's {@code ng-repeat}, in whichever spelling. */
  static Optional<String> clauseOf(ViewElement element) {
    Optional<String> usual = element.attribute("ng-repeat");
    if (usual.isPresent()) {
      return usual;
    }
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      String name = attribute.getKey();
      if (name.contains("repeat") && ATTRIBUTE.matcher(name).matches()) {
        return Optional.of(attribute.getValue());
      }
    }
    return Optional.empty();
  }

  static Optional<Repeat> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String alias = parts.group(1) != null ? parts.group(1) : parts.group(3);
    return Optional.of(new Repeat(parts.group(2), alias, parts.group(4), parts.group(5) != null));
  }
}
