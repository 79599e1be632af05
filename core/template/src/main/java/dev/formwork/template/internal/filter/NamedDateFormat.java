package dev.formwork.template.internal.filter;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The date formats that have names: AngularJS's for American English, else the JDK's. */
enum NamedDateFormat {
  MEDIUM("medium", "MMM d, y h:mm:ss a"),
  SHORT("short", "M/d/yy h:mm a"),
  FULL_DATE("fullDate", "EEEE, MMMM d, y"),
  LONG_DATE("longDate", "MMMM d, y"),
  MEDIUM_DATE("mediumDate", "MMM d, y"),
  SHORT_DATE("shortDate", "M/d/yy"),
  MEDIUM_TIME("mediumTime", "h:mm:ss a"),
  SHORT_TIME("shortTime", "h:mm a");

  private final String word;
  private final String americanPattern;

  NamedDateFormat(String word, String americanPattern) {
    this.word = word;
    this.americanPattern = americanPattern;
  }

  static @Nullable NamedDateFormat named(String word) {
    return Arrays.stream(values())
        .filter(format -> format.word.equals(word))
        .findFirst()
        .orElse(null);
  }

  String americanPattern() {
    return americanPattern;
  }

  DateTimeFormatter in(Locale locale) {
    DateTimeFormatter formatter =
        switch (this) {
          case MEDIUM -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM);
          case SHORT -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT);
          case FULL_DATE -> DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL);
          case LONG_DATE -> DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
          case MEDIUM_DATE -> DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);
          case SHORT_DATE -> DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT);
          case MEDIUM_TIME -> DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
          case SHORT_TIME -> DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT);
        };
    return formatter.withLocale(locale);
  }
}
