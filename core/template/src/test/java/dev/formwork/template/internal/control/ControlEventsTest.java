package dev.formwork.template.internal.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.form.ModelController;
import dev.formwork.template.Template;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What a user interface can do to controls that a recorded scenario cannot. */
public class ControlEventsTest {
  @DataProvider
  Object[] lockedFields() {
    return new Object[] {
      "<input id=x ng-model=v readonly>",
      "<input id=x ng-model=v ng-disabled=true>",
      "<input id=x ng-model=v type=hidden>",
      "<fieldset disabled><textarea id=x ng-model=v></textarea></fieldset>",
      "<div id=x ng-model=v></div>",
    };
  }

  @Test(dataProvider = "lockedFields")
  public void textIsIgnoredWhereNoUserCouldHaveTypedIt(String html) {
    OpenControls form = new OpenControls(html, Map.of("v", "kept"));

    form.view.dispatch(new ViewEvent.Typed(form.id("x"), "other"));

    assertThat(form.scope.get("v")).isEqualTo("kept");
    assertThat(form.element("x").value()).isNotEqualTo("other");
  }

  @Test
  public void anOptionOfAnotherSelectCannotBeChosen() {
    OpenControls form =
        new OpenControls(
            """
            <select id=x ng-model=v><option>a</option></select>
            <select ng-model=w><option id=foreign>b</option></select>
            """,
            Map.of());

    form.view.dispatch(new ViewEvent.Chosen(form.id("x"), List.of(form.id("foreign"))));

    assertThat(form.scope.get("v")).isNull();
    assertThat(form.element("foreign").isSelected()).isFalse();
  }

  @Test
  public void aCheckBoxStateThatArrivesTwiceCountsOnce() {
    OpenControls form =
        new OpenControls("<input id=x type=checkbox ng-model=v ng-change='n = n + 1'>", Map.of());

    form.view.dispatch(new ViewEvent.Checked(form.id("x"), true));
    form.view.dispatch(new ViewEvent.Checked(form.id("x"), true));

    assertThat(form.scope.get("v")).isEqualTo(true);
    assertThat(form.scope.get("n")).isEqualTo(1.0);
  }

  @Test
  public void badInputThatTheBrowserHidesIsAnErrorUntilTheFieldIsCleared() {
    OpenControls form = new OpenControls("<input id=x type=number ng-model=v>", Map.of("v", 1));
    ModelController field = form.element("x").model().orElseThrow();

    form.view.dispatch(new ViewEvent.Typed(form.id("x"), "", true));
    assertThat(field.errors()).containsExactly("number");

    form.view.dispatch(new ViewEvent.Typed(form.id("x"), "", false));
    assertThat(field.errors()).isEmpty();
    assertThat(form.scope.property("v")).isNull();
  }

  @Test
  public void aSubmitRequestNamesItsButtonAndFollowsHeldBackText() {
    OpenControls form =
        new OpenControls(
            """
            <form action="#">
              <input id=x ng-model=v ng-model-options="{updateOn: 'blur'}"><button id=send></button>
            </form>
            """,
            Map.of());
    List<Object> seen = new ArrayList<>();
    form.view.onSubmit(request -> seen.addAll(List.of(request.submitter(), form.scope.get("v"))));

    form.view.dispatch(new ViewEvent.Typed(form.id("x"), "late"));
    form.view.dispatch(new ViewEvent.Clicked(form.id("send")));

    assertThat(seen).containsExactly(Optional.of(form.element("send")), "late");
  }

  @Test
  public void anUnknownOptionDoesNotRevealWhatAnObjectHolds() {
    OpenControls form =
        new OpenControls("<select id=x ng-model=v></select>", Map.of("v", Map.of("pin", "secret")));

    assertThat(form.element("x").descendants().map(option -> option.attribute("value")))
        .containsExactly(Optional.of("? object:0 ?"));
  }

  @Test
  public void messagesThatIncludeThemselvesAreStopped() {
    OpenControls form =
        new OpenControls(
            """
            <script type="text/ng-template" id=loop><p ng-messages-include=loop></p></script>
            <div ng-messages=errors><p ng-messages-include=loop></p></div>
            """,
            Map.of());

    assertThat(form.errors).singleElement().asString().contains("\"loop\" seems to include itself");
  }

  @Test
  public void malformedOptionsAreRefusedWithTheirPlace() {
    assertThatThrownBy(
            () ->
                Template.compile("form.html", "\n<select ng-model=v ng-options='sizes'></select>"))
        .hasMessageContainingAll("form.html:2:32", "ng-options must read like", "\"sizes\"");
  }
}
