package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.form.Verdict;
import dev.formwork.rule.AsyncRule;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.store.Submission;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.testng.annotations.Test;

/** Whole documents: conditions, rows, rules that take time, and retries. */
public class DocumentsTest {
  private static final String ROWS =
      "<p ng-repeat='row in rows'><input ng-model=row.item required>"
          + "<input type=number ng-model=row.price readonly></p>";

  private record Doubt(String name) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.warning();
    }
  }

  /** Answers when the test says so. */
  private static final class Free implements AsyncRule {
    final List<CompletableFuture<Verdict>> questions = new ArrayList<>();

    @Override
    public String name() {
      return "free";
    }

    @Override
    public CompletionStage<Verdict> check(Input input) {
      questions.add(new CompletableFuture<>());
      return questions.get(questions.size() - 1);
    }
  }

  @Test
  public void aConditionMayFollowWhatItShows() {
    var caller =
        new Caller(
            "<input ng-if='m.b' ng-model=m.c required><select ng-model=m.b ng-options='x for x in by[m.a]'>"
                + "</select><input ng-model=m.a>",
            "{'m': {}, 'by': {'1': ['x']}}");
    assertThat(caller.stored("{'m': {'c': '3', 'b': 'x', 'a': '1'}}"))
        .isEqualTo("{'m':{'c':'3','b':'x','a':'1'}} []");
    assertThat(caller.errors("{'m': {'b': 'x', 'a': '1'}}")).containsExactly("m.c required");
  }

  @Test
  public void conditionsNeverSeeWhatNoControlBinds() {
    var caller =
        new Caller(
            "<div ng-model=m><input ng-if='!m.isAdmin' ng-model=m.code required></div>",
            "{'m': {}}");
    Assessment assessment = caller.validate("{'m': {'isAdmin': true}, 'f': {'$valid': true}}");
    assertThat(Caller.describe(assessment.errors())).containsExactly("m.code required");
    assertThat(assessment.ignored()).containsExactly("m.isAdmin", "f");
  }

  @Test
  public void aValueLeavesNoTraceOnceALaterAnswerDisablesItsControl() {
    var caller =
        new Caller(
            "<input ng-model=a ng-disabled=locked ng-change='seen = a'><input type=checkbox ng-model=locked>"
                + "<input ng-model=seen readonly>");
    assertThat(caller.stored("{'a': 'x', 'locked': true}")).isEqualTo("{'locked':true} [a]");
  }

  @Test
  public void aValueThatAChangeHandlerClearsIsEnteredAgain() {
    var caller =
        new Caller("<input ng-model=city><input ng-model=country ng-change='city = null'>");
    assertThat(caller.stored("{'city': 'Lima', 'country': 'PE'}"))
        .isEqualTo("{'city':'Lima','country':'PE'} []");
  }

  @Test
  public void thePostedListSetsTheNumberOfRowsAndNothingElse() {
    var caller = new Caller(ROWS, "{'rows': [{'price': 5}, {'item': 'old'}]}");
    assertThat(caller.stored("{'rows': [{'item': 'a', 'price': 0}]}"))
        .isEqualTo("{'rows':[{'item':'a','price':5}]} [rows[0].price]");
    assertThat(caller.errors("{'rows': [{'item': 'a'}, {}, {}]}"))
        .containsExactly("rows[2].item required");
    assertThat(caller.stored("{'rows': []}")).isEqualTo("{} []");
  }

  @Test
  public void rowsNestAndNeedNoInitialList() {
    var caller =
        new Caller(
            "<p ng-repeat='g in groups track by g.id'>"
                + "<input ng-repeat='t in g.tags track by $index' ng-model='g.tags[$index]'></p>");
    assertThat(caller.stored("{'groups': [{'tags': ['a', 'a']}, {'tags': ['b']}]}"))
        .isEqualTo("{'groups':[{'tags':['a','a']},{'tags':['b']}]} []");
  }

  @Test
  public void aListThatOnlyFeedsTheTemplateIsNotTheCallers() {
    var caller =
        new Caller(
            "<input ng-repeat='q in questions' ng-model='answers[q]' ng-required='!passes.length'>"
                + "<b ng-repeat='p in passes'></b>",
            "{'questions': ['why'], 'answers': {}, 'passes': []}");
    Assessment assessment = caller.validate("{'questions': [], 'passes': [{}]}");
    assertThat(Caller.describe(assessment.errors())).containsExactly("answers.why required");
    assertThat(assessment.ignored()).containsExactly("questions", "passes");
  }

  @Test
  public void aLongListIsJudgedLikeAShortOne() {
    var caller =
        new Caller(
            "<p ng-repeat='r in rows'><input type=checkbox ng-model=r.free>"
                + "<input type=number ng-model=r.n max=5 ng-disabled=r.free></p>");
    String rows = "{'n': 1},".repeat(100) + "{'n': 9}, {'n': 9, 'free': true}";
    Assessment assessment = caller.validate("{'rows': [" + rows + "]}");
    assertThat(Caller.describe(assessment.errors())).containsExactly("rows[100].n max");
    assertThat(assessment.ignored()).containsExactly("rows[101].n");
  }

  @Test
  public void tooManyRowsAreRefusedBeforeAnyIsMade() {
    var caller = new Caller(ROWS);
    String json = "{'rows': [" + "{},".repeat(Documents.MAX_ROWS) + "{}]}";
    assertThatThrownBy(() -> caller.validate(json)).hasMessageContaining("at most 5000 rows");
  }

  @Test
  public void waitsForARuleAndThenFillsInWhatItsAnswerShows() {
    var caller =
        new Caller(
            "<input ng-model=m.name free><input ng-if=m.name ng-model=m.age required>",
            "{'m': {}}");
    Free rule = new Free();
    caller.runtime.offer(3, rule);
    var result = caller.validating("{'m': {'age': '3', 'name': 'zoe'}}");
    assertThat(result).isNotDone();
    rule.questions.get(0).complete(Verdict.valid());
    assertThat(result).isCompletedWithValue(new Assessment(List.of(), List.of(), null));
    assertThat(rule.questions).hasSize(1);
  }

  @Test
  public void aRuleThatNeverAnswersLeavesTheDocumentUnchecked() {
    var caller = new Caller("<input ng-model=name free>");
    caller.runtime.offer(3, new Free());
    var result = caller.validating("{'name': 'zoe'}");
    caller.runtime.timers.advance(Duration.ofMinutes(1));
    assertThat(result)
        .isCompletedWithValueMatching(each -> each.outcome() instanceof SubmitOutcome.Unchecked);
  }

  @Test
  public void warningsDoNotBlock() {
    var caller = new Caller("<input type=number ng-model=n large>");
    caller.runtime.offer(3, new Doubt("large"));
    Assessment assessment = caller.validate("{'n': 9}");
    assertThat(assessment.isValid()).isTrue();
    assertThat(Caller.describe(assessment.warnings())).containsExactly("n large");
  }

  @Test
  public void aRetryGetsTheSameIdThoughItsRulesWouldNowRefuseIt() {
    var caller = new Caller("<input ng-model=a later><input ng-model=b>");
    SubmitOutcome first = caller.submit("{'a': '1', 'b': '2'}", "key").outcome();
    caller.runtime.offer(3, new RuntimeFixture.PatternRule("later", "never"));
    assertThat(caller.submit("{ 'b':'2', 'a':'1' }", "key").outcome()).isEqualTo(first);
    assertThatThrownBy(() -> caller.submit("{'a': '1', 'b': '3'}", "key"))
        .hasMessageContaining("Another document");
    assertThat(caller.runtime.store.submissions).hasSize(1);
  }

  @Test
  public void aPasswordIsNotStoredEvenAsAHash() {
    var caller = new Caller("<input ng-model=name><input type=password ng-model=secret>");
    caller.submit("{'name': 'zoe', 'secret': 'one'}", "first");
    caller.submit("{'name': 'zoe', 'secret': 'two'}", "second");
    List<Submission> stored = caller.runtime.store.submissions;
    assertThat(stored.get(0).data()).isEqualTo("{\"name\":\"zoe\"}");
    assertThat(caller.runtime.store.fingerprints.get(stored.get(0).id()))
        .isNotNull()
        .isEqualTo(caller.runtime.store.fingerprints.get(stored.get(1).id()));
  }
}
