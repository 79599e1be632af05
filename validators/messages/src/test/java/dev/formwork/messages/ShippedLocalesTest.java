package dev.formwork.messages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.internal.text.PluralRules;
import dev.formwork.message.MessagePattern;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Renders every message of every module that ships any, in every locale. */
public class ShippedLocalesTest {
  private static final List<String> LANGUAGES =
      List.of("en", "de", "fr", "es", "it", "pt", "nl", "pl", "ru", "ja", "zh", "ar");
  private static final List<Double> COUNTS =
      List.of(0.0, 1.0, 1.5, 2.0, 3.0, 5.0, 11.0, 21.0, 100.0);
  private static final Pattern PLACE = Pattern.compile("\\{(\\w+)(?:}|, *plural)");
  private static final Pattern PLURAL =
      Pattern.compile("\\{\\w+, *plural,(?:\\s*=?\\w+\\s*\\{(?:[^{}]|\\{\\w+})*})+");

  @DataProvider
  public Object[][] bundles() throws IOException {
    List<Object[]> rows = new ArrayList<>();
    for (String group : List.of("core", "validators", "ui-adapters")) {
      try (Stream<Path> modules = Files.list(Path.of("../..", group))) {
        for (Path resources :
            modules
                .map(each -> each.resolve("src/main/resources"))
                .filter(Files::isDirectory)
                .toList()) {
          try (Stream<Path> files = Files.walk(resources)) {
            files
                .filter(file -> file.endsWith("messages.properties"))
                .forEach(file -> LANGUAGES.forEach(each -> rows.add(new Object[] {file, each})));
          }
        }
      }
    }
    assertThat(rows).isNotEmpty();
    return rows.toArray(Object[][]::new);
  }

  @Test(dataProvider = "bundles")
  public void everyMessageRenders(Path defaults, String language) throws IOException {
    Path file =
        language.equals("en")
            ? defaults
            : defaults.resolveSibling("messages_" + language + ".properties");
    Properties english = read(defaults);
    Properties texts = read(file);
    assertThat(texts.keySet()).as("keys of %s", file).isEqualTo(english.keySet());
    for (String key : english.stringPropertyNames()) {
      String text = texts.getProperty(key);
      String where = key + " in " + file;
      assertThat(placesIn(text)).as(where).isEqualTo(placesIn(english.getProperty(key)));
      for (double count : COUNTS) {
        assertRenders(text, count, Locale.forLanguageTag(language), where);
      }
    }
  }

  private static void assertRenders(String text, double count, Locale locale, String where) {
    Map<String, Object> arguments = new HashMap<>();
    placesIn(text).forEach(name -> arguments.put(name, count));
    assertThat(MessagePattern.parse(text).format(arguments, locale, ZoneOffset.UTC))
        .as(where)
        .isNotBlank()
        .doesNotContain("{", "}");
    String form = "\\b" + PluralRules.category(count, locale) + "\\s*\\{";
    PLURAL
        .matcher(text)
        .results()
        .forEach(plural -> assertThat(plural.group()).as(where).containsPattern(form));
  }

  private static Set<String> placesIn(String text) {
    return PLACE.matcher(text).results().map(place -> place.group(1)).collect(Collectors.toSet());
  }

  private static Properties read(Path file) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(file)));
    return texts;
  }
}
