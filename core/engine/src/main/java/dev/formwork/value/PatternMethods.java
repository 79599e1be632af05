package dev.formwork.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's regular expressions, and those of strings that search with one. */
final class PatternMethods {
  static final Map<String, BuiltIn> ALL =
      Map.of(
          "test", call -> self(call).test(call.text(0)),
          "exec", call -> firstMatch(self(call), call.text(0)));

  private static final Pattern REFERENCE = Pattern.compile("\\$(?:[$&`']|\\d\\d?|<[^>]*>)");

  private PatternMethods() {}

  static Object property(ModelPattern pattern, String key) {
    return switch (key) {
      case "source" -> pattern.source();
      case "flags" -> pattern.flags();
      case "global" -> pattern.has('g');
      case "ignoreCase" -> pattern.has('i');
      case "multiline" -> pattern.has('m');
      default -> Undefined.VALUE;
    };
  }

  static int search(String text, Call call) {
    List<Match> matches = argument(call).find(text, false);
    return matches.isEmpty() ? -1 : matches.get(0).start();
  }

  static @Nullable Object match(String text, Call call) {
    ModelPattern pattern = argument(call);
    if (!pattern.has('g')) {
      return firstMatch(pattern, text);
    }
    List<Object> found = pattern.find(text, true).stream().map(m -> m.groups().get(0)).toList();
    return found.isEmpty() ? null : new ModelList(found);
  }

  static ModelList split(String text, Call call) {
    List<Match> separators = call.has(0) ? find(text, call, true) : List.of();
    List<Object> pieces = new ArrayList<>();
    int from = 0;
    for (Match separator : separators) {
      if (separator.end() > from && separator.start() < text.length()) {
        pieces.add(text.substring(from, separator.start()));
        pieces.addAll(separator.groups().subList(1, separator.groups().size()));
        from = separator.end();
      }
    }
    if (!text.isEmpty() || separators.isEmpty()) {
      pieces.add(text.substring(from));
    }
    int limit = Double.isInfinite(Values.toNumber(call.argument(1))) ? 0 : call.integer(1, -1);
    return new ModelList(limit < 0 ? pieces : pieces.subList(0, Math.min(limit, pieces.size())));
  }

  static String replace(String text, Call call, boolean all) {
    boolean global = all || (call.argument(0) instanceof ModelPattern pattern && pattern.has('g'));
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (Match match : find(text, call, global)) {
      result.append(text, from, match.start()).append(replacement(text, match, call));
      Failures.checkTextLength(result.length());
      from = match.end();
    }
    return result.append(text, from, text.length()).toString();
  }

  private static String replacement(String text, Match match, Call call) {
    if (call.argument(1) instanceof ModelFunction) {
      List<Object> arguments = new ArrayList<>(match.groups());
      arguments.add((double) match.start());
      arguments.add(text);
      return Values.toText(call.callBack(1, arguments.toArray()));
    }
    StringBuilder expanded = new StringBuilder();
    Matcher reference = REFERENCE.matcher(call.text(1));
    while (reference.find()) {
      reference.appendReplacement(expanded, "");
      Values.append(expanded, expand(reference.group(), text, match, call));
    }
    return reference.appendTail(expanded).toString();
  }

  private static String expand(String reference, String text, Match match, Call call) {
    return switch (reference.charAt(1)) {
      case '$' -> "$";
      case '&' -> text.substring(match.start(), match.end());
      case '`' -> text.substring(0, match.start());
      case '\'' -> text.substring(match.end());
      case '<' -> namedGroup(reference, match, call);
      default -> numberedGroup(reference, match);
    };
  }

  private static String namedGroup(String reference, Match match, Call call) {
    if (!(call.argument(0) instanceof ModelPattern pattern) || pattern.groupNames().isEmpty()) {
      return reference;
    }
    Integer number = pattern.groupNames().get(reference.substring(2, reference.length() - 1));
    return number == null ? "" : Values.display(match.groups().get(number));
  }

  /** {@code $12} is group 12 if there is one, and otherwise group 1 followed by a 2. */
  private static String numberedGroup(String reference, Match match) {
    for (int end = reference.length(); end > 1; end--) {
      int number = Integer.parseInt(reference.substring(1, end));
      if (number > 0 && number < match.groups().size()) {
        return Values.display(match.groups().get(number)) + reference.substring(end);
      }
    }
    return reference;
  }

  /** Finds the first argument, which is a pattern or plain text. */
  private static List<Match> find(String text, Call call, boolean all) {
    if (call.argument(0) instanceof ModelPattern pattern) {
      return pattern.find(text, all);
    }
    String wanted = call.text(0);
    List<Match> matches = new ArrayList<>();
    int at = text.indexOf(wanted);
    while (at >= 0) {
      matches.add(new Match(at, at + wanted.length(), List.of(wanted)));
      Failures.checkListLength(matches.size());
      int next = at + Math.max(1, wanted.length());
      at = all && next <= text.length() ? text.indexOf(wanted, next) : -1;
    }
    return matches;
  }

  private static @Nullable ModelList firstMatch(ModelPattern pattern, String text) {
    List<Match> matches = pattern.find(text, false);
    if (matches.isEmpty()) {
      return null;
    }
    Match match = matches.get(0);
    ModelObject named = new ModelObject();
    pattern.groupNames().forEach((name, number) -> named.put(name, match.groups().get(number)));
    ModelList result = new ModelList(match.groups());
    result.namedProperties().put("index", match.start());
    result.namedProperties().put("input", text);
    result
        .namedProperties()
        .put("groups", pattern.groupNames().isEmpty() ? Undefined.VALUE : named);
    return result;
  }

  private static ModelPattern argument(Call call) {
    return call.argument(0) instanceof ModelPattern pattern
        ? pattern
        : ModelPattern.compile(call.has(0) ? call.text(0) : "", "");
  }

  private static ModelPattern self(Call call) {
    return call.self(ModelPattern.class, "a regular expression");
  }
}
