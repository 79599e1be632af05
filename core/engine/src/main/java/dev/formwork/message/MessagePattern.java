package dev.formwork.message;

import dev.formwork.internal.text.PluralRules;
import dev.formwork.value.ModelDate;
import dev.formwork.value.Values;
import java.text.NumberFormat;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text with places for values, in a subset of ICU's message syntax:
 *
 * <pre>
 * {label} needs {limit, plural, =0 {nothing} one {# character} other {# characters}}.
 * </pre>
 *
 * <p>Numbers and dates are written as the locale writes them. Apostrophes are ordinary characters,
 * and braces that form no such place, or name no value, are shown as they stand.
 */
public final class MessagePattern {
  private static final int DEEPEST_NESTING = 8;
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\s*(\\w+)\\s*}");
  private static final Pattern PLURAL = Pattern.compile("\\{\\s*(\\w+)\\s*,\\s*plural\\s*,");
  private static final Pattern BRANCH = Pattern.compile("\\s*(=?\\w+)\\s*\\{");

  private sealed interface Part {}

  private record Text(String text) implements Part {}

  private record Argument(String name) implements Part {}

  private record DoubleBraces(String source) implements Part {}

  private record Plural(String name, Map<String, MessagePattern> branches) implements Part {
    boolean isLikeEnglish() {
      return !branches.containsKey("few") && !branches.containsKey("many");
    }
  }

  private final List<Part> parts;
  private final boolean isDefault;

  private MessagePattern(List<Part> parts, boolean isDefault) {
    this.isDefault = isDefault;
    this.parts = parts;
  }

  /** Reads a pattern. Every text is one. */
  public static MessagePattern parse(String text) {
    return parse(text, null, 0);
  }

  /** Fills the places in. Values stay text: braces within them mean nothing. */
  public String format(Map<String, ?> arguments, Locale locale, ZoneId zone) {
    return format(
        arguments,
        locale,
        zone,
        source -> {
          Object value = arguments.get(source.strip());
          return value == null ? "{{" + source + "}}" : show(value, locale, zone);
        });
  }

  /**
   * Fills the places in, and leaves those in double braces to a function.
   *
   * @param doubleBraces gives the text for what is written between them
   */
  public String format(
      Map<String, ?> arguments, Locale locale, ZoneId zone, UnaryOperator<String> doubleBraces) {
    StringBuilder result = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Text text) {
        result.append(text.text());
      } else if (part instanceof DoubleBraces braces) {
        result.append(doubleBraces.apply(braces.source()));
      } else if (part instanceof Argument argument) {
        Object value = arguments.get(argument.name());
        result.append(value == null ? "{" + argument.name() + "}" : show(value, locale, zone));
      } else if (part instanceof Plural plural) {
        Locale counting = isDefault && plural.isLikeEnglish() ? Locale.ENGLISH : locale;
        MessagePattern branch = choose(plural, arguments.get(plural.name()), counting);
        result.append(branch == null ? "" : branch.format(arguments, locale, zone, doubleBraces));
      }
    }
    return result.toString();
  }

  /** Says what its author will have got wrong, if a plural is malformed or lacks {@code other}. */
  public Optional<String> mistake() {
    for (Part part : parts) {
      if (part instanceof Text text && PLURAL.matcher(text.text()).find()) {
        return Optional.of("write a plural as {limit, plural, one {# item} other {# items}}");
      }
      if (part instanceof Plural plural && !plural.branches().containsKey("other")) {
        return Optional.of("the plural of \"" + plural.name() + "\" needs the form other {...}");
      }
    }
    return Optional.empty();
  }

  /** A default text is shown to speakers of any language, whose plural rules do not fit it. */
  MessagePattern asDefault() {
    return new MessagePattern(parts, true);
  }

  private static MessagePattern parse(String text, @Nullable String counted, int depth) {
    List<Part> parts = new ArrayList<>();
    int literalStart = 0;
    int at = 0;
    while (at < text.length()) {
      int end = text.charAt(at) == '{' ? closingBrace(text, at) : at + 1;
      Part part = null;
      if (text.charAt(at) == '#' && counted != null) {
        part = new Argument(counted);
      } else if (end > at + 1) {
        part = place(text.substring(at, end), depth);
      }
      if (part == null) {
        at++;
      } else {
        parts.add(new Text(text.substring(literalStart, at)));
        parts.add(part);
        at = end;
        literalStart = end;
      }
    }
    parts.add(new Text(text.substring(literalStart)));
    return new MessagePattern(parts, false);
  }

  private static @Nullable Part place(String braced, int depth) {
    if (braced.startsWith("{{") && braced.endsWith("}}")) {
      return new DoubleBraces(braced.substring(2, braced.length() - 2));
    }
    Matcher argument = ARGUMENT.matcher(braced);
    if (argument.matches()) {
      return new Argument(argument.group(1));
    }
    Matcher plural = PLURAL.matcher(braced);
    if (!plural.lookingAt() || depth == DEEPEST_NESTING) {
      return null;
    }
    Map<String, MessagePattern> branches = new HashMap<>();
    Matcher branch = BRANCH.matcher(braced).region(plural.end(), braced.length());
    while (branch.lookingAt()) {
      int end = closingBrace(braced, branch.end() - 1);
      String body = braced.substring(branch.end(), end - 1);
      branches.put(branch.group(1), parse(body, plural.group(1), depth + 1));
      branch.region(end, braced.length());
    }
    return branches.isEmpty() ? null : new Plural(plural.group(1), branches);
  }

  /** Returns the index after the brace that closes the one at {@code open}, or -1. */
  private static int closingBrace(String text, int open) {
    int depth = 0;
    for (int at = open; at < text.length(); at++) {
      if (text.charAt(at) == '{') {
        depth++;
      } else if (text.charAt(at) == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private static @Nullable MessagePattern choose(
      Plural plural, @Nullable Object value, Locale locale) {
    double number = Values.toNumber(Values.fromJava(value));
    Map<String, MessagePattern> branches = plural.branches();
    MessagePattern byCategory =
        branches.getOrDefault(PluralRules.category(number, locale), branches.get("other"));
    return branches.getOrDefault("=" + Values.toText(number), byCategory);
  }

  private static String show(Object value, Locale locale, ZoneId zone) {
    if (value instanceof Number number) {
      NumberFormat format = NumberFormat.getNumberInstance(locale);
      format.setMaximumFractionDigits(15);
      // A year, as in min="1900", must not be grouped.
      format.setGroupingUsed(Math.abs(number.doubleValue()) >= 10_000);
      return format.format(number);
    }
    if (Values.fromJava(value, zone) instanceof ModelDate date && date.isValid()) {
      return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
          .withLocale(locale)
          .format(date.atZone(zone));
    }
    return Values.display(Values.fromJava(value));
  }
}
