package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class EventGuardTest {
  private static final String SHOWN = "<output>{{a}}</output>";

  @DataProvider
  public Object[] outOfReach() {
    return new String[] {
      "<div ng-hide='true'><p><input %s></p></div>",
      "<input ng-show='false' %s>",
      "<div hidden><input %s></div>",
      "<div inert><input %s></div>",
      "<div style='color: red; DISPLAY : none'><input %s></div>",
      "<dialog><input %s></dialog>",
      "<input ng-disabled='true' %s>",
      "<fieldset disabled><legend></legend><legend><input %s></legend></fieldset>",
    };
  }

  @Test(dataProvider = "outOfReach")
  public void eventsForAControlOutOfReachDoNothingButAreAnswered(String html) {
    for (String type : List.of("text", "checkbox")) {
      String attributes = "type=%s ng-model=a ng-click='a=1' ng-keyup='a=2' ng-focus='a=3'";
      Page page = new RuntimeFixture().open(html.formatted(attributes.formatted(type)) + SHOWN);
      int input = page.element("input").id();

      page.type("input", "forged");
      page.click("input");
      page.send(new ViewEvent.Checked(input, true));
      page.send(new ViewEvent.Focused(input));
      page.send(new ViewEvent.Other(input, "click", Map.of()));
      page.send(new ViewEvent.Key(input, "a", 65));

      assertThat(shown(page)).isEmpty();
      assertThat(page.acknowledged).isEqualTo(6);
    }
  }

  @Test
  public void readOnlyAndAbsentFieldsTakeNoText() {
    Page page =
        new RuntimeFixture()
            .open(
                "<input readonly ng-model=a><b ng-click='gone=true'></b>"
                    + "<input id=other ng-if='!gone' ng-model='$parent.a'>"
                    + SHOWN);
    int other = page.element("other").id();
    page.click("b");

    page.type("input", "forged");
    page.send(new ViewEvent.Typed(other, "forged"));

    assertThat(shown(page)).isEmpty();
  }

  @Test
  public void onlyOptionsOnOfferCanBeChosen() {
    Page page =
        new RuntimeFixture()
            .open(
                "<select ng-model=a><option id=x disabled>x<option id=y hidden>y<option id=ok>ok"
                    + "<optgroup disabled><option id=z>z</optgroup></select>"
                    + SHOWN);
    for (String option : List.of("ok", "x", "y", "z")) {
      page.send(
          new ViewEvent.Chosen(page.element("select").id(), List.of(page.element(option).id())));

      assertThat(shown(page)).isEqualTo("ok");
    }
  }

  @Test
  public void firstLegendOfADisabledFieldsetStaysUsable() {
    Page page =
        new RuntimeFixture()
            .open("<fieldset disabled><legend><input ng-model=a></legend></fieldset>" + SHOWN);
    page.type("input", "yes");

    assertThat(shown(page)).isEqualTo("yes");
  }

  @Test
  public void hiddenCheckBoxIsWorkedByItsLabel() {
    Page page =
        new RuntimeFixture()
            .open("<input id=box type=checkbox hidden ng-model=a><label for=box></label>" + SHOWN);
    page.send(new ViewEvent.Checked(page.element("box").id(), true));

    assertThat(shown(page)).isEqualTo("true");
  }

  @Test
  public void enterClicksOnlyTheFirstOfTheHiddenButtons() {
    Page page =
        new RuntimeFixture()
            .open(
                "<form><input><button hidden ng-click='a=1'></button>"
                    + "<button id=second hidden ng-click='a=2'></button></form>"
                    + SHOWN);
    page.click("second");
    assertThat(shown(page)).isEmpty();

    page.click("button");
    assertThat(shown(page)).isEqualTo("1");
  }

  @DataProvider
  public Object[][] submitButtons() {
    return new Object[][] {
      {"<form><input><button disabled></button></form>", 0},
      {"<form><input><fieldset disabled><button></button></fieldset></form>", 0},
      {"<form><input hidden><button hidden></button></form>", 0},
      {"<form><input><button disabled></button><button hidden></button></form>", 0},
      {"<form id=form><input></form><button form=form disabled></button>", 0},
      {"<form><input><button hidden></button></form>", 1},
      {"<form><button disabled></button><button></button></form>", 1},
      {"<form><input><button type=button disabled></button></form>", 1},
    };
  }

  @Test(dataProvider = "submitButtons")
  public void aFormIsSubmittedOnlyIfAButtonOrEnterCouldDoIt(String html, int submits) {
    Page page = new RuntimeFixture().open(html);
    page.submit();
    assertThat(page.submitsBegun).isEqualTo(submits);
  }

  @DataProvider
  public Object[][] buttonsWithoutAForm() {
    return new Object[][] {
      {"<button>Send</button>", 1},
      {"<button type=submit ng-click='a=1'></button>", 1},
      {"<button ng-click='a=1'></button>", 0},
      {"<button type=button></button>", 0},
      {"<button disabled></button>", 0},
      {"<button fw-save-draft></button>", 0},
      {"<button type=submit fw-save-draft></button>", 0},
      {"<button></button><form></form>", 0},
    };
  }

  @Test(dataProvider = "buttonsWithoutAForm")
  public void aTemplateWithoutAFormIsSubmittedByItsSubmitButton(String html, int submits) {
    Page page = new RuntimeFixture().open("<input ng-model=a>" + html);
    page.click("button");
    assertThat(page.submitsBegun).isEqualTo(submits);
  }

  @Test
  public void typingOnItsWayCountsForAMoment() {
    RuntimeFixture runtime = new RuntimeFixture();
    Page page = runtime.open("<input ng-model=a ng-hide='a'>" + SHOWN);
    page.type("input", "1");
    page.type("input", "12");
    runtime.timers.advance(Duration.ofSeconds(6));
    page.type("input", "123");

    assertThat(shown(page)).isEqualTo("12");
  }

  @Test
  public void typingDoesNotCountAfterAnotherControlHidTheField() {
    Page page =
        new RuntimeFixture()
            .open("<input ng-model=a ng-hide=off><b ng-click='off=true'></b>" + SHOWN);
    page.type("input", "1");
    page.click("b");
    page.type("input", "forged");

    assertThat(shown(page)).isEqualTo("1");
  }

  private static String shown(Page page) {
    return page.element("output").textContent();
  }
}
