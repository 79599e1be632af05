package dev.formwork.deployer.internal.message;

import dev.formwork.internal.text.PropertiesText;
import dev.formwork.message.MessagePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts of one properties file.
 *
 * @param errors what keeps the file from being used, each with its place
 * @param warnings what looks unintended
 */
record MessageFile(
    Locale locale, Map<String, String> texts, List<String> errors, List<String> warnings) {
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?:^|[_.-])([a-z]{2})((?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\\d{3}))?)\\.(?i:properties)$");

  /** Reads text whose lines end in a line feed. */
  static MessageFile parse(String name, String text) {
    PropertiesText read = PropertiesText.parse(name, text);
    var file =
        new MessageFile(
            localeOf(name),
            new HashMap<>(),
            new ArrayList<>(read.errors()),
            new ArrayList<>(read.warnings()));
    read.entries().forEach(file::add);
    return file;
  }

  private static Locale localeOf(String name) {
    Matcher suffix = SUFFIX.matcher(name);
    return suffix.find() && LANGUAGES.contains(suffix.group(1))
        ? Locale.forLanguageTag(suffix.group(1) + suffix.group(2).replace('_', '-'))
        : Locale.ROOT;
  }

  private void add(PropertiesText.Entry entry) {
    String subject = entry.place() + ": " + entry.key();
    String text = entry.value();
    MessagePattern.parse(text).mistake().ifPresent(why -> errors.add(subject + ": " + why));
    if (text.isEmpty()) {
      warnings.add(subject + " has no text, and is ignored; write key=text");
    } else {
      texts.put(entry.key(), text);
    }
  }
}
