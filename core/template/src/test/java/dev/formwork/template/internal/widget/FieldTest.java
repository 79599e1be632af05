package dev.formwork.template.internal.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.view.ViewElement;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class FieldTest {
  @DataProvider
  public Object[][] polling() {
    return new Object[][] {{false}, {true}};
  }

  @Test(dataProvider = "polling")
  public void makesAndWiresItsControl(boolean polling) {
    Page page =
        new Page(
            polling,
            "what = 'City'",
            "<fw-field label='{{what}} *' hint=Home name=a ng-model=v aria-describedby=own ok></fw-field>");

    assertThat(page.texts("label")).containsExactly("City *");
    assertThat(page.attribute("label", "for")).isNotEmpty().isEqualTo(page.attribute("a", "id"));
    assertThat(page.attribute("a", "aria-describedby").split(" "))
        .containsExactly(
            "own", page.attribute("fw-hint", "id"), page.attribute("fw-messages", "id"));

    page.type("a", "bad");
    page.leave("a");
    page.scope.apply("what = 'Town'");

    assertThat(page.texts("fw-error")).containsExactly("Town is bad");
    assertThat(page.attribute("a", "aria-invalid")).isEqualTo("true");
    assertThat(page.attribute("fw-field", "class")).isEqualTo("fw-field fw-invalid");

    page.type("a", "Oslo");

    assertThat(page.scope.get("v")).isEqualTo("Oslo");
    assertThat(page.texts("fw-error")).isEmpty();
    assertThat(page.attribute("a", "aria-invalid")).isEqualTo("false");
    assertThat(page.attribute("fw-field", "class")).isEqualTo("fw-field fw-valid");

    page.type("a", "");

    assertThat(page.attribute("fw-field", "class")).isEqualTo("fw-field");
  }

  @Test(dataProvider = "polling")
  public void showsWarningsAndWhatCouldNotBeChecked(boolean polling) {
    Page page =
        new Page(
            polling,
            "v = 'odd'",
            "<fw-field label=A name=a ng-model=v ok fw-show-errors=always fw-error-style=tooltip></fw-field>");

    assertThat(page.texts("fw-warning")).containsExactly("A is odd");
    assertThat(page.one("fw-field").hasClass("fw-warned")).isTrue();
    assertThat(page.one("fw-messages").hasClass("fw-tooltip")).isTrue();
    assertThat(page.attribute("a", "aria-invalid")).isEqualTo("false");

    page.type("a", "boom");

    assertThat(page.texts("fw-error")).containsExactly("A unchecked");
  }

  @Test(dataProvider = "polling")
  public void repeatedFieldsHaveIdsOfTheirOwn(boolean polling) {
    Page page =
        new Page(
            polling,
            "rows = [{}, {}, {}]",
            "<fw-field ng-repeat='r in rows' label=A type=textarea ng-model=r.v></fw-field>");

    assertThat(page.all("textarea").map(each -> each.attribute("id").orElseThrow()))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test(dataProvider = "polling")
  public void makesASelect(boolean polling) {
    Page page =
        new Page(
            polling,
            "",
            "<fw-field label=A ng-model=v ng-options='n for n in [1, 2]'><option value=''>none</option></fw-field>");

    assertThat(page.texts("option")).containsExactly("none", "1", "2");
  }

  @Test(dataProvider = "polling")
  public void radioButtonsAreOneGroupWithOneMessage(boolean polling) {
    Page page =
        new Page(
            polling,
            "m = {v: 'bad'}",
            """
            <form><fw-errors></fw-errors><fw-field label=Plan>
            <input ng-repeat='n in [1, 2]' type=radio name=a ng-model=m.v ng-value=n ok>
            </fw-field></form>""");
    page.view.submit();

    assertThat(page.attribute("fw-field", "role")).isEqualTo("group");
    assertThat(page.attribute("fw-field", "aria-labelledby"))
        .isEqualTo(page.attribute("label", "id"));
    assertThat(page.one("label").attribute("for")).isEmpty();
    assertThat(page.texts("p")).containsExactly("Plan is bad");
    assertThat(page.texts("li")).containsExactly("Plan is bad");
  }

  @Test(dataProvider = "polling")
  public void swappedRuleLeavesUntouchedFieldsCalm(boolean polling) {
    Page page =
        new Page(
            polling,
            "v = 'x'; w = 'y'",
            """
            <form name=f><fw-field label=A name=a ng-model=v ok></fw-field>
            <fw-field label=B name=b ng-model=w ok></fw-field></form>""");
    page.leave("b");
    page.swapRuleForOneThatRefusesAll();

    assertThat(page.scope.eval("f.a.$invalid")).isEqualTo(true);
    assertThat(page.texts("fw-error")).containsExactly("B is y");
    assertThat(page.attribute("fw-field", "class")).isEqualTo("fw-field");
  }

  @Test(dataProvider = "polling")
  public void counterCountsPastTheLimit(boolean polling) {
    Page page =
        new Page(
            polling,
            "n = 3; on = true",
            """
            <input name=a ng-model=a maxlength={{n}} fw-counter ng-if=on>
            <fw-field name=b ng-model=b ng-maxlength=n fw-counter></fw-field>
            <input ng-model=c fw-counter='n * 2' maxlength=9><input ng-model=d fw-counter>""");
    page.type("a", "abcd");
    page.type("b", "abc");

    assertThat(page.texts("fw-counter")).containsExactly("4 / 3", "3 / 3", "0 / 6", "0");
    assertThat(page.texts("fw-over")).containsExactly("4 / 3");

    page.scope.apply("n = 2");

    assertThat(page.texts("fw-over")).containsExactly("4 / 2", "3 / 2");
    assertThat(page.all("input").flatMap(each -> each.attribute("maxlength").stream())).isEmpty();

    page.scope.apply("on = false");

    assertThat(page.texts("fw-counter")).hasSize(3);
  }

  @Test(dataProvider = "polling")
  public void counterMovesWithItsRepeatedControl(boolean polling) {
    Page page =
        new Page(
            polling,
            "rows = [{v: 'a'}, {v: 'bb'}]",
            "<input ng-repeat='r in rows' ng-model=r.v fw-counter>");
    page.scope.apply("rows.reverse()");

    assertThat(page.view.root().descendants().map(ViewElement::textContent))
        .containsExactly("", "2", "", "1");
  }
}
