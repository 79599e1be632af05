package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.Json;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** People filling in forms in a real browser, on the built distribution. */
public class BrowserIT {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>{{1+1}}";

  private Browser browser;
  private Server server;
  private Relay relay;

  @BeforeClass
  public void start() {
    browser = Browser.start();
    server = Server.withExamples();
  }

  @BeforeMethod
  public void connect() throws IOException {
    relay = new Relay(server.uri("/"));
  }

  @AfterMethod(alwaysRun = true)
  public void disconnect() throws IOException {
    if (relay != null) {
      relay.close();
    }
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Server started = server;
        Browser opened = browser) {
      relay = null;
    }
  }

  @Test
  public void signUpIsRefusedThenCorrectedThenStored() {
    browser.devTools("Network.clearBrowserCookies", Map.of()); // Or the link finds a draft.
    browser.visit(server.uri("/"));
    browser.click("a[href$='forms/signup']");
    browser.type("#name", HOSTILE);
    browser.awaitText("h1 + p", "Welcome, " + HOSTILE + ". This takes about a minute.");

    browser.type("#username", "zoe");
    browser.type("#email", "zoe@");
    browser.click("[type=submit]");
    browser.await(() -> assertThat(browser.findAll(".fw-refusal li")).hasSize(3));
    browser.awaitText("#email ~ .fw-messages", "Enter an address like you@example.com.");

    browser.type("#email", "example.com");
    browser.click("#team");
    browser.retype("#seats", "12");
    browser.awaitText("#price", "$96.00 a month");
    browser.click("#terms");
    browser.type("#password", "correct horse battery", Keys.ENTER);

    assertThat(storedData("signup"))
        .isEqualTo(
            Json.parse(
                """
            {"account": {"name": "%s", "email": "zoe@example.com", "plan": "team", "seats": 12,
                         "username": "zoe", "acceptsTerms": true}}"""
                    .formatted(HOSTILE)));
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  public void signUpAsksTheExampleServiceAndTheHandler() {
    browser.open(server.uri("/forms/signup"));
    browser.type("#name", "Ada");
    browser.type("#password", "correct horse battery");
    browser.click("#terms");
    browser.type("#email", "taken@example.com");
    browser.type("#username", "ada");
    browser.awaitText("#username ~ .fw-messages", "Somebody already has the name ada.");

    browser.type("#username", "2", Keys.ENTER);
    browser.awaitText("#email ~ .fw-messages", "This address already has an account.");
  }

  @Test
  public void orderRowsKeepTheirElementsAndTheTotalFollows() {
    browser.open(server.uri("/forms/order"));
    browser.awaitText("#total", "$52.25");
    WebElement secondQuantity = browser.find("tbody tr:nth-of-type(2) input");

    browser.click("#add");
    browser.click("tbody tr:nth-of-type(3) option[value=decaf]");
    browser.retype("tbody tr:nth-of-type(3) input", "3");
    browser.awaitText("#total", "$91.25");
    browser.click("tbody tr:nth-of-type(1) button");
    browser.awaitText("#total", "$43.25");
    assertThat(browser.find("tbody tr input")).isEqualTo(secondQuantity);

    browser.type("#company", "Acme");
    browser.type("#email", "billing@example.com", Keys.ENTER);
    assertThat(storedData("order"))
        .isEqualTo(
            Json.parse(
                """
            {"order": {"company": "Acme", "email": "billing@example.com", "lines": [
              {"product": "papers", "quantity": 1}, {"product": "decaf", "quantity": 3}]}}"""));
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  public void lateReplyDoesNotOverwriteNewerTyping() {
    browser.open(
        deploy(
            "late",
            "<input ng-model='code' ng-change='code = code.toUpperCase()'><p>{{code}}</p>"));
    relay.toBrowser.hold();
    browser.type("input", "ab");
    server.await("the reply is on its way", relay.toBrowser::isHolding);
    relay.toServer.hold();
    browser.type("input", "cd", Keys.ARROW_LEFT);

    relay.toBrowser.release();
    browser.await(() -> assertThat(browser.text("p")).startsWith("A"));
    assertThat(browser.value("input")).isEqualTo("abcd");

    relay.toServer.release();
    browser.awaitText("p", "ABCD");
    assertThat(browser.value("input")).isEqualTo("ABCD");
    assertThat(browser.find("input").getDomProperty("selectionStart")).isEqualTo("3");
  }

  @Test
  public void pasteAutofillAndEditsMidTextAreStoredAsSeenOverASlowLink() {
    browser.open(
        deploy(
            "slow",
            "<form><input id=a ng-model=a><input id=b ng-model=b><button>Send</button></form>"));
    relay.toBrowser.hold();
    browser.type("#a", "Main 5");
    server.await("a reply is on its way", relay.toBrowser::isHolding);
    relay.toServer.hold();
    browser.type("#a", Keys.ARROW_LEFT);
    browser.devTools("Input.insertText", Map.of("text", "Street "));
    // A password manager may fill a field without the focus, and without an input event.
    browser.script("document.querySelector('#b').value = 'Oslo'");
    relay.toBrowser.release();
    browser.type("#a", "1", Keys.ENTER);
    relay.toServer.release();

    browser.await(() -> assertThat(browser.findAll(".fw-confirmation")).hasSize(1));
    assertThat(browser.value("#a")).isEqualTo("Main Street 15");
    assertThat(server.getAsAdmin("/api/forms/slow/submissions").body())
        .contains("{\"a\":\"Main Street 15\",\"b\":\"Oslo\"}");
  }

  @Test
  public void whatAResetClearedIsNotStored() {
    browser.open(
        deploy(
            "cleared",
            "<form><input id=a ng-model=a><input type=reset><button>Send</button></form>"));
    browser.type("#a", "old");
    browser.click("[type=reset]");
    browser.await(() -> assertThat(browser.value("#a")).isEmpty());
    browser.click("button");
    browser.await(() -> assertThat(browser.findAll(".fw-confirmation")).hasSize(1));
    assertThat(server.getAsAdmin("/api/forms/cleared/submissions").body()).contains("{\"a\":\"\"}");
  }

  @Test
  public void stylesheetBesideTheFormAppliesAndASavedDraftIsConfirmed() {
    server.deploy("branded.css", "button { color: rgb(1, 2, 3) } /* {{ </style> */");
    browser.open(
        deploy("branded", "<form><input ng-model=a><button fw-save-draft>Later</button></form>"));
    browser.await(
        () -> assertThat(browser.find("button").getCssValue("color")).contains("1, 2, 3"));
    browser.click("button");
    browser.awaitText(".fw-confirmation", "Draft saved.");
  }

  @Test
  public void repliesBetweenKeysLeaveHalfTypedValuesAlone() {
    browser.open(
        deploy(
            "half",
            """
        <form ng-keyup="keys = keys + 1"><input type="number" ng-model="n"><input type="url" ng-model="u"></form>
        <p>{{keys}}</p><b>{{n}}</b>"""));

    int keys = 0;
    for (var field :
        List.of(Map.entry("[type=number]", "-1.5e1"), Map.entry("[type=url]", "ftp b"))) {
      for (String key : field.getValue().split("")) {
        browser.type(field.getKey(), key);
        browser.awaitText("p", Integer.toString(++keys));
      }
      assertThat(browser.value(field.getKey())).isEqualTo(field.getValue());
    }
    browser.awaitText("b", "-15");
  }

  @Test
  public void rowThatMovesWhileItIsTypedInKeepsTheFocus() {
    browser.open(
        deploy(
            "sorted",
            """
        <div ng-init="rows = [{name: 'b'}, {name: 'c'}, {name: 'd'}]">
          <p ng-repeat="row in rows | orderBy:'name'"><input ng-model="row.name"></p></div>"""));

    browser.type("input", Keys.HOME, "z");
    browser.type("p:nth-of-type(3) input:focus", "y");

    assertThat(browser.value("input:focus")).isEqualTo("zyb");
  }

  @Test
  public void typingAndEnterBeforeTheSocketOpensAreKept() {
    relay.toServer.hold();
    browser.visit(
        deploy(
            "early",
            """
        <form name="f"><input ng-model="city" required><button ng-disabled="f.$invalid">Go</button></form>"""));
    browser.type("input", "Lima", Keys.ENTER);

    relay.toServer.release();

    assertThat(storedData("early")).isEqualTo(Map.of("city", "Lima"));
    assertThat(browser.value("input")).isEqualTo("Lima");
  }

  @Test
  public void afterReconnectingEachEventCountsOnce() throws IOException {
    browser.open(
        deploy(
            "flaky",
            """
        <button ng-click="n = n + 1">Add</button><input ng-model="note"><p>{{n}} {{note}}</p>"""));
    relay.toBrowser.hold();
    browser.click("button");
    server.await("the first click is answered", relay.toBrowser::isHolding);
    relay.toServer.hold();
    relay.cut();
    browser.awaitText(".fw-notice", "Reconnecting… You can keep typing.");
    browser.click("button");
    browser.type("input", "offline");
    WebElement field = browser.find("input");

    relay.toBrowser.release();
    relay.toServer.release();

    browser.awaitText("p", "2 offline");
    assertThat(browser.find("input:focus")).isEqualTo(field);
    assertThat(browser.text(".fw-notice")).isEmpty();
  }

  @Test
  public void composedTextIsSentOnlyWhenCompositionEnds() {
    browser.open(
        deploy(
            "korean",
            "<input ng-model='word' ng-change='edits = edits + 1'><p>{{edits}} {{word}}</p>"));
    browser.click("input");
    for (String step : List.of("ㅎ", "하", "한")) {
      browser.devTools(
          "Input.imeSetComposition", Map.of("text", step, "selectionStart", 1, "selectionEnd", 1));
    }
    browser.devTools("Input.insertText", Map.of("text", "한"));

    browser.awaitText("p", "1 한");
  }

  @Test
  public void changeMadeByTimerIsPushed() {
    browser.open(
        deploy("timer", "<input ng-model='q' ng-model-options='{debounce: 200}'><p>{{q}}</p>"));

    browser.type("input", "later");

    browser.awaitText("p", "later");
  }

  @Test
  public void clickOnLabelTogglesItsCheckBoxOnce() {
    browser.open(
        deploy(
            "label",
            """
        <label><input type="checkbox" ng-model="on" ng-click="n = n + 1"><b>On</b></label><p>{{on}} {{n}}</p>"""));

    browser.click("b");
    browser.awaitText("p", "true 1");
    browser.click("b");
    browser.awaitText("p", "false 2");
  }

  @Test
  public void templateKeepsItsStylesButRunsNoScript() {
    browser.open(
        deploy(
            "script",
            """
        <style>b { width: 7px }</style><script>window.ran = true</script>
        <button onclick="window.ran = true" ng-click="more = true" style="width: 99px">More</button>
        <div ng-if="more"><script>window.ran = true</script><style>b { height: 9px }</style><b>Shown</b></div>"""));

    browser.click("button");

    assertThat(browser.find("b").getCssValue("width")).isEqualTo("7px");
    assertThat(browser.find("b").getCssValue("height")).isEqualTo("9px");
    assertThat(browser.find("button").getCssValue("width")).isEqualTo("99px");
    assertThat(browser.script("return window.ran")).isNull();
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  public void newVersionOfTheTemplateKeepsTextFocusAndCaret() {
    browser.open(deploy("edited", "<h1>One</h1><input ng-model='city'><p>{{city}}</p>"));
    browser.type("input", "Lia", Keys.ARROW_LEFT);
    browser.awaitText("p", "Lia");

    server.deploy(
        "edited.html", "<h1>Two</h1><div><input ng-model='city'></div><p>In {{city}}</p>");
    browser.awaitText("h1", "Two");
    browser.type("input:focus", "m");

    browser.awaitText("p", "In Lima");
  }

  @Test
  public void elementThatAParserDropsIsBuiltWhenTheSocketOpens() {
    browser.open(
        deploy(
            "nested",
            """
        <script type="text/ng-template" id="inner"><form><input ng-model="a"><p>{{a}}</p></form></script>
        <form><div ng-include="'inner'"></div></form>"""));

    browser.type("form form input", "Lima");

    browser.awaitText("form form p", "Lima");
  }

  @Test
  public void keysSearchNoPartOfThePageThatHoldsOtherRows() {
    server.deploy("long.json", "{\"rows\": [" + "{}, ".repeat(119) + "{}]}");
    browser.open(
        deploy(
            "long",
            """
        <form><div ng-repeat="row in rows" id="row{{$index}}">
          <input ng-model="row.a"><p ng-if="row.a">{{row.a}}</p></div></form>"""));
    browser.script(
        """
        window.searches = 0;
        for (const name of ["getElementsByTagName", "querySelector", "querySelectorAll"]) {
          const search = Element.prototype[name];
          Element.prototype[name] = function (what) {
            if (this.contains(row0)) searches++;
            return search.call(this, what);
          };
        }""");

    for (String row : List.of("#row1", "#row110", "#row119")) {
      browser.type(row + " input", "x");
      browser.awaitText(row + " p", "x");
    }

    assertThat(browser.script("return searches")).isEqualTo(0L);
  }

  /** Deploys a template, and returns its address by way of the relay. */
  private URI deploy(String name, String template) {
    server.deploy(name + ".html", template);
    server.await(name + " is served", () -> server.get("/forms/" + name).statusCode() == 200);
    return relay.uri("/forms/" + name);
  }

  /** Waits for the page to confirm a submit, and reads that submission back through the API. */
  private Object storedData(String form) {
    return server.onlySubmission(form, browser.find(".fw-confirmation code").getText());
  }
}
