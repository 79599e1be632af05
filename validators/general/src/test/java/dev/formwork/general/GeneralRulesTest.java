package dev.formwork.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Timers;
import dev.formwork.scope.VirtualTimers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class GeneralRulesTest {
  private final Plugins plugins = Plugins.of(GeneralRules.all());

  private FormController form() {
    Timers clock = new VirtualTimers(Instant.parse("2024-03-14T12:00:00Z"));
    return new FormController(Digest.builder().plugins(plugins).timers(clock).build().root(), "f");
  }

  private static ModelController field(
      FormController form, String name, Map<String, ?> attributes) {
    ModelController field = form.field(name, name);
    FieldPlugins.attach(field, Declaration.of("text", attributes));
    return field;
  }

  @DataProvider
  public Object[][] inputs() {
    return new Object[][] {
      {Map.of("blacklist", "admin, root"), "Root", ""},
      {Map.of("blacklist", "admin, root", "ignore-case", ""), "Root", "blacklist"},
      {Map.of("one-of", "['a,b', 'c']"), "a,b", ""},
      {Map.of("one-of", "a, b"), "c", "oneOf"},
      {Map.of("one-of", "[secret]"), "c", "unchecked"},
      {Map.of("alphanumeric", ""), "Zoë1", ""},
      {Map.of("alphanumeric", "ascii"), "Zoë1", "alphanumeric"},
      {Map.of("digits", "3"), "007", ""},
      {Map.of("digits", "3"), "07", "digits"},
      {Map.of("integer", ""), "1.5", "integer"},
      {Map.of("integer", "3", "decimal", "2"), "-123.450", ""},
      {Map.of("integer", "3", "decimal", "2"), "1000", "integer"},
      {Map.of("decimal", "2"), "0.125", "decimal"},
      {Map.of("decimal", ","), "anything", ""},
      {Map.of("past", ""), "2023-12-31", ""},
      {Map.of("past", ""), "2024-03", "past"},
      {Map.of("past", "", "or-present", ""), "2024-03", ""},
      {Map.of("future", ""), "2024-W12", ""},
      {Map.of("future", ""), "2025-02-30", "future"},
      {Map.of("min-items", "2"), List.of("a"), "minItems"},
      {Map.of("max-items", "1"), List.of("a", "b"), "maxItems"},
      {Map.of("password-strength", ""), "Password1", "passwordStrength"},
      {Map.of("password-strength", "4"), "kettle-Vortex-91-plum".repeat(5000), ""},
      {Map.of("fw-rule", "{even: $value % 2 == 0}"), "3", "even"},
      {Map.of("fw-rule", "$value > 2"), "3", "unchecked"},
      {Map.of("fw-warn", "{even: $value % 2 == 0}"), "3", ""},
    };
  }

  @Test(dataProvider = "inputs")
  public void judges(Map<String, ?> attributes, Object input, String error) {
    ModelController field = field(form(), "x", attributes);
    field.setViewValue(input);
    assertThat(String.join(",", field.errors())).isEqualTo(error);
  }

  @Test
  public void fieldsThatReadEachOtherHealFromEitherSide() {
    FormController form = form();
    ModelController low = field(form, "low", Map.of("fw-rule", "{order: $value < high}"));
    ModelController high = field(form, "high", Map.of("fw-rule", "{order: $value > low}"));
    low.setViewValue(5);
    high.setViewValue(3);
    assertThat(List.of(low.errors(), high.errors())).containsOnly(List.of("order"));
    high.setViewValue(9);
    assertThat(form.isValid()).isTrue();
  }

  @Test
  public void matchFollowsTheOtherField() {
    FormController form = form();
    ModelController first = field(form, "a", Map.of("match", "b"));
    ModelController second = field(form, "b", Map.of("match", "a"));
    first.setViewValue("secret");
    assertThat(second.errors()).containsExactly("match");
    second.setViewValue("secret");
    assertThat(form.isValid()).isTrue();
  }

  @Test
  public void uniqueMarksAndClearsTheOtherRow() {
    FormController form = form();
    ModelController first = field(form, "a", Map.of("unique", "names"));
    ModelController second = form.field("b", "b");
    FieldPlugins rules =
        FieldPlugins.attach(second, Declaration.of("text", Map.of("unique", "names")));
    first.setViewValue("x");
    second.setViewValue("x");
    assertThat(List.of(first.errors(), second.errors())).containsOnly(List.of("unique"));
    second.setViewValue("y");
    assertThat(form.isValid()).isTrue();
    second.setViewValue("x");
    rules.remove();
    assertThat(first.isValid()).isTrue();
  }
}
