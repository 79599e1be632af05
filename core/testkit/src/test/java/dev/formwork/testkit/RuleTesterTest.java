package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.form.Verdict;
import dev.formwork.rule.AsyncRule;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.testng.annotations.Test;

public class RuleTesterTest {
  private record Immediate(String name, Function<Input, Verdict> judge) implements Rule {
    @Override
    public Verdict check(Input input) {
      return judge.apply(input);
    }
  }

  /** Answers when the test completes one of its questions. */
  private static final class IsFree implements AsyncRule {
    final List<CompletableFuture<Verdict>> questions = new CopyOnWriteArrayList<>();

    @Override
    public String name() {
      return "is-free";
    }

    @Override
    public CompletionStage<Verdict> check(Input input) {
      CompletableFuture<Verdict> answer = new CompletableFuture<>();
      questions.add(answer);
      return answer;
    }
  }

  private static final Rule AT_MOST =
      new Immediate(
          "atMost",
          input -> {
            int room = input.parameter(Integer.class).orElseThrow() - input.text().length();
            return room == 0 ? Verdict.warning().saying("Full.") : Verdict.of(room > 0);
          });

  @Test
  public void tellsErrorsFromWarnings() {
    RuleTester field = RuleTester.of(AT_MOST).parameter("3").start();

    assertThat(field.type("abcd").errors()).containsExactly("atMost");
    assertThat(field.warnings()).isEmpty();
    assertThat(field.value(String.class)).isNull();

    assertThat(field.type("abc").warnings()).containsExactly("atMost");
    assertThat(field.errors()).isEmpty();
    assertThat(field.messages()).containsExactly("Full.");
    assertThat(field.isValid()).isTrue();
    assertThat(field.value(String.class)).isEqualTo("abc");
  }

  @Test
  public void followsAParameterThatReadsTheModel() {
    RuleTester field = RuleTester.of(AT_MOST).parameter("{{room}}").model("room", 9).start();

    assertThat(field.type("abcd").isValid()).isTrue();
    assertThat(field.set("room", 2).isValid()).isFalse();
  }

  @Test
  public void theRuleSeesItsParameterLocaleAndTimeAsGiven() {
    ZonedDateTime now = ZonedDateTime.parse("2030-05-01T08:00+09:00[Asia/Tokyo]");
    Rule echo =
        new Immediate(
            "echo",
            input ->
                Verdict.invalid()
                    .saying(input.parameter(String.class).get() + input.locale() + input.now()));

    RuleTester field =
        RuleTester.of(echo).parameter("\"<&amp;'>").locale(Locale.JAPAN).now(now).start();

    assertThat(field.type("x").messages()).containsExactly("\"<&amp;'>ja_JP" + now);
  }

  @Test
  public void whatARuleThrowsFailsTheStep() {
    RuleTester field = RuleTester.of(AT_MOST).parameter("many").start();

    assertThatThrownBy(() -> field.type("a"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("many");
  }

  @Test
  public void debouncingRunsOnTheVirtualClock() {
    IsFree rule = new IsFree();
    RuleTester field = RuleTester.of(rule).attribute("ng-model-options", "{debounce: 300}").start();

    field.type("ada").advance(Duration.ofMillis(299));
    assertThat(rule.questions).isEmpty();
    assertThat(field.advance(Duration.ofMillis(1)).isPending()).isTrue();

    rule.questions.get(0).complete(Verdict.invalid());
    assertThat(field.errors()).containsExactly("isFree");
  }

  @Test
  public void aRuleThatTimesOutLeavesTheFieldUnchecked() {
    RuleTester field = RuleTester.of(new IsFree()).allowFailures().start();

    field.type("ada").advance(AsyncRule.DEFAULT_TIMEOUT);

    assertThat(field.isUnchecked()).isTrue();
    assertThat(field.isValid()).isFalse();
    assertThat(field.errors()).isEmpty();
    assertThat(field.failures()).singleElement().asString().contains("no answer");
  }

  @Test
  public void waitsForAnAnswerFromAnotherThread() throws InterruptedException {
    IsFree rule = new IsFree();
    RuleTester field = RuleTester.of(rule).start().type("ada");

    rule.questions.get(0).completeAsync(Verdict::valid);

    assertThat(field.awaitAnswer().isValid()).isTrue();
  }

  @Test
  public void closingCancelsAPendingCheck() {
    IsFree rule = new IsFree();

    RuleTester.of(rule).start().type("ada").close();

    assertThat(rule.questions.get(0)).isCancelled();
  }
}
