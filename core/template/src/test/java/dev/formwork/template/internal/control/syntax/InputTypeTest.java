package dev.formwork.template.internal.control.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The expected values are what Chromium reports. */
public class InputTypeTest {
  @DataProvider
  Object[][] texts() {
    return new Object[][] {
      {"number", "-.5", "-.5"},
      {"number", "1.e3", "1.e3"},
      {"number", "007", "007"},
      {"number", "1.", ""},
      {"number", "+1", ""},
      {"number", " 1", ""},
      {"number", "1e400", ""},
      {"number", "NaN", ""},
      {"date", "2024-02-29", "2024-02-29"},
      {"date", "2023-02-29", ""},
      {"date", "0000-01-01", ""},
      {"date", "275760-09-13", "275760-09-13"},
      {"date", "275760-09-14", ""},
      {"time", "10:00:00.0", "10:00:00.0"},
      {"time", "24:00", ""},
      {"time", "10:00:60", ""},
      {"time", "10:00:00.1234", ""},
      {"datetime-local", "2024-01-01 10:00:00", "2024-01-01T10:00"},
      {"datetime-local", "2024-01-01T10:00:00.500", "2024-01-01T10:00:00.5"},
      {"datetime-local", "2024-01-01T10:00:05.000", "2024-01-01T10:00:05"},
      {"week", "2020-W53", "2020-W53"},
      {"week", "2021-W53", ""},
      {"week", "2021-W00", ""},
      {"month", "2024-13", ""},
      {"color", "#ABC", "#aabbcc"},
      {"color", "rgb(1,2,3)", "#010203"},
      {"color", "", "#000000"},
      {"EMAIL", " a\n@b ", "a@b"},
      {"nickname", " a\r\nb", " ab"},
    };
  }

  @Test(dataProvider = "texts")
  public void cleansTextAsABrowserDoes(String type, String text, String value) {
    assertThat(InputType.of(type).sanitize(text, name -> null)).isEqualTo(value);
  }

  @DataProvider
  Object[][] sliders() {
    return new Object[][] {
      {Map.of(), "", "50"},
      {Map.of(), "2.5", "3"},
      {Map.of(), "150", "100"},
      {Map.of("min", "10", "max", "5"), "", "10"},
      {Map.of("min", "0", "max", "10", "step", "4"), "10", "8"},
      {Map.of("step", "any"), "2.55", "2.55"},
      {Map.of("value", "3.3", "step", "2"), "3.3", "3.3"},
      {Map.of("max", "1", "step", "0.1"), "0.29", "0.3"},
    };
  }

  @Test(dataProvider = "sliders")
  public void aRangeMovesToTheNearestPosition(Map<String, String> limits, String text, String at) {
    assertThat(InputType.RANGE.sanitize(text, limits::get)).isEqualTo(at);
  }
}
