package dev.formwork.template.internal.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.form.ModelController;
import dev.formwork.form.Validity;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ShowErrorsTest {
  @DataProvider
  public Object[][] polling() {
    return new Object[][] {{false}, {true}};
  }

  private static final String STICKY =
      """
      <form name=f fw-show-errors=sticky><fw-errors></fw-errors>
      <fw-field label=A name=x ng-model=a ok></fw-field>
      <div ng-form=inner><div ng-form=innermost>
      <fw-field label=B name=b ng-model=b ng-model-options='{debounce: {default: wait}}' ok></fw-field>
      </div></div></form>""";

  @Test(dataProvider = "polling")
  public void eachModeHasItsMoment(boolean polling) {
    assertThat(firstShownAt(polling, "<form fw-show-errors=always>@</form>")).isEqualTo("load");
    assertThat(firstShownAt(polling, "<form fw-show-errors=dirty>@</form>")).isEqualTo("edit");
    assertThat(firstShownAt(polling, "<form>@</form>")).isEqualTo("leave");
    assertThat(firstShownAt(polling, "<form fw-show-errors=submit>@</form>")).isEqualTo("submit");
    assertThat(firstShownAt(polling, "<form action=x fw-show-errors=sticky>@</form>"))
        .isEqualTo("submit");
    assertThat(firstShownAt(polling, "<div fw-show-errors=submit>@</div>")).isEqualTo("submit");
    assertThat(
            firstShownAt(
                polling,
                "<form fw-show-errors=always><div fw-show-errors=\"{{'dirty'}}\">@</div></form>"))
        .isEqualTo("edit");
  }

  @Test
  public void unknownModeIsRefusedWithTheChoices() {
    assertThatThrownBy(() -> new Page(false, "", "<form fw-show-errors=stiky></form>"))
        .hasMessageContainingAll("page.html:1:", "stiky", "sticky");
  }

  @Test(dataProvider = "polling")
  public void stickyErrorsChangeOnlyOnSubmit(boolean polling) {
    Page page = new Page(polling, "wait = 500", STICKY);
    page.type("b", "bad1");
    page.view.submit();
    assertShown(page, "B is bad1");

    page.type("x", "bad2");
    page.type("b", "fine");
    page.leave("b");
    page.scope.apply("f.$commitViewValue()");
    assertShown(page, "B is bad1");

    page.view.submit();
    assertShown(page, "A is bad2");

    page.type("x", "bad3");
    page.scope.apply("innermost.$setSubmitted()");
    assertShown(page, "A is bad3");

    page.scope.apply("f.$setPristine()");
    assertShown(page);
  }

  @Test(dataProvider = "polling")
  public void stickyErrorsIncludeLateAnswers(boolean polling) {
    Page page = new Page(polling, "wait = 0; a = 'x'", STICKY);
    ModelController a = page.one("x").model().orElseThrow();
    a.setValidity("ok", Validity.PENDING);
    page.view.submit();
    assertThat(page.one("fw-field").hasClass("fw-pending")).isTrue();

    a.setValidity("ok", Validity.INVALID);
    assertShown(page, "A is x");

    page.type("x", "y");
    assertShown(page, "A is x");
  }

  @Test(dataProvider = "polling")
  public void stickyErrorsIncludeWhatAHandlerSets(boolean polling) {
    Page page = new Page(polling, "wait = 0; a = 'x'", STICKY);
    page.view.submit();
    page.one("x").model().orElseThrow().setError("taken", "Taken");
    assertShown(page, "Taken");

    page.type("x", "y");
    assertShown(page, "Taken");

    page.view.submit();
    assertShown(page);
  }

  @Test(dataProvider = "polling")
  public void summaryThatAppearsOnSubmitShowsItsStickyErrors(boolean polling) {
    Page page =
        new Page(
            polling,
            "v = 'bad'",
            """
        <form name=f fw-show-errors=sticky><fw-errors ng-if=f.$submitted></fw-errors>
        <input name=x ng-model=v ok></form>""");
    page.view.submit();

    assertThat(page.texts("li")).containsExactly("X is bad");
  }

  private static void assertShown(Page page, String... messages) {
    assertThat(page.texts("p")).containsExactly(messages);
    assertThat(page.texts("li")).containsExactly(messages);
  }

  private static String firstShownAt(boolean polling, String around) {
    Page page =
        new Page(
            polling,
            "v = 'bad'",
            around.replace("@", "<fw-field name=x ng-model=v ok></fw-field>"));
    List<Boolean> shown = new ArrayList<>();
    List<Runnable> steps =
        List.of(() -> {}, () -> page.type("x", "bad2"), () -> page.leave("x"), page.view::submit);
    for (Runnable step : steps) {
      step.run();
      shown.add(!page.texts("fw-error").isEmpty());
    }
    assertThat(shown).isSorted().contains(true);
    return List.of("load", "edit", "leave", "submit").get(shown.indexOf(true));
  }
}
