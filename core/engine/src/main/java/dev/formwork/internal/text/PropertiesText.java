package dev.formwork.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A properties file as people write it. {@link Properties} reads each entry by itself, because it
 * cannot say on which line of a whole file it gave up. No-break spaces around a key or value, which
 * come with text from a web page, count as spaces. No remark quotes a value, which may be a secret.
 *
 * @param errors what keeps the file from being used, each with its place
 * @param warnings what is read as the format says, but was hardly meant so
 */
public record PropertiesText(List<Entry> entries, List<String> errors, List<String> warnings) {
  private static final Pattern IGNORED = Pattern.compile("[\\s\\h]*+(?:[#!].*)?", Pattern.DOTALL);
  private static final Pattern UP_TO_VALUE =
      Pattern.compile("\\A\\h*+(?:[^\\h=:\\\\]|\\\\.)*+\\h*+[=:]?\\h*+");
  private static final Pattern TRAILING_SPACE = Pattern.compile("(?<![\\h\\\\])\\h++\\z");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'|“[^“”]*+”");
  private static final Pattern LONE_BACKSLASH =
      Pattern.compile("\\\\[\\p{Alnum}&&[^tnrfu]]|\\b[A-Z]:\\\\\\w");

  /**
   * One key with its value.
   *
   * @param place such as {@code messages.properties:3}
   */
  public record Entry(String place, String key, String value) {}

  /** Reads the text of a file, whose name is for the places. */
  public static PropertiesText parse(String name, String text) {
    var file = new PropertiesText(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<String> lines = text.lines().toList();
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      if (!IGNORED.matcher(lines.get(first)).matches()) {
        while (next < lines.size() && withoutPairs(lines.get(next - 1)).endsWith("\\")) {
          next++;
        }
        file.add(name + ":" + (first + 1), String.join("\n", lines.subList(first, next)));
      }
    }
    Set<String> keys = new HashSet<>();
    for (Entry entry : file.entries) {
      if (!keys.add(entry.key())) {
        file.warn(entry, "is given again");
      }
    }
    return file;
  }

  private void add(String place, String written) {
    var parsed = new Properties();
    try {
      parsed.load(new StringReader(withPlainSpaces(written)));
    } catch (IOException | IllegalArgumentException e) {
      errors.add(place + ": \\u needs four hexadecimal digits; write a backslash itself as \\\\");
      return;
    }
    for (String key : parsed.stringPropertyNames()) {
      var entry = new Entry(place, key, parsed.getProperty(key).stripTrailing());
      entries.add(entry);
      if (QUOTED.matcher(entry.value()).matches()) {
        warn(entry, "is in quotes, which become part of its value");
      }
      if (LONE_BACKSLASH.matcher(withoutPairs(written)).find()) {
        warn(entry, "loses a backslash; write a backslash itself as \\\\");
      }
    }
  }

  private void warn(Entry entry, String remark) {
    warnings.add(entry.place() + ": " + entry.key() + " " + remark);
  }

  private static String withPlainSpaces(String entry) {
    var head = UP_TO_VALUE.matcher(entry);
    int end = head.find() ? head.end() : 0;
    return entry.substring(0, end).replaceAll("\\h", " ")
        + TRAILING_SPACE.matcher(entry.substring(end)).replaceFirst("");
  }

  private static String withoutPairs(String text) {
    return text.replace("\\\\", "/");
  }
}
