package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.formwork.form.Verdict;
import dev.formwork.rule.AsyncRule;
import dev.formwork.rule.Input;
import dev.formwork.runtime.AcceptedSubmission;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmissionHandler;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.SubmitOutcome.Failed;
import dev.formwork.runtime.SubmitOutcome.Refused;
import dev.formwork.runtime.SubmitOutcome.Stored;
import dev.formwork.runtime.SubmitOutcome.Unchecked;
import dev.formwork.runtime.store.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class SubmittingTest {
  private static final String NAME = "<form><input ng-model='name' required></form>";
  private static final String SLOW = "<form><input ng-model='name' is-free></form>";

  private record Slow(String name, CompletableFuture<Verdict> answer) implements AsyncRule {
    @Override
    public CompletionStage<Verdict> check(Input input) {
      return answer;
    }
  }

  private record Handler(String name, Consumer<AcceptedSubmission> action)
      implements SubmissionHandler {
    @Override
    public void handle(AcceptedSubmission submission) {
      action.accept(submission);
    }
  }

  private Bench bench;
  private CompletableFuture<Verdict> answer;
  private List<AcceptedSubmission> handled;

  @BeforeMethod
  void start() {
    bench = new Bench();
    answer = new CompletableFuture<>();
    handled = new ArrayList<>();
    bench.offer(3, new Slow("isFree", answer));
    bench.offer(4, new Handler("record", handled::add));
  }

  private Page submitted(String html, String text) {
    Page page = bench.open(html);
    page.type("input", text);
    page.submit();
    return page;
  }

  private static List<FieldError> errors(Page page, Class<? extends SubmitOutcome> kind) {
    assertThat(page.outcomes).singleElement().isInstanceOf(kind);
    return page.outcomes.get(0) instanceof Refused refused
        ? refused.errors()
        : ((Unchecked) page.outcomes.get(0)).errors();
  }

  @Test
  public void acknowledgesOnlyOnceStoredAndRecordsWhatPassedIt() {
    Page page = submitted(NAME, "Zoë");
    assertThat(page.submitsBegun).isOne();
    assertThat(page.outcomes).isEmpty();
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    Submission stored = bench.store.submissions.get(0);
    assertThat(stored.user()).isEqualTo("zoe");
    assertThat(stored.formVersion()).isEqualTo(page.form.form().version());
    assertThat(stored.ruleVersions()).isEqualTo(Map.of("b1", "1.0.0"));
  }

  @Test
  public void recordsOnlyTheBundlesWhoseRulesTheFormUses() {
    answer.complete(Verdict.of(true));
    submitted(SLOW, "Zoë");
    bench.deliver();
    assertThat(bench.store.submissions.get(0).ruleVersions()).containsOnlyKeys("b3");
  }

  @Test
  public void commitsDebouncedTextAndRunsNgSubmitFirst() {
    Page page =
        bench.open(
            """
            <form ng-submit="copy = name + '!'">
              <input ng-model="name" ng-model-options="{debounce: 500}" required>
              <input ng-model="copy">
            </form>""");
    page.type("input", "Zoë");
    assertThat(bench.stored(page)).isEqualTo("{'name':'Zoë','copy':'Zoë!'}");
  }

  @Test
  public void refusesWithPathRuleAndMessageInFieldOrder() {
    Page page =
        bench.open(
            """
            <form>
              <label for="who">Guest: <small>in full</small></label>
              <input id="who" ng-model="visit['the guest']" required>
              <input ng-repeat="row in rows" ng-model="row.itemName" required>
            </form>""",
            "{'rows':[{'itemName':'a'},{'itemName':'b'},{}]}");
    page.submit();
    bench.deliver();
    List<FieldError> errors = errors(page, Refused.class);
    assertThat(errors)
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(
            tuple("visit['the guest']", "required"), tuple("rows[2].itemName", "required"));
    assertThat(errors.get(0).message()).contains("Guest").doesNotContain("in full", ":");
    assertThat(errors.get(1).message()).contains("Item name");
    assertThat(bench.store.submissions).isEmpty();
    assertThat(handled).isEmpty();
  }

  @Test
  public void refusesAnErrorOfTheFormItself() {
    Page page = bench.open("<form name=f ng-submit=\"f.$setValidity('sum', false)\"></form>");
    page.submit();
    assertThat(errors(page, Refused.class))
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(tuple("", "sum"));
  }

  @Test
  public void waitsForAPendingRuleAndThenGoesThroughOnce() {
    Page page = submitted(SLOW, "zoe");
    page.submit();
    bench.deliver();
    assertThat(bench.store.submissions).isEmpty();
    answer.complete(Verdict.valid());
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    assertThat(bench.store.submissions.get(0).data()).isEqualTo("{\"name\":\"zoe\"}");
  }

  @Test
  public void waitsForAPendingRuleAndThenShowsItsError() {
    Page page = submitted(SLOW, "bob");
    answer.complete(Verdict.invalid());
    assertThat(errors(page, Refused.class)).extracting(FieldError::rule).containsExactly("isFree");
  }

  @Test
  public void givesUpOnARuleThatDoesNotAnswer() {
    Page page = submitted(SLOW, "zoe");
    bench.timers.advance(Bench.LIMITS.ruleTime());
    assertThat(errors(page, Unchecked.class))
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(tuple("name", "isFree"));
  }

  @Test
  public void failsClosedWhileARuleIsMissingAndHealsWhenItIsBack() {
    long offer = bench.offer(5, new Bench.PatternRule("postcode", "\\d{5}"));
    Page page = bench.open("<form><input ng-model='zip' postcode></form>");
    page.type("input", "12345");
    bench.whiteboard.remove(offer);
    page.submit();
    assertThat(errors(page, Unchecked.class)).extracting(FieldError::rule).contains("postcode");
    bench.offer(6, new Bench.PatternRule("postcode", "\\d+"));
    assertThat(bench.stored(page)).isEqualTo("{'zip':'12345'}");
  }

  @Test
  public void storesADoubleSubmitOnceWheneverTheSecondComes() {
    Page page = submitted(NAME, "Zoë");
    page.submit();
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    page.submit();
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"), new Stored("s1"));
    assertThat(bench.store.submissions).hasSize(1);
    assertThat(handled).hasSize(1);
  }

  @Test
  public void storesAnEditThatWasSubmittedWhileTheStoreWasBusy() {
    Page page = submitted(NAME, "Zoe");
    page.type("input", "Zoë");
    assertThat(page.acknowledged).isEqualTo(3);
    page.submit();
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"), new Stored("s2"));
    assertThat(bench.store.submissions.get(1).data()).contains("Zoë");
  }

  @Test
  public void storesOnceWhenTriedAgainAfterALostAnswer() {
    bench.store.losesAnswers = true;
    Page page = submitted(NAME, "Zoë");
    bench.deliver();
    assertThat(page.outcomes).singleElement().isInstanceOf(Failed.class);
    bench.store.losesAnswers = false;
    assertThat(bench.stored(page)).isEqualTo("{'name':'Zoë'}");
    assertThat(page.outcomes).endsWith(new Stored("s1"));
    assertThat(handled).hasSize(1);
  }

  @Test
  public void failsAndKeepsTheInputWithoutAStore() {
    bench.stores.clear();
    Page page = submitted(NAME, "Zoë");
    bench.deliver();
    assertThat(page.outcomes).singleElement().isInstanceOf(Failed.class);
    assertThat(page.element("input").value()).isEqualTo("Zoë");
    assertThat(handled).isEmpty();
  }

  @Test
  public void givesHandlersThePasswordThatIsNotStored() {
    submitted("<form><input type='password' ng-model='pin'></form>", "secret");
    bench.deliver();
    assertThat(bench.store.submissions.get(0).data()).isEqualTo("{}");
    assertThat(handled.get(0).data()).containsEntry("pin", "secret");
    assertThat(handled.get(0).id()).isEqualTo("s1");
    assertThat(handled.get(0).toString()).doesNotContain("secret");
  }

  @Test
  public void onlyTellsHandlersWhenTheFormIsNotToBeStored() {
    Page page = submitted("<form fw-store='false'><input ng-model='q'></form>", "x");
    bench.deliver();
    assertThat(page.outcomes).containsExactly(new SubmitOutcome.Handled());
    assertThat(bench.store.submissions).isEmpty();
    assertThat(handled).hasSize(1);
  }

  @Test
  public void aHandlerThatThrowsFailsOnlyAFormThatIsNotStored() {
    bench.offer(5, new Handler("broken", submission -> Integer.parseInt("x")));
    Page stored = submitted(NAME, "x");
    bench.deliver();
    Page unstored = submitted("<form fw-store='false'><input ng-model='q'></form>", "x");
    bench.deliver();
    assertThat(stored.outcomes).containsExactly(new Stored("s1"));
    assertThat(unstored.outcomes).singleElement().isInstanceOf(Failed.class);
  }

  @Test
  public void tellsAClientThatWasAwayHowTheSubmitEnded() {
    Page page = submitted(NAME, "Zoë");
    page.line.close();
    bench.deliver();
    Page back = new Page(page.form, "page");
    assertThat(back.outcomes).containsExactly(new Stored("s1"));
    back.type("input", "other");
    assertThat(new Page(page.form, "page").outcomes).isEmpty();
  }

  @Test
  public void submitsATemplateWithoutAFormFromJava() {
    Page page = bench.open("<input ng-model='name' required>", "{'name':'Zoë'}");
    CompletionStage<SubmitOutcome> outcome = page.form.submit();
    bench.deliver();
    assertThat(outcome).isCompletedWithValue(new Stored("s1"));
  }

  @Test
  public void answersEverySubmitOfAFormThatCloses() {
    Page waiting = bench.open(SLOW, "{'name':'zoe'}");
    CompletionStage<SubmitOutcome> early = waiting.form.submit();
    waiting.form.close();
    assertThat(early).isCompletedWithValueMatching(Failed.class::isInstance);
    assertThat(waiting.form.submit()).isCompletedWithValueMatching(Failed.class::isInstance);

    Page delivering = bench.open(NAME, "{'name':'Zoë'}");
    CompletionStage<SubmitOutcome> underWay = delivering.form.submit();
    delivering.form.close();
    bench.deliver();
    assertThat(underWay).isCompletedWithValue(new Stored("s1"));
  }
}
