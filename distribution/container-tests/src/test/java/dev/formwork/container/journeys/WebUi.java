package dev.formwork.container.journeys;

import dev.formwork.container.Browser;
import dev.formwork.container.Server;
import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.interactions.Actions;

/** The web adapter, in Chromium. */
record WebUi(Browser browser, Server server) implements Ui {
  private static final String FORM = "[data-fw-socket]";

  static WebUi start() {
    Browser browser = Browser.start();
    try {
      return new WebUi(browser, Server.withExamples());
    } catch (AssertionError e) {
      browser.close();
      throw e;
    }
  }

  @Override
  public Path home() {
    return server.home();
  }

  @Override
  public String log() {
    return server.log();
  }

  @Override
  public void open(String form) {
    browser.open(server.uri("/forms/" + form));
  }

  @Override
  public void click(String control) {
    browser.await(
        () -> {
          WebElement field = find(control);
          // The left edge of a date field is its first part.
          int x = "date".equals(field.getDomAttribute("type")) ? 20 - field.getSize().width / 2 : 0;
          browser.script("arguments[0].scrollIntoView({block: 'nearest'})", field);
          actions().moveToElement(field, x, 0).click().perform();
        });
  }

  @Override
  public void press(String text) {
    clickText(FORM, text);
  }

  @Override
  public void followReason(String text) {
    clickText(".fw-outcome", text);
  }

  private void clickText(String area, String text) {
    browser.await(
        () ->
            browser.findAll(area + " :is(a, button)").stream()
                .filter(button -> button.getText().contains(text))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("No button says " + text))
                .click());
  }

  @Override
  public void type(String keys) {
    actions()
        .sendKeys(
            keys.replace("\t", Keys.TAB).replace("\n", Keys.ENTER).replace("\b", Keys.BACK_SPACE))
        .perform();
  }

  @Override
  public void selectAll() {
    actions().keyDown(Keys.CONTROL).sendKeys("a").keyUp(Keys.CONTROL).perform();
  }

  @Override
  public String value(String control) {
    return find(control).getDomProperty("value");
  }

  @Override
  public boolean isInvalid(String control) {
    return "true".equals(find(control).getDomAttribute("aria-invalid"));
  }

  @Override
  public String focused() {
    return (String) browser.script("return document.activeElement.getAttribute('name') ?? ''");
  }

  @Override
  public String text() {
    var text =
        (String) browser.script("return document.querySelector(arguments[0]).innerText", FORM);
    return text.replaceAll("\\s+", " ").strip();
  }

  @Override
  public String outcome() {
    if (!browser.findAll(".fw-confirmation").isEmpty()) {
      return "accepted";
    }
    return browser.findAll(".fw-refusal").isEmpty() ? "" : "refused";
  }

  private WebElement find(String control) {
    String[] parts = control.split("#", 2);
    int index = parts.length > 1 ? Integer.parseInt(parts[1]) - 1 : 0;
    List<WebElement> named = browser.findAll(":not(form)[name=" + parts[0] + "]");
    if (index >= named.size()) {
      throw new NoSuchElementException("There is no control " + control);
    }
    return named.get(index);
  }

  private Actions actions() {
    return new Actions(((WrapsDriver) browser.find("body")).getWrappedDriver());
  }

  @Override
  public void close() {
    try (server) {
      browser.close();
    }
  }
}
