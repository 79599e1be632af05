package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class JsonTest {
  @Test
  public void writesWhatItRead() {
    String text = "{\"a\":[1,-2.5,1e+21,true,null,{}],\"é\":\"\\\"\\\\\\n\\u0001😀\\ud800\"}";
    assertThat(Json.write(Json.parse(text))).isEqualTo(text);
  }

  @Test
  public void leavesOutWhatJsonLacks() {
    ModelObject object =
        ModelObject.of("u", Undefined.VALUE, "$$p", 1, "l", List.of(Undefined.VALUE, Double.NaN));
    assertThat(Json.write(object)).isEqualTo("{\"l\":[null,null]}");
    assertThat(Json.writeAll(object)).isEqualTo("{\"$$p\":1,\"l\":[null,null]}");
  }

  @Test
  public void indents() {
    assertThat(Json.write(Json.parse("{\"a\":[1],\"b\":{}}"), 1))
        .isEqualTo("{\n \"a\": [\n  1\n ],\n \"b\": {}\n}");
  }

  @DataProvider
  Object[][] malformed() {
    return new Object[][] {
      {"", "expected a value but found the end of the text at line 1, column 1"},
      {
        "{\n  \"a\": 1,\n}",
        "expected a property name in double quotes but found \"}\" at line 3, column 1"
      },
      {"[1 2]", "expected \",\" or \"]\" but found \"2\" at line 1, column 4"},
      {"01", "expected the end of the text but found \"1\" at line 1, column 2"},
      {"\"a\nb\"", "expected a closing quote but found \"\\n\" at line 1, column 3"},
      {"\"\\x\"", "expected an escape such as \\n but found \"x\" at line 1, column 3"},
      {"\"\\u12", "expected a hexadecimal digit but found the end of the text at line 1, column 6"},
      {"[".repeat(600), "nested more than 500 levels deep at line 1, column 501"},
    };
  }

  @Test(dataProvider = "malformed")
  public void namesTheCauseAndPlaceOfAFault(String text, String message) {
    assertThatExceptionOfType(JsonException.class)
        .isThrownBy(() -> Json.parse(text))
        .withMessage(message);
  }

  @Test
  public void refusesACycleButNotASharedPart() {
    ModelObject shared = new ModelObject();
    assertThat(Json.write(ModelList.of(shared, shared))).isEqualTo("[{},{}]");
    shared.put("self", shared);
    assertThatThrownBy(() -> Json.write(shared)).hasMessageContaining("contains itself");
  }
}
