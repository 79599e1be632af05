package dev.formwork.deployer.internal.message;

import dev.formwork.message.MessagePattern;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts of one properties file. {@link Properties} reads each entry by itself, because it
 * cannot say on which line of a whole file it gave up.
 *
 * @param errors what keeps the file from being used, each with its place
 * @param warnings what looks unintended
 */
record MessageFile(
    Locale locale, Map<String, String> texts, List<String> errors, List<String> warnings) {
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?:^|[_.-])([a-z]{2})((?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\\d{3}))?)\\.properties$");
  private static final Pattern IGNORED = Pattern.compile("\\s*(?:[#!].*)?", Pattern.DOTALL);

  /** Reads text whose lines end in a line feed. */
  static MessageFile parse(String name, String text) {
    var file =
        new MessageFile(localeOf(name), new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    List<String> lines = text.lines().toList();
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      if (!IGNORED.matcher(lines.get(first)).matches()) {
        while (next < lines.size() && isContinued(lines.get(next - 1))) {
          next++;
        }
        file.add(name + ":" + (first + 1) + ": ", String.join("\n", lines.subList(first, next)));
      }
    }
    return file;
  }

  private static Locale localeOf(String name) {
    Matcher suffix = SUFFIX.matcher(name);
    return suffix.find() && LANGUAGES.contains(suffix.group(1))
        ? Locale.forLanguageTag(suffix.group(1) + suffix.group(2).replace('_', '-'))
        : Locale.ROOT;
  }

  private static boolean isContinued(String line) {
    return line.replace("\\\\", "").endsWith("\\");
  }

  private void add(String place, String entry) {
    var parsed = new Properties();
    try {
      parsed.load(new StringReader(entry));
    } catch (IOException | IllegalArgumentException e) {
      errors.add(place + "\\u needs four hexadecimal digits; write a backslash itself as \\\\");
      return;
    }
    for (String key : parsed.stringPropertyNames()) {
      String text = parsed.getProperty(key).stripTrailing();
      MessagePattern.parse(text).mistake().ifPresent(why -> errors.add(place + key + ": " + why));
      if (text.isEmpty()) {
        warnings.add(place + key + " has no text, and is ignored; write key=text");
      } else if (texts.put(key, text) != null) {
        warnings.add(place + key + " is given again, and this text wins");
      }
    }
  }
}
