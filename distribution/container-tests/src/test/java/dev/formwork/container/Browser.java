package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.testng.SkipException;

/**
 * A headless Chromium, addressed by CSS selectors.
 *
 * <pre>{@code
 * try (Browser browser = Browser.start()) {
 *   browser.open(server.uri("/forms/hello"));
 *   browser.type("#name", "Zoë");
 *   browser.awaitText("p", "Hello, Zoë");
 * }
 * }</pre>
 *
 * <p>The browser and its driver come from the PATH and are never downloaded. Without them the test
 * is skipped, or fails if the environment says {@code FORMWORK_REQUIRE_BROWSER=true}.
 */
public final class Browser implements AutoCloseable {
  /** Selenium warns that it has no typed DevTools bindings for this Chromium. None is used. */
  private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

  private final ChromeDriver driver;

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  public static Browser start() {
    DEVTOOLS_LOG.setLevel(Level.SEVERE);
    var options = new ChromeOptions();
    options.setBinary(locate("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1000,1100",
        "--accept-lang=en-US");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    var service =
        new ChromeDriverService.Builder().usingDriverExecutable(locate("chromedriver")).build();
    return new Browser(new ChromeDriver(service, options));
  }

  private static File locate(String... names) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(
            folder ->
                Stream.of(names)
                    .flatMap(
                        name -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .orElseThrow(() -> missing(names[0]));
  }

  private static RuntimeException missing(String program) {
    String reason = program + " is not on the PATH";
    if (Boolean.parseBoolean(System.getenv("FORMWORK_REQUIRE_BROWSER"))) {
      return new IllegalStateException(reason + ", and FORMWORK_REQUIRE_BROWSER forbids skipping");
    }
    System.err.println("Skipping the browser tests: " + reason);
    return new SkipException(reason);
  }

  /** Loads a form, and waits until its socket is open. */
  public void open(URI form) {
    resume(form.getRawQuery() == null ? URI.create(form + "?new") : form);
  }

  /** Loads a form as its address says, so by default with this browser's latest draft. */
  public void resume(URI form) {
    visit(form);
    awaitConnection("live");
  }

  /** Loads any page, and forgets the complaints about earlier ones. */
  public void visit(URI page) {
    driver.get("about:blank");
    consoleErrors();
    driver.get(page.toString());
  }

  /** Waits until the page's connection is {@code live}, {@code lost} or {@code expired}. */
  public void awaitConnection(String state) {
    find("[data-fw-connection=" + state + "]");
  }

  /** Waits for the first element that matches. */
  public WebElement find(String selector) {
    await(() -> assertThat(findAll(selector)).as("%s in %s", selector, text("body")).isNotEmpty());
    return driver.findElement(By.cssSelector(selector));
  }

  /** The elements that match at this moment. */
  public List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Presses keys in a field, after whatever it holds. */
  public void type(String selector, CharSequence... keys) {
    find(selector).sendKeys(keys);
  }

  /** Selects a field's text and types over it. */
  public void retype(String selector, String text) {
    script("arguments[0].focus(); arguments[0].select()", find(selector));
    type(selector, text.isEmpty() ? Keys.BACK_SPACE : text);
  }

  public void click(String selector) {
    find(selector).click();
  }

  /** The visible text of an element. */
  public String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  /** The text in a field. */
  public String value(String selector) {
    return find(selector).getDomProperty("value");
  }

  /** Waits until an element's visible text is exactly this. */
  public void awaitText(String selector, String expected) {
    await(() -> assertThat(text(selector)).as(selector).isEqualTo(expected));
  }

  /** Repeats assertions about the page until they hold. */
  public void await(ThrowingRunnable assertions) {
    Awaitility.await()
        .atMost(Run.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .pollInSameThread()
        .ignoreExceptionsMatching(
            e -> e instanceof NoSuchElementException || e instanceof StaleElementReferenceException)
        .untilAsserted(assertions);
  }

  public Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** Sends a DevTools command, for what WebDriver cannot do, such as using an input method. */
  public void devTools(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand(command, parameters);
  }

  /** Script errors, failed loads and policy violations since the last call. */
  public List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
