package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewEvent;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class OpenFormsTest {
  private static final String COUNTER = "<a ng-click='n = n + 1'></a><b>{{n}}</b>";
  private static final String ZIP = "<form><input ng-model='zip' postcode></form>";

  private RuntimeFixture runtime;

  @BeforeMethod
  void start() {
    runtime = new RuntimeFixture();
  }

  @Test
  public void sendsAnEventsChangesWithItsNumber() {
    Page page = runtime.open(COUNTER, "{'n':0}");
    page.click("a");
    int text = page.element("b").children().get(0).id();
    assertThat(page.batches)
        .containsExactly(new Page.Batch(List.of(new ViewChange.TextChanged(text, "1")), 1));
  }

  @Test
  public void acknowledgesAnEventThatChangesNothing() {
    Page page = runtime.open(COUNTER);
    page.send(new ViewEvent.Clicked(999));
    assertThat(page.batches).containsExactly(new Page.Batch(List.of(), 1));
  }

  @Test
  public void appliesAnEventOnceThatIsSentAgainAfterReconnecting() {
    Page page = runtime.open(COUNTER, "{'n':0}");
    page.click("a");
    Page back = new Page(runtime.forms.find(page.form.id()).orElseThrow(), "page");
    page.line.close();
    assertThat(back.view.acknowledged()).isOne();
    back.sent = 0;
    back.click("a");
    back.click("a");
    assertThat(back.element("b").textContent()).isEqualTo("2");
    assertThat(back.batches).extracting(Page.Batch::acknowledged).containsExactly(1L, 2L);
  }

  @Test
  public void countsEachClientsEventsApartAndShowsThemToAll() {
    Page one = runtime.open(COUNTER, "{'n':0}");
    Page other = new Page(one.form, "other");
    one.click("a");
    other.click("a");
    assertThat(one.element("b").textContent()).isEqualTo("2");
    assertThat(other.batches).extracting(Page.Batch::acknowledged).containsExactly(0L, 1L);
  }

  @Test
  public void pushesWhatATimerChanges() {
    Page page = runtime.open("<input ng-model='n' ng-model-options='{debounce: 100}'><b>{{n}}</b>");
    page.type("input", "late");
    page.batches.clear();
    runtime.timers.advance(Duration.ofMillis(100));
    assertThat(page.batches.get(0).changes())
        .contains(new ViewChange.TextChanged(page.element("b").children().get(0).id(), "late"));
  }

  @Test
  public void givesEachCopyItsOwnModelAndId() {
    Page one = runtime.open("<input ng-model='a.b'>", "{'a':{'b':'x'}}");
    one.type("input", "y");
    Page other = new Page(runtime.forms.open("test", RuntimeFixture.VISITOR), "page");
    assertThat(other.element("input").value()).isEqualTo("x");
    assertThat(other.form.id()).matches("[\\w-]{24}").isNotEqualTo(one.form.id());
  }

  @Test
  public void namesAFormThatItDoesNotHave() {
    assertThatExceptionOfType(FormworkException.class)
        .isThrownBy(() -> runtime.forms.open("nope", RuntimeFixture.VISITOR))
        .withMessageContaining("nope")
        .matches(e -> e.code().equals(Forms.UNKNOWN_FORM));
  }

  @Test
  public void closesAFormOnlyAfterNothingHasBeenAttachedForAWhile() {
    Page page = runtime.open(COUNTER);
    OpenForm neverShown = runtime.forms.open("test", RuntimeFixture.VISITOR);
    runtime.timers.advance(Duration.ofDays(1));
    assertThat(runtime.forms.find(neverShown.id())).isEmpty();
    page.line.close();
    runtime.timers.advance(RuntimeFixture.LIMITS.idleTime().minusSeconds(1));
    assertThat(runtime.forms.find(page.form.id())).isPresent();
    runtime.timers.advance(Duration.ofSeconds(1));
    assertThat(runtime.forms.find(page.form.id())).isEmpty();
    assertThat(new Page(page.form, "late").closed).isTrue();
    assertThat(runtime.timers.waiting()).isZero();
  }

  @Test
  public void makesRoomWithUnusedFormsAndThenRefuses() {
    Page typedInto = runtime.open("<input ng-model='a'>");
    typedInto.type("input", "kept");
    typedInto.line.close();
    OpenForm unused = runtime.forms.open("test", RuntimeFixture.VISITOR);
    for (int i = 1; i < RuntimeFixture.LIMITS.openForms(); i++) {
      new Page(runtime.forms.open("test", RuntimeFixture.VISITOR), "page");
    }
    assertThat(runtime.forms.find(unused.id())).isEmpty();
    assertThatExceptionOfType(FormworkException.class)
        .isThrownBy(() -> runtime.forms.open("test", RuntimeFixture.VISITOR))
        .matches(e -> e.code().equals(Forms.TOO_MANY_FORMS));
    assertThat(runtime.forms.find(typedInto.form.id())).isPresent();
  }

  @Test
  public void aNewRuleTakesEffectInAFormThatIsOpen() {
    Page page = runtime.open(ZIP);
    page.type("input", "123");
    assertThat(page.element("input").hasClass("ng-valid")).isTrue();
    page.batches.clear();
    runtime.offer(5, new RuntimeFixture.PatternRule("postcode", "\\d{5}"));
    assertThat(page.element("input").hasClass("ng-invalid-postcode")).isTrue();
    assertThat(page.element("input").value()).isEqualTo("123");
    assertThat(page.batches).hasSize(1);
  }

  @Test
  public void anOpenFormLetsGoOfARuleThatIsWithdrawn() {
    var rule = new WeakReference<>(offered(new RuntimeFixture.PatternRule("postcode", "\\d{5}")));
    Page page = runtime.open(ZIP, "{'zip':'12345'}");
    runtime.stored(page);
    runtime.whiteboard.remove(runtime.offer(5, new RuntimeFixture.PatternRule("other", "")) - 1);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              System.gc();
              return rule.get() == null;
            });
    assertThat(page.element("input").value()).isEqualTo("12345");
  }

  @Test
  public void aNewTemplateKeepsValuesInvalidTextAndState() {
    Page page =
        runtime.open(
            "<form><input id=a ng-model='u.a'><input id=b ng-model='u.b' minlength=5></form>",
            "{'u':{},'price':1}");
    page.type("a", "kept");
    page.type("b", "abc");
    page.send(new ViewEvent.Blurred(page.element("b").id()));
    page.submit();
    runtime.deploy(
        """
        <form><i>{{price}}</i><input id=c ng-model='u.c'>
        <input id=b ng-model='u.b' minlength=4><input id=a ng-model='u.a'></form>""",
        "{'u':{},'price':2}");
    assertThat(page.view.revision()).isEqualTo(2);
    assertThat(page.element("i").textContent()).isEqualTo("2");
    assertThat(page.element("b").value()).isEqualTo("abc");
    assertThat(page.element("b").attribute("class").orElseThrow().split(" "))
        .contains("ng-dirty", "ng-touched", "ng-invalid-minlength");
    assertThat(page.element("c").hasClass("ng-pristine")).isTrue();
    assertThat(page.element("form").hasClass("ng-submitted")).isTrue();
    assertThat(page.element("a").value()).isEqualTo("kept");
  }

  @Test
  public void anEventForTheOldTemplateReachesItsFieldInTheNew() {
    Page page = runtime.open("<input id=a ng-model='a'><input id=gone ng-model='gone'>");
    ViewEvent typed = new ViewEvent.Typed(page.element("a").id(), "in flight");
    ViewEvent lost = new ViewEvent.Typed(page.element("gone").id(), "nowhere");
    runtime.deploy("<input id=b ng-model='b'><input id=a ng-model='a'>", "{}");
    page.line.send(1, 1, typed);
    page.line.send(2, 1, lost);
    assertThat(page.element("a").value()).isEqualTo("in flight");
    assertThat(page.element("b").value()).isEmpty();
    assertThat(page.acknowledged).isEqualTo(2);
  }

  @Test
  public void losesNoEventWhileRulesAreSwappedOnOtherThreads() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      RuntimeFixture shared = new RuntimeFixture(pool);
      shared.offer(10, new RuntimeFixture.PatternRule("postcode", "\\d+"));
      shared.whiteboard.hold(11);
      shared.offer(11, new RuntimeFixture.PatternRule("postcode", "\\d*"));
      shared.deploy(COUNTER + ZIP, "{'n':0,'zip':'1'}");
      List<Page> pages =
          Stream.generate(() -> new Page(shared.forms.open("test", RuntimeFixture.VISITOR), "page"))
              .limit(6)
              .toList();
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> pages.stream().allMatch(p -> p.view != null));
      List<Integer> links = pages.stream().map(page -> page.element("a").id()).toList();
      for (long round = 1; round <= 200; round++) {
        for (int i = 0; i < pages.size(); i++) {
          pages.get(i).line.send(round, 1, new ViewEvent.Clicked(links.get(i)));
        }
        shared.whiteboard.switchOver(List.of(10 + round % 2), List.of(11 - round % 2));
      }
      shared
          .whiteboard
          .switchOver(List.of(11L), List.of(10L))
          .toCompletableFuture()
          .get(1, TimeUnit.MINUTES);
      for (Page page : pages) {
        assertThat(page.acknowledged).isEqualTo(200);
        assertThat(page.element("b").textContent()).isEqualTo("200");
        assertThat(page.batches.toString()).doesNotContain("ng-invalid");
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private RuntimeFixture.PatternRule offered(RuntimeFixture.PatternRule rule) {
    runtime.offer(5, rule);
    return rule;
  }
}
