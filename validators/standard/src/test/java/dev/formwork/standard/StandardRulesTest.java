package dev.formwork.standard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Digest;
import dev.formwork.value.ModelDate;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class StandardRulesTest {
  @DataProvider
  public Object[][] inputs() {
    ModelDate leapDay = ModelDate.parse("2024-02-29T00:00:00.000Z");
    return new Object[][] {
      {"text", Map.of("required", true), "", "required"},
      {"text", Map.of("ng-required", "1 > 2"), "", ""},
      {"text", Map.of("minlength", "3"), "ab", "minlength"},
      {"text", Map.of("minlength", "3"), "", ""},
      {"text", Map.of("ng-maxlength", "1 + 2"), "😀😀", "maxlength"},
      {"text", Map.of("maxlength", "many"), "abc", ""},
      {"select", Map.of("maxlength", "1"), List.of("a", "b"), "maxlength"},
      {"text", Map.of("pattern", "\\d+"), "12a", "pattern"},
      {"text", Map.of("pattern", "\\d+"), "12\n", "pattern"},
      {"text", Map.of("ng-pattern", "/^A/i"), "abc", ""},
      {"text", Map.of("ng-pattern", "/(a+)+$/"), "a".repeat(100_000) + "!", "pattern"},
      {"text", Map.of("ng-pattern", "/^(?=a)(a+)+\\1$/"), "a".repeat(100) + "!", "unchecked"},
      {"text", Map.of("ng-pattern", "/^(?=.*\\d)(.)\\1/"), "aa1", ""},
      {"text", Map.of("pattern", "((a{1000}){1000}){1000}"), "aaa", "pattern"},
      {"text", Map.of("min", "5"), "1", ""},
      {"number", Map.of("min", "5", "max", "9"), "4.9", "min"},
      {"number", Map.of("min", "5", "max", "9"), "1e1", "max"},
      {"number", Map.of("step", "0.1"), "0.3", ""},
      {"number", Map.of("step", "2", "min", "1"), "4", "step"},
      {"number", Map.of("step", "any"), "0.123", ""},
      {"date", Map.of("min", leapDay), ModelDate.parse("2024-02-28T00:00:00.000Z"), "min"},
      {"date", Map.of("max", leapDay), leapDay, ""},
      {"email", Map.of(), "A.B+c@d", ""},
      {"email", Map.of(), "a..b@d", "email"},
      {"email", Map.of(), "a@-b.c", "email"},
      {"email", Map.of(), "é@b.c", "email"},
      {"email", Map.of(), "a".repeat(65) + "@b", "email"},
      {"url", Map.of(), "https://user:secret@[::1]:8080/a b?q#r", ""},
      {"url", Map.of(), "mailto:a@b", ""},
      {"url", Map.of(), "example.com", "url"},
      {"url", Map.of(), "http://", "url"},
      {"url", Map.of(), "http://a:b", "url"},
      {"url", Map.of(), "http:" + "/".repeat(200_000) + " ", "url"},
    };
  }

  @Test(dataProvider = "inputs")
  public void judges(String type, Map<String, ?> attributes, Object input, String error) {
    Digest digest = Digest.builder().plugins(Plugins.of(StandardRules.all())).build();
    ModelController field = new FormController(digest.root(), "f").field("x", "x");
    FieldPlugins.attach(field, Declaration.of(type, attributes));
    field.setViewValue(input);
    assertThat(String.join(",", field.errors())).isEqualTo(error);
  }
}
