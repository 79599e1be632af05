package dev.formwork.web.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PageEventTest {
  private static String frame(String fields) {
    return ("{'seq': 7, 'revision': 2, 'node': 5, " + fields + "}").replace('\'', '"');
  }

  @DataProvider
  Object[][] events() {
    return new Object[][] {
      {"'type': 'type', 'text': '{{1}}'", new ViewEvent.Typed(5, "{{1}}")},
      {"'type': 'type', 'text': '', 'bad': true", new ViewEvent.Typed(5, "", true)},
      {"'type': 'check', 'checked': false", new ViewEvent.Checked(5, false)},
      {"'type': 'choose', 'options': [8, 9]", new ViewEvent.Chosen(5, List.of(8, 9))},
      {"'type': 'click'", new ViewEvent.Clicked(5)},
      {"'type': 'submit'", new ViewEvent.Submitted(5)},
      {"'type': 'fire', 'name': 'blur'", new ViewEvent.Blurred(5)},
      {
        "'type': 'fire', 'name': 'keyup', 'details': {'which': 13}",
        new ViewEvent.Other(5, "keyup", Map.of("which", 13.0))
      },
    };
  }

  @Test(dataProvider = "events")
  public void frameBecomesViewEvent(String fields, ViewEvent expected) {
    assertThat(PageEvent.parse(frame(fields))).contains(new PageEvent(7, 2, expected));
  }

  @Test
  public void heartbeatIsNoEvent() {
    assertThat(PageEvent.parse("{\"type\": \"ping\"}")).isEmpty();
  }

  @DataProvider
  Object[][] malformed() {
    return new Object[][] {
      {"secret", "must be JSON"},
      {"[".repeat(5_000), "must be JSON"},
      {"[\"secret\"]", "must be a JSON object"},
      {frame("'type': 'secret'"), "\"type\""},
      {frame("'type': 'type', 'text': ['secret']"), "\"text\""},
      {frame("'type': 'choose', 'options': [1.5]"), "\"options\""},
      {frame("'type': 'fire', 'name': '$destroy'"), "\"name\""},
      {frame("'type': 'fire', 'name': 'submit'"), "\"name\""},
      {frame("'type': 'fire', 'name': 'keyup', 'details': {'target': {}}"), "\"details\""},
      {"{\"type\": \"click\", \"node\": -1}", "\"node\""},
      {"{\"type\": \"click\", \"node\": 1, \"seq\": 1e99}", "\"seq\""},
    };
  }

  @Test(dataProvider = "malformed")
  public void malformedFrameIsRefusedWithoutRepeatingIt(String frame, String reason) {
    assertThatThrownBy(() -> PageEvent.parse(frame))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining("secret");
  }
}
