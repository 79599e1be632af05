package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.openqa.selenium.Keys;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** One form stays open in a browser while the bundle of its rule comes, changes and goes. */
public class RuleBundleIT {
  private static final String JAR = "postcode.jar";
  private static final String TYPED = "12345-6789";
  private static final String FORM =
      """
      <form name="address">
        <input id="zip" name="zip" ng-model="zip" postcode>
        <p id="state">{{address.zip.$valid ? 'valid' : 'invalid'}} {{address.zip.$viewValue}}</p>
        <button type="submit">Send</button>
      </form>
      """;

  private Browser browser;
  private Server server;

  @BeforeClass
  public void typeIntoAFormWhoseRuleIsNotThereYet() {
    browser = Browser.start();
    server = Server.start();
    server.deploy("address.html", FORM);
    server.awaitLog("Deployed address.html");
    openAndType();
    awaitState("valid");
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Server started = server;
        Browser opened = browser) {
      browser = null;
    }
  }

  @Test
  public void aDroppedRuleWorksInTheOpenForm() {
    server.deploy(JAR, edition("1.0.0", Postcodes.FiveDigits.class));

    awaitState("invalid");
  }

  @Test(dependsOnMethods = "aDroppedRuleWorksInTheOpenForm")
  public void aVersionThatFailsToStartChangesNothing() {
    server.deploy(JAR, edition("1.1.0", Postcodes.Broken.class));

    server.awaitLog(
        "Refused postcode.jar: its Guice module failed: the list of postcodes is missing;"
            + " com.example.postcode 1.0.0 keeps running");
    assertThatOnlyFiveDigitsPass();
  }

  @Test(dependsOnMethods = "aVersionThatFailsToStartChangesNothing")
  public void theLastGoodVersionIsBackAfterACrash() {
    server.kill();
    server.restart();

    openAndType();
    assertThatOnlyFiveDigitsPass();
  }

  @Test(dependsOnMethods = "theLastGoodVersionIsBackAfterACrash")
  public void aHalfWrittenVersionTakesOverOnceItIsWhole() throws IOException {
    byte[] jar = edition("2.0.0", Postcodes.ZipPlusFour.class);
    int half = jar.length / 2;

    var file = server.deploy(JAR, Arrays.copyOf(jar, half));
    server.awaitLog("Holding back postcode.jar: it is not a whole jar");
    assertThatOnlyFiveDigitsPass();

    Files.write(file, Arrays.copyOfRange(jar, half, jar.length), StandardOpenOption.APPEND);
    awaitState("valid");
  }

  @Test(dependsOnMethods = "aHalfWrittenVersionTakesOverOnceItIsWhole")
  public void aRemovedRuleFailsClosedUntilItIsPutBack() throws IOException {
    Files.delete(server.home().resolve("deploy").resolve(JAR));
    awaitState("invalid");

    server.deploy(JAR, edition("2.0.0", Postcodes.ZipPlusFour.class));
    awaitState("valid");
  }

  @Test(dependsOnMethods = "aRemovedRuleFailsClosedUntilItIsPutBack")
  public void aSubmissionNamesTheBundleThatPassedItAndOutlivesACrash() {
    browser.type("#zip", Keys.ENTER);
    server.await("it is stored", () -> submissions().contains(TYPED));

    server.kill();
    server.restart();

    assertThat(submissions()).containsOnlyOnce(TYPED).contains("com.example.postcode", "2.0.0");
  }

  private void openAndType() {
    browser.open(server.uri("/forms/address"));
    browser.retype("#zip", TYPED);
  }

  private void assertThatOnlyFiveDigitsPass() {
    browser.retype("#zip", "54321");
    browser.awaitText("#state", "valid 54321");
    browser.retype("#zip", TYPED);
    awaitState("invalid");
  }

  private void awaitState(String validity) {
    browser.awaitText("#state", validity + " " + TYPED);
    assertThat(browser.value("#zip")).isEqualTo(TYPED);
  }

  private String submissions() {
    return server.getAsAdmin("/api/forms/address/submissions").body();
  }

  private static byte[] edition(String version, Class<?> module) {
    return TestBundle.named("com.example.postcode", version)
        .module(module)
        .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
        .toBytes();
  }
}
