package dev.formwork.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.value.ModelDate;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.testng.annotations.Test;

public class WatchEvaluatorTest {
  private static Supplier<Object> watch(String expression, Environment environment) {
    Function<Environment, Object> evaluator = Expression.parse(expression).newWatchEvaluator();
    return () -> evaluator.apply(environment);
  }

  private static Filter recording(List<Object> inputs, boolean stateful) {
    return new Filter() {
      @Override
      public String name() {
        return "record";
      }

      @Override
      public Object apply(Object input, List<Object> arguments, Environment environment) {
        inputs.add(input);
        return environment.locale().getLanguage();
      }

      @Override
      public boolean isStateful() {
        return stateful;
      }
    };
  }

  @Test
  public void aLiteralIsMadeAgainOnlyWhenAnInputChanges() {
    PlainEnvironment environment = new PlainEnvironment("{'n': 1, 'user': {}}");
    Supplier<Object> watcher = watch("{big: n > 5, all: [user]}", environment);
    Object first = watcher.get();
    environment.eval("user.name = 'Zoë'");
    assertThat(watcher.get()).isSameAs(first);
    environment.eval("n = 6");
    assertThat(Values.property(watcher.get(), "big")).isEqualTo(true);
  }

  @Test
  public void aFilterRunsAgainOnlyWhenAPlainInputOrADatesTimeChanges() {
    PlainEnvironment environment = new PlainEnvironment("{'n': 1}");
    environment.model.put("when", new ModelDate(0));
    List<Object> inputs = new ArrayList<>();
    environment.offer(recording(inputs, false));
    Supplier<Object> watcher = watch("n | record:when", environment);
    for (String step : List.of("", "", "n = 2", "", "when.setTime(5)", "")) {
      environment.eval(step);
      watcher.get();
    }
    assertThat(inputs).containsExactly(1.0, 2.0, 2.0);
  }

  @Test
  public void aFilterThatIsStatefulOrGivenAnObjectAlwaysRuns() {
    PlainEnvironment environment = new PlainEnvironment("{'list': []}");
    List<Object> inputs = new ArrayList<>();
    for (boolean stateful : List.of(true, false)) {
      environment.offer(recording(inputs, stateful));
      Supplier<Object> watcher = watch(stateful ? "[(1 | record)]" : "list | record", environment);
      watcher.get();
      watcher.get();
    }
    assertThat(inputs).hasSize(4);
  }

  @Test
  public void anInputIsEvaluatedOnceARun() {
    PlainEnvironment environment = new PlainEnvironment("{'log': []}");
    assertThat(watch("[log.push(0)]", environment).get()).isEqualTo(List.of(1.0));
  }

  @Test
  public void followsTheLocaleAndSwappedFilters() {
    PlainEnvironment environment = new PlainEnvironment("{}");
    environment.offer(recording(new ArrayList<>(), false));
    Supplier<Object> watcher = watch("1 | record", environment);
    assertThat(watcher.get()).isEqualTo("en");
    environment.locale = Locale.GERMANY;
    assertThat(watcher.get()).isEqualTo("de");
    environment.filters.clear();
    assertThatThrownBy(watcher::get).hasMessage("there is no filter \"record\" in [1 | record]");
    environment.offer(Filter.of("record", (input, arguments) -> "new"));
    assertThat(watcher.get()).isEqualTo("new");
  }
}
