package dev.formwork.web.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.scope.Digest;
import dev.formwork.template.Template;
import dev.formwork.value.Json;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.web.internal.http.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.testng.annotations.Test;

public class FramesTest {
  private static Object json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  @Test
  public void treeHoldsWhatIsRenderedAndNothingElseOfTheModel() {
    var scope = Digest.create().root();
    scope.apply("shown = 'Lima'; other = 'secret'");
    View view =
        Template.compile("test.html", "<input ng-model='shown'><script>evil()</script>")
            .open(scope);

    String frame = Frames.tree(new FormView(view.root(), 3, 9, 0), "first");

    assertThat(Json.parse(frame)).isInstanceOf(Map.class);
    assertThat(frame)
        .contains("\"ack\":9", "\"revision\":3", "\"instance\":\"first\"", "\"state\":\"Lima\"")
        .doesNotContain("secret", "evil");
  }

  @Test
  public void outlineRepeatsOnlyWhatHtmlCannotSay() {
    var scope = Digest.create().root();
    scope.apply("shown = 'Lima'");
    String html =
        """
        <p title="said">{{shown}}</p><input name="said" ng-model="shown">
        <b style="color: red"></b><input type="checkbox" name="box">""";
    var view = new FormView(Template.compile("test.html", html).open(scope).root(), 1, 0, 0);

    String frame = Frames.outline(view, "first");

    assertThat(Json.parse(frame)).isInstanceOf(Map.class);
    assertThat(frame)
        .contains("\"text\":\"Lima\"", "\"state\":\"Lima\"", "color: red", "\"box\"")
        .doesNotContain("said", "\"tag\"");
  }

  @Test
  public void anyTextArrivesAsItIs() {
    for (String text : List.of("plain é", "\"", "\\", "\n", "\ud83d", "\ud83d\ude00")) {
      String frame = Frames.notKept(text);

      assertThat(Json.parse(new String(frame.getBytes(UTF_8), UTF_8)))
          .isEqualTo(Map.of("type", "unkept", "message", text));
    }
  }

  @Test
  public void changesPassTheSameGuardsAsThePage() {
    List<ViewChange> changes =
        List.of(
            new ViewChange.AttributeChanged(1, "onclick", Optional.of("evil()")),
            new ViewChange.AttributeChanged(2, "href", Optional.of("javascript:x")),
            new ViewChange.AttributeChanged(3, "disabled", Optional.empty()),
            new ViewChange.Moved(4, 5, OptionalInt.empty()));

    assertThat(Json.parse(Frames.changes(changes, 6)))
        .isEqualTo(
            json(
                """
            {'type': 'changes', 'ack': 6, 'changes': [
              {'id': 2, 'op': 'attribute', 'name': 'href', 'value': 'unsafe:javascript:x'},
              {'id': 3, 'op': 'attribute', 'name': 'disabled', 'value': null},
              {'id': 4, 'op': 'move', 'parent': 5, 'after': null}]}"""));
  }

  @Test
  public void everySubmitThatIsNotAcceptedSaysWhy() {
    List<FieldError> errors = List.of(new FieldError("city", "required", "City is required."));

    assertThat(Frames.outcome(new SubmitOutcome.Refused(errors), Language.ENGLISH))
        .contains("\"refused\"", "City is required.");
    assertThat(Frames.outcome(new SubmitOutcome.Unchecked(errors), Language.ENGLISH))
        .contains("\"refused\"", "could not be checked");
    assertThat(Frames.outcome(new SubmitOutcome.Failed("The store is full."), Language.ENGLISH))
        .contains("\"refused\"", "The store is full.");
  }
}
