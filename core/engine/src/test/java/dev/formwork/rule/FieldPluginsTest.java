package dev.formwork.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.Verdict;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Rig;
import dev.formwork.value.Undefined;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class FieldPluginsTest {
  private static final Rule FIVE = new Simple("zip-code", in -> in.text().length() == 5);
  private static final Rule ANY = new Simple("zip-code", in -> true);

  private Rig rig;
  private ModelController zip;

  private record Simple(String name, Predicate<Input> holds) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.of(holds.test(input));
    }
  }

  private record Slow(String name, CompletableFuture<Verdict> answer) implements AsyncRule {
    @Override
    public CompletionStage<Verdict> check(Input input) {
      return answer;
    }
  }

  private record Custom(String name, Consumer<Field> setUp) implements FieldPlugin {
    @Override
    public void attach(Field field) {
      setUp.accept(field);
    }
  }

  private record Match(String name) implements Rule {
    @Override
    public Parameter parameter() {
      return Parameter.EXPRESSION;
    }

    @Override
    public Verdict check(Input input) {
      return Verdict.of(input.value(String.class).equals(input.parameter(String.class)));
    }
  }

  @BeforeMethod
  public void open() {
    rig = new Rig();
    FormController form = new FormController(rig.scope, "f");
    zip = form.field("zip", "zip");
    FieldPlugins.attach(
        zip, Declaration.of("text", Map.of("zip-code", "", "digits", "3", "match", "other")));
  }

  @Test
  public void ruleThatArrivesChecksWhatWasAlreadyTyped() {
    zip.setViewValue("123");
    offer(FIVE);
    assertThat(zip.errors()).containsExactly("zipCode");
    assertThat(rig.scope.eval("zip")).isEqualTo(Undefined.VALUE);
    offer(ANY);
    assertThat(zip.isValid()).isTrue();
    assertThat(rig.scope.eval("zip")).isEqualTo("123");
  }

  @Test
  public void swapNeverClearsAValueThatTheUserDidNotType() {
    rig.scope.apply("zip = '123'");
    offer(FIVE);
    assertThat(zip.isInvalid()).isTrue();
    assertThat(zip.isDirty()).isFalse();
    assertThat(rig.scope.eval("zip")).isEqualTo("123");
  }

  @Test
  public void missingRuleFailsClosedUntilItIsBack() {
    offer(FIVE);
    zip.setViewValue("12345");
    offer();
    assertThat(zip.errors()).containsExactly(Control.UNCHECKED);
    assertThat(rig.scope.eval("zip")).isEqualTo("12345");
    offer(FIVE);
    assertThat(zip.isValid()).isTrue();
  }

  @Test
  public void swapAsksOnlyNewPluginsAboutAFieldThatLosesNone() {
    AtomicInteger asked = new AtomicInteger();
    FieldPlugin bystander =
        new FieldPlugin() {
          @Override
          public String name() {
            return "bystander";
          }

          @Override
          public boolean appliesTo(Declaration field) {
            asked.incrementAndGet();
            return false;
          }

          @Override
          public void attach(Field field) {}
        };
    offer(FIVE, bystander, new Simple("unrelated", in -> false));
    asked.set(0);

    offer(FIVE, bystander, new Simple("unrelated", in -> true));

    assertThat(asked).hasValue(0);
  }

  @Test
  public void unrelatedPluginLeavesTheFieldAlone() {
    AtomicInteger asked = new AtomicInteger();
    Rule counting = new Simple("zip-code", in -> asked.incrementAndGet() > 0);
    offer(counting);
    zip.setViewValue("1");
    offer(counting, new Simple("unrelated", in -> false));
    assertThat(asked).hasValue(1);
  }

  @Test
  public void lateAnswerOfTheOldVersionIsDropped() {
    Slow old = new Slow("zip-code", new CompletableFuture<>());
    offer(old);
    zip.setViewValue("123");
    offer(FIVE);
    assertThat(old.answer()).isCancelled();
    assertThat(zip.errors()).containsExactly("zipCode");
    assertThat(rig.failures).isEmpty();
    assertThat(rig.timers.waiting()).isZero();
  }

  @Test
  public void ruleThatNeverAnswersTimesOut() {
    offer(new Slow("zip-code", new CompletableFuture<>()));
    zip.setViewValue("123");
    rig.timers.advance(AsyncRule.DEFAULT_TIMEOUT);
    assertThat(zip.errors()).containsExactly(Control.UNCHECKED);
    assertThat(rig.failures).singleElement().asString().contains("no answer within 30000 ms");
  }

  @Test
  public void pluginThatCannotAttachFailsClosed() {
    offer(new Custom("zip-code", field -> Integer.parseInt("x")));
    assertThat(zip.errors()).containsExactly(Control.UNCHECKED);
    assertThat(rig.failures).singleElement().asString().contains("\"zip-code\" cannot be used");
  }

  @Test
  public void parameterIsTypedAndAnExpressionIsFollowed() {
    Rule digits =
        new Simple("digits", in -> in.text().length() == in.parameter(int.class).orElseThrow());
    offer(ANY, digits, new Match("match"));
    zip.setViewValue("123");
    assertThat(zip.errors()).containsExactly("match");
    rig.scope.apply("other = '123'");
    assertThat(zip.isValid()).isTrue();
  }

  @Test
  public void parserAndExposedValueLeaveWithTheirPlugin() {
    zip.setViewValue("ab");
    offer(
        new Custom(
            "zip-code",
            field -> {
              field.addParser(text -> String.valueOf(text).toUpperCase(Locale.ROOT));
              field.expose("$score", 3);
            }));
    assertThat(List.of(rig.scope.eval("zip"), zip.property("$score"))).containsExactly("AB", 3.0);
    offer(ANY);
    assertThat(List.of(rig.scope.eval("zip"), zip.property("$score")))
        .containsExactly("ab", Undefined.VALUE);
  }

  private void offer(Plugin... plugins) {
    rig.digest.usePlugins(Plugins.of(plugins).remembering(List.of("zip-code")));
  }
}
