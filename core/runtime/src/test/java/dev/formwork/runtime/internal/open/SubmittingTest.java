package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.formwork.form.Verdict;
import dev.formwork.rule.AsyncRule;
import dev.formwork.rule.Input;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.SubmitOutcome.Failed;
import dev.formwork.runtime.SubmitOutcome.Refused;
import dev.formwork.runtime.SubmitOutcome.Stored;
import dev.formwork.runtime.SubmitOutcome.Unchecked;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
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

  private RuntimeFixture runtime;
  private CompletableFuture<Verdict> answer;
  private List<AcceptedSubmission> handled;

  @BeforeMethod
  void start() {
    runtime = new RuntimeFixture();
    answer = new CompletableFuture<>();
    handled = new ArrayList<>();
    runtime.offer(3, new Slow("isFree", answer));
    runtime.offer(4, new Handler("record", handled::add));
  }

  private Page submitted(String html, String text) {
    Page page = runtime.open(html);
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
  public void aRadioGroupIsRefusedOnce() {
    Page page =
        submitted(
            """
            <form><input ng-model='name'>
              <p ng-repeat='meal in [1, 2, 3]'>
                <input type=radio name=meal ng-model='trip.meal' ng-value='meal' required></p>
              <input type=radio ng-model='trip.room' value=single required>
              <input type=radio ng-model='trip.room' value=double required>
            </form>""",
            "Zoë");

    assertThat(errors(page, Refused.class))
        .extracting(FieldError::path)
        .containsExactly("trip.meal", "trip.room");
  }

  @Test
  public void acknowledgesOnlyOnceStoredAndRecordsWhatPassedIt() {
    Page page = submitted(NAME, "Zoë");
    assertThat(page.submitsBegun).isOne();
    assertThat(page.outcomes).isEmpty();
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    Submission stored = runtime.store.submissions.get(0);
    assertThat(stored.user()).isEqualTo("zoe");
    assertThat(stored.formVersion()).isEqualTo(page.form.form().version());
    assertThat(stored.ruleVersions()).isEqualTo(Map.of("b1", "1.0.0"));
  }

  @Test
  public void recordsOnlyTheBundlesWhoseRulesTheFormUses() {
    answer.complete(Verdict.of(true));
    submitted(SLOW, "Zoë");
    runtime.deliver();
    assertThat(runtime.store.submissions.get(0).ruleVersions()).containsOnlyKeys("b3");
  }

  @Test
  public void commitsDebouncedTextAndRunsNgSubmitFirst() {
    Page page =
        runtime.open(
            """
            <form ng-submit="copy = name + '!'">
              <input ng-model="name" ng-model-options="{debounce: 500}" required>
              <input ng-model="copy">
            </form>""");
    page.type("input", "Zoë");
    assertThat(runtime.stored(page)).isEqualTo("{'name':'Zoë','copy':'Zoë!'}");
  }

  @Test
  public void refusesWithPathRuleAndMessageInFieldOrder() {
    Page page =
        runtime.open(
            """
            <form>
              <label for="who">Guest: <small>in full</small></label>
              <input id="who" ng-model="visit['the guest']" required>
              <input ng-repeat="row in rows" ng-model="row.itemName" required>
            </form>""",
            "{'rows':[{'itemName':'a'},{'itemName':'b'},{}]}");
    page.submit();
    runtime.deliver();
    List<FieldError> errors = errors(page, Refused.class);
    assertThat(errors)
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(
            tuple("visit['the guest']", "required"), tuple("rows[2].itemName", "required"));
    assertThat(errors.get(0).message()).contains("Guest").doesNotContain("in full", ":");
    assertThat(errors.get(1).message()).contains("Item name");
    assertThat(runtime.store.submissions).isEmpty();
    assertThat(handled).isEmpty();
  }

  @Test
  public void refusesAnErrorOfTheFormItself() {
    Page page = runtime.open("<form name=f ng-submit=\"f.$setValidity('sum', false)\"></form>");
    page.submit();
    assertThat(errors(page, Refused.class))
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(tuple("", "sum"));
  }

  @Test
  public void waitsForAPendingRuleAndThenGoesThroughOnce() {
    Page page = submitted(SLOW, "zoe");
    page.submit();
    runtime.deliver();
    assertThat(runtime.store.submissions).isEmpty();
    answer.complete(Verdict.valid());
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    assertThat(runtime.store.submissions.get(0).data()).isEqualTo("{\"name\":\"zoe\"}");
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
    runtime.timers.advance(RuntimeFixture.LIMITS.ruleTime());
    assertThat(errors(page, Unchecked.class))
        .extracting(FieldError::path, FieldError::rule)
        .containsExactly(tuple("name", "isFree"));
  }

  @Test
  public void failsClosedWhileARuleIsMissingAndHealsWhenItIsBack() {
    long offer = runtime.offer(5, new RuntimeFixture.PatternRule("postcode", "\\d{5}"));
    Page page = runtime.open("<form><input ng-model='zip' postcode></form>");
    page.type("input", "12345");
    runtime.whiteboard.remove(offer);
    page.submit();
    assertThat(errors(page, Unchecked.class)).extracting(FieldError::rule).contains("postcode");
    runtime.offer(6, new RuntimeFixture.PatternRule("postcode", "\\d+"));
    assertThat(runtime.stored(page)).isEqualTo("{'zip':'12345'}");
  }

  @Test
  public void storesADoubleSubmitOnceWheneverTheSecondComes() {
    Page page = submitted(NAME, "Zoë");
    page.submit();
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"));
    page.submit();
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"), new Stored("s1"));
    assertThat(runtime.store.submissions).hasSize(1);
    assertThat(handled).hasSize(1);
  }

  @Test
  public void storesAnEditThatWasSubmittedWhileTheStoreWasBusy() {
    Page page = submitted(NAME, "Zoe");
    page.type("input", "Zoë");
    assertThat(page.acknowledged).isEqualTo(3);
    page.submit();
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new Stored("s1"), new Stored("s2"));
    assertThat(runtime.store.submissions.get(1).data()).contains("Zoë");
  }

  @Test
  public void storesOnceWhenTriedAgainAfterALostAnswer() {
    runtime.store.losesAnswers = true;
    Page page = submitted(NAME, "Zoë");
    runtime.deliver();
    assertThat(page.outcomes).singleElement().isInstanceOf(Failed.class);
    runtime.store.losesAnswers = false;
    assertThat(runtime.stored(page)).isEqualTo("{'name':'Zoë'}");
    assertThat(page.outcomes).endsWith(new Stored("s1"));
    assertThat(handled).hasSize(1);
  }

  @Test
  public void failsAndKeepsTheInputWithoutAStore() {
    runtime.stores.clear();
    Page page = submitted(NAME, "Zoë");
    runtime.deliver();
    assertThat(page.outcomes).singleElement().isInstanceOf(Failed.class);
    assertThat(page.element("input").value()).isEqualTo("Zoë");
    assertThat(handled).isEmpty();
  }

  @Test
  public void givesHandlersThePasswordThatIsNotStored() {
    submitted("<form><input type='password' ng-model='pin'></form>", "secret");
    runtime.deliver();
    assertThat(runtime.store.submissions.get(0).data()).isEqualTo("{}");
    assertThat(handled.get(0).data()).containsEntry("pin", "secret");
    assertThat(handled.get(0).id()).isEqualTo("s1");
    assertThat(handled.get(0).toString()).doesNotContain("secret");
  }

  @Test
  public void onlyTellsHandlersWhenTheFormIsNotToBeStored() {
    Page page = submitted("<form fw-store='false'><input ng-model='q'></form>", "x");
    runtime.deliver();
    assertThat(page.outcomes).containsExactly(new SubmitOutcome.Handled());
    assertThat(runtime.store.submissions).isEmpty();
    assertThat(handled).hasSize(1);
  }

  @Test
  public void aHandlerThatThrowsFailsOnlyAFormThatIsNotStored() {
    runtime.offer(5, new Handler("broken", submission -> Integer.parseInt("x")));
    Page stored = submitted(NAME, "x");
    runtime.deliver();
    Page unstored = submitted("<form fw-store='false'><input ng-model='q'></form>", "x");
    runtime.deliver();
    assertThat(stored.outcomes).containsExactly(new Stored("s1"));
    assertThat(unstored.outcomes).singleElement().isInstanceOf(Failed.class);
  }

  @Test
  public void tellsAClientThatWasAwayHowTheSubmitEnded() {
    Page page = submitted(NAME, "Zoë");
    page.line.close();
    runtime.deliver();
    Page back = new Page(page.form, "page");
    assertThat(back.outcomes).containsExactly(new Stored("s1"));
    back.type("input", "other");
    assertThat(new Page(page.form, "page").outcomes).isEmpty();
  }

  @Test
  public void submitsATemplateWithoutAFormFromJava() {
    Page page = runtime.open("<input ng-model='name' required>", "{'name':'Zoë'}");
    CompletionStage<SubmitOutcome> outcome = page.form.submit();
    runtime.deliver();
    assertThat(outcome).isCompletedWithValue(new Stored("s1"));
  }

  @Test
  public void answersEverySubmitOfAFormThatCloses() {
    Page waiting = runtime.open(SLOW, "{'name':'zoe'}");
    CompletionStage<SubmitOutcome> early = waiting.form.submit();
    waiting.form.close();
    assertThat(early).isCompletedWithValueMatching(Failed.class::isInstance);
    assertThat(waiting.form.submit()).isCompletedWithValueMatching(Failed.class::isInstance);

    Page delivering = runtime.open(NAME, "{'name':'Zoë'}");
    CompletionStage<SubmitOutcome> underWay = delivering.form.submit();
    delivering.form.close();
    runtime.deliver();
    assertThat(underWay).isCompletedWithValue(new Stored("s1"));
  }
}
