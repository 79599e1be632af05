package dev.formwork.swing.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class NotationTest {
  @DataProvider
  Object[][] input() {
    return new Object[][] {
      {"number", "de", "1,5", "1.5"},
      {"number", "de", "-1.234,5", "-1234.5"},
      {"number", "de", "1.5", null},
      {"number", "de", "0.500", null},
      {"number", "en", "1,5", null},
      {"number", "en", "1,234.", "1234"},
      {"number", "en", "1e999", null},
      {"number", "fr", "1 234,5", "1234.5"},
      {"number", "ar", "١٢٫٥", "12.5"},
      {"date", "en-US", "2/3/2024", "2024-02-03"},
      {"date", "en-GB", "2/3/2024", "2024-03-02"},
      {"date", "de", "2024-03-02", "2024-03-02"},
      {"date", "de", "30.2.2024", null},
      {"date", "de", "1.2.24", null},
      {"time", "en-US", "2:30pm", "14:30"},
      {"time", "en-US", "14:30", "14:30"},
      {"month", "de", "3.2024", "2024-03"},
    };
  }

  @Test(dataProvider = "input")
  public void readsWhatTheLocaleWrites(String type, String locale, String typed, String value) {
    assertThat(Notation.of(type, Locale.forLanguageTag(locale)).read(typed))
        .isEqualTo(Optional.ofNullable(value));
  }

  @Test
  public void everyLocaleReadsBackWhatItShows() {
    Map<String, String> values =
        Map.of(
            "number", "-1234.5",
            "date", "2024-02-29",
            "time", "14:05:09",
            "month", "2024-02",
            "datetime-local", "2024-02-29T00:05");
    for (String tag : "en en-GB en-IN de de-CH fr es it pt nl pl ru ja zh ar ko hu".split(" ")) {
      values.forEach(
          (type, value) -> {
            Notation notation = Notation.of(type, Locale.forLanguageTag(tag));
            assertThat(notation.read(notation.write(value))).as(tag + " " + type).contains(value);
          });
    }
  }
}
