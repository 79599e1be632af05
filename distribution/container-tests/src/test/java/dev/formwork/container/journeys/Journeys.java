package dev.formwork.container.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.container.Postcodes;
import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** What people do with forms, and what must come of it in every UI. A subclass supplies the UI. */
public abstract class Journeys<U extends Ui> {
  private static final List<String> FORMS =
      List.of("pending", "trip", "rows", "sticky", "structure", "parcel", "note");

  U ui;

  abstract U start() throws IOException;

  @BeforeClass
  public void deployTheForms() throws IOException {
    ui = start();
    deploy(
        "office.jar",
        TestBundle.named("office", "1")
            .activator(BackOffice.class)
            .header("DynamicImport-Package", "*")
            .toBytes());
    deployPostcodes("1", Postcodes.FiveDigits.class);
    for (String form : FORMS) {
      try (InputStream template = Journeys.class.getResourceAsStream(form + ".html")) {
        deploy(form + ".html", template.readAllBytes());
      }
    }
    for (String file : List.of("office.jar", "zip.jar")) {
      eventually(() -> assertThat(ui.log()).contains("Deployed " + file));
    }
    FORMS.forEach(form -> eventually(() -> assertThat(ui.log()).contains("Deployed " + form)));
  }

  @BeforeMethod
  public void forgetEarlierSubmissions() throws IOException {
    Files.writeString(ui.home().resolve("received"), "");
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (ui != null) {
      ui.close();
    }
  }

  @Test
  public void enterWaitsForAPendingRuleAndSubmitsOnce() throws IOException {
    ui.open("pending");
    fill("user", "zoe\n");
    sees("submitted while pending");
    assertThat(ui.outcome()).isEmpty();
    Files.createFile(ui.home().resolve("approve-zoe"));
    isAccepted("{'user':'zoe'}");
  }

  @Test
  public void enterWaitsForAPendingRuleAndShowsItsError() throws IOException {
    ui.open("pending");
    fill("user", "root\n");
    sees("submitted while pending");
    Files.createFile(ui.home().resolve("reject-root"));
    sees("root is taken.");
    isRefused();
  }

  @Test
  public void aSubmitCommitsAndChecksDebouncedText() {
    ui.open("pending");
    fill("code", "ab\n");
    sees("The code is too short.");
    isRefused();
    fill("code", "abc\n");
    isAccepted("{'code':'abc'}");
  }

  @Test
  public void aRuleIsCheckedAgainWhenADateThatItReadsChanges() {
    ui.open("trip");
    ui.click("end");
    ui.type("03/10/2030");
    ui.click("start");
    ui.type("03/15/2030");
    sees("End after you start.");
    ui.click("guests");
    fill("start", "03/05/2030");
    seesNo("End after you start.");
  }

  @Test
  public void restoringAValueEndsChangedButNotDirty() {
    ui.open("trip");
    sees("dirty=false changed=false");
    fill("guests", "3");
    sees("dirty=true changed=true");
    fill("guests", "2");
    sees("dirty=true changed=false");
  }

  @Test
  public void aWarningShowsAndDoesNotBlock() {
    ui.open("trip");
    fill("guests", "40");
    sees("That is a big party.");
    assertThat(ui.isInvalid("guests")).isFalse();
    ui.type("\n");
    isAccepted("{'start':null,'end':null,'guests':40}");
  }

  @Test
  public void valuesAndErrorsStayWithTheirRows() {
    ui.open("rows");
    fill("item#1", "tea");
    fill("item#2", "milk");
    fill("item#3", "x");
    sees("x is too short.");
    ui.press("Remove 2");
    sees("2 rows");
    assertThat(List.of(ui.value("item#1"), ui.value("item#2"))).containsExactly("tea", "x");
    assertThat(List.of(ui.isInvalid("item#1"), ui.isInvalid("item#2")))
        .containsExactly(false, true);
    sees("x is too short.");
  }

  @Test
  public void anIncludeRecursesTwelveDeep() {
    ui.open("structure");
    sees("level 1.");
    sees("level 12.");
    assertThat(ui.text()).doesNotContain("level 13");
  }

  @Test
  public void aTrueLoopStopsAndNamesItsExpression() {
    ui.open("structure");
    ui.press("Loop");
    eventually(() -> assertThat(ui.log()).contains("turns = turns + 1"));
  }

  @Test
  public void aModelUnderNgIfShadowsTheOuterOne() {
    ui.open("structure");
    fill("inner", "Bo");
    sees("inside=Bo");
    sees("outside=Al");
  }

  @Test
  public void optionsWithAsAndTrackByWriteTheModelAsInAngularJs() {
    ui.open("structure");
    ui.click("inner");
    ui.type("\tL");
    sees("size=2");
  }

  @Test
  public void aFieldShowsItsLabelHintCounterAndMessage() {
    ui.open("note");
    sees("Subject");
    sees("Keep it short.");
    fill("subject", "Hello, world");
    sees("12 / 10");
    assertThat(ui.text()).doesNotContain("Too long.");
    ui.type("\t");
    sees("Too long.");
    hasFocus("body");
    eventually(() -> assertThat(ui.isInvalid("subject")).isTrue());
  }

  @Test
  public void enterStraightAfterTheLastKeySubmitsAllThatWasTyped() {
    ui.open("note");
    fill("subject", "Hix\b\tThe quick brown fox jumps over the lazy dog\n");
    isAccepted("{'subject':'Hi','body':'The quick brown fox jumps over the lazy dog'}");
  }

  @Test
  public void markupThatIsTypedStaysText() {
    ui.open("note");
    fill("body", "<html><b>bold");
    sees("<html><b>bold");
  }

  @Test
  public void summaryEntriesAndReasonsFocusTheirFields() {
    ui.open("sticky");
    ui.press("Send");
    isRefused();
    ui.press("Name the city.");
    hasFocus("city");

    ui.open("note");
    fill("subject", "Far too many letters\tHello");
    sees("Too long.");
    ui.press("Send");
    isRefused();
    ui.followReason("Too long.");
    hasFocus("subject");
  }

  @Test
  public void stickyErrorsStayUntilTheNextSubmit() {
    ui.open("sticky");
    ui.press("Send");
    isRefused();
    fill("city", "Oslo");
    sees("city=Oslo");
    assertThat(ui.text()).contains("Name the city.", "Say who you are.");
    ui.type("\n");
    seesNo("Name the city.");
    sees("Say who you are.");
  }

  @Test
  public void aRuleIsSwappedUnderTyping() throws IOException {
    ui.open("parcel");
    fill("zip", "12345-6789\t");
    sees("No such postcode.");
    deployPostcodes("2", Postcodes.ZipPlusFour.class);
    var typed = new StringBuilder();
    eventually(
        () -> {
          String key = String.valueOf(typed.length() % 10);
          ui.type(key);
          typed.append(key);
          assertThat(ui.text()).doesNotContain("No such postcode.");
        });
    ui.type("\n");
    isAccepted("{'zip':'12345-6789','remark':'" + typed + "'}");
  }

  @Test
  public void signingUp() {
    ui.open("signup");
    fill("name", "Ada Lovelace\tada");
    sees("Somebody already has the name ada.");
    ui.type("1815\tada@example.com\tviolet engine tractor moon");
    sees("Strength: strong");
    ui.click("terms");
    ui.press("Create account");
    isAcceptedWith("'username':'ada1815'", "'acceptsTerms':true");
  }

  @Test
  public void checkingOut() {
    ui.open("checkout");
    fill("email", "ada@example.com");
    fill("recipient", "Ada\tHauptstrasse 1");
    fill("postcode", "10115\tBerlin");
    sees("Delivery in");
    ui.click("email");
    ui.press("Place order");
    isAcceptedWith("'postcode':'10115'", "'city':'Berlin'", "'sameAsShipping':true");
  }

  @Test
  public void claimingExpenses() {
    ui.open("expenses");
    fill("purpose", "Conference");
    ui.press("Add an item");
    ui.click("date#1");
    ui.type("03/10/2030");
    fill("item#1", "Train\t80.50");
    ui.click("date#2");
    ui.type("03/11/2030");
    fill("item#2", "Hotel\t600");
    sees("€680.50");
    sees("This claim will go to your manager first.");
    ui.type("\n");
    isAcceptedWith("'text':'Train'", "'text':'Hotel'", "'date':'2030-03-1");
  }

  @Test
  public void answeringASurveyBuiltFromDescriptions() {
    ui.open("survey");
    fill("team", "Tools\tE\t4\n");
    isAcceptedWith("'team':'Tools'", "'track':'Engineering'", "'rating':4");
  }

  /** Clicks into a field, and types over what it holds. */
  void fill(String control, String keys) {
    ui.click(control);
    if (!ui.value(control).isEmpty()) {
      ui.selectAll();
    }
    ui.type(keys);
  }

  void sees(String text) {
    eventually(() -> assertThat(ui.text()).contains(text));
  }

  void seesNo(String text) {
    eventually(() -> assertThat(ui.text()).doesNotContain(text));
  }

  void hasFocus(String control) {
    eventually(() -> assertThat(ui.focused()).isEqualTo(control));
  }

  /** Expects exactly one submission, with exactly this JSON, written with single quotes. */
  void isAccepted(String data) {
    isAcceptedWith(data);
    eventually(() -> assertThat(received()).containsExactly(data));
  }

  private void isAcceptedWith(String... parts) {
    eventually(() -> assertThat(ui.outcome()).as(ui.text()).isEqualTo("accepted"));
    eventually(() -> assertThat(received()).singleElement().asString().contains(parts));
  }

  private void isRefused() {
    eventually(() -> assertThat(ui.outcome()).isEqualTo("refused"));
    eventually(() -> assertThat(received()).isEmpty());
  }

  private List<String> received() throws IOException {
    return Files.readString(ui.home().resolve("received")).replace('"', '\'').lines().toList();
  }

  static void eventually(ThrowingRunnable assertions) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .pollInSameThread()
        .untilAsserted(assertions);
  }

  private void deployPostcodes(String version, Class<?> module) throws IOException {
    deploy(
        "zip.jar",
        TestBundle.named("zip", version)
            .module(module)
            .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
            .toBytes());
  }

  private void deploy(String name, byte[] content) throws IOException {
    Path file = ui.home().resolve("deploy").resolve(name);
    Files.write(file, content);
  }
}
