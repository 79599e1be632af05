package dev.formwork.template.internal.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.Values;
import dev.formwork.view.ViewChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SummaryTest {
  @DataProvider
  public Object[][] polling() {
    return new Object[][] {{false}, {true}};
  }

  @Test(dataProvider = "polling")
  public void followsFieldOrderFromOutsideItsForm(boolean polling) {
    Page page =
        new Page(
            polling,
            "rows = [{n: 'x', v: 'bad1'}, {n: 'y', v: 'bad2'}]; other = 'bad'",
            """
            <fw-errors for=sign-up></fw-errors>
            <form name=sign-up ng-if=true><input ng-repeat='r in rows' name={{r.n}} ng-model=r.v ok></form>
            <form fw-show-errors=always><input ng-model=other ok></form>""");
    assertThat(page.one("fw-errors").children()).isEmpty();

    page.view.submit();
    assertThat(page.texts("a")).containsExactly("X is bad1", "Y is bad2");

    page.scope.apply("rows.reverse()");
    assertThat(page.texts("a")).containsExactly("Y is bad2", "X is bad1");

    page.click("a");
    assertThat(page.changes).endsWith(new ViewChange.FocusRequested(page.one("y").id()));

    page.scope.apply("rows.shift()");
    assertThat(page.texts("a")).containsExactly("X is bad1");

    page.type("x", "fine");
    assertThat(page.one("fw-errors").children()).isEmpty();
  }

  @Test(dataProvider = "polling")
  public void fieldOverridesSummaryWhichOverridesForm(boolean polling) {
    Page page =
        new Page(
            polling,
            "v = 'bad'",
            """
            <form name=f fw-show-errors=always fw-message-ok='form {label}'>
            <input ng-model=v ok fw-message-ok=field>
            <input ng-model=v ok fw-label=Nice><input name=c ng-model=v ok>
            </form>
            <fw-errors for=f></fw-errors>
            <fw-errors for=f fw-message-ok='summary {label}' labels="{c: 'See'}"></fw-errors>""");

    assertThat(page.texts("a"))
        .containsExactly("field", "form Nice", "form C", "field", "summary Nice", "summary See");
  }

  @Test(dataProvider = "polling")
  public void subFormIsOneLineOrExpanded(boolean polling) {
    Page page =
        new Page(
            polling,
            "v = 'bad'; how = 'line'",
            """
            <form fw-show-errors=always><fw-errors fw-summary={{how}}></fw-errors>
            <div ng-form=s fw-label=Ship><input name=x ng-model=v ok><input name=y ng-model=v ok></div>
            <fieldset ng-form=t fw-summary=line><legend>Bill</legend><input ng-model=v ok></fieldset>
            <div ng-form=u fw-summary=line fw-message='{count} in {label}'><input ng-model=v ok></div>
            </form>""");
    assertThat(page.texts("a")).containsExactly("Ship has 2", "Bill has 1", "1 in U");

    page.click("a");
    assertThat(page.changes).endsWith(new ViewChange.FocusRequested(page.one("x").id()));

    page.scope.apply("how = 'expanded'");
    assertThat(page.texts("a"))
        .containsExactly("Ship: X is bad", "Ship: Y is bad", "Bill has 1", "1 in U");
  }

  @Test(dataProvider = "polling")
  public void takesATemplateOfItsOwn(boolean polling) {
    Page page =
        new Page(
            polling,
            "",
            """
            <form fw-show-errors=always><input name=x ng-model=v ok>
            <fw-errors><b ng-repeat='e in $errors' ng-click='e.focus()'>{{e.rule}}: {{e.message}}</b></fw-errors>
            <fw-errors template=t></fw-errors></form>
            <script type=text/ng-template id=t><i>{{$errors.length}}</i></script>""");
    assertThat(page.texts("fw-errors")).containsExactly("", "");

    page.type("x", "bad1");
    page.type("x", "bad2");
    assertThat(page.texts("fw-errors")).containsExactly("ok: X is bad2", "1");

    page.click("b");
    assertThat(page.changes).endsWith(new ViewChange.FocusRequested(page.one("x").id()));

    page.type("x", "fine");
    assertThat(page.texts("fw-errors")).containsExactly("", "");
  }

  @Test(dataProvider = "polling")
  public void broadcastsEachChangeOnce(boolean polling) {
    Page page =
        new Page(
            polling,
            "",
            "<form name=f fw-show-errors=always><fw-errors></fw-errors><input name=x ng-model=v ok></form>");
    List<String> heard = new ArrayList<>();
    page.scope
        .child()
        .on(
            "fwErrorsChanged",
            event ->
                heard.add(
                    event.arguments().get(0)
                        + Values.display(Values.property(event.arguments().get(1), "length"))));

    List.of("a", "bad", "b", "c").forEach(text -> page.type("x", text));

    assertThat(heard).containsExactly("f1", "f0");
  }

  @Test
  public void editAndNewRowCostTheSameInAFormOfAnySize() {
    assertThat(evaluationsWith(300)).isEqualTo(evaluationsWith(3));
  }

  @Test
  public void removingARowLeavesTheOtherRowsMessagesAlone() {
    Page page =
        new Page(
            false,
            "rows = [" + "{v: 'bad'},".repeat(200) + "{}]",
            """
        <form fw-show-errors=always>
        <fw-field ng-repeat='r in rows' label=A ng-model=r.v ok></fw-field></form>""");
    long before = page.scope.digest().statistics().evaluations();
    page.scope.apply("rows.pop()");

    assertThat(page.texts("fw-error")).hasSize(200);
    assertThat(page.scope.digest().statistics().evaluations() - before).isLessThan(10);
  }

  private static long evaluationsWith(int rows) {
    Page page =
        new Page(
            false,
            "rows = [" + String.join(",", Collections.nCopies(rows, "{}")) + "]",
            """
            <form fw-show-errors=always><fw-errors></fw-errors>
            <fw-field ng-repeat='r in rows' label=A name=x ng-model=r.v fw-counter ok></fw-field></form>""");
    long before = page.scope.digest().statistics().evaluations();
    page.type("x", "bad");
    page.scope.apply("rows.push({})");
    assertThat(page.texts("a")).containsExactly("A is bad");
    page.type("x", "fine");
    return page.scope.digest().statistics().evaluations() - before;
  }
}
