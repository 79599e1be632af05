package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.Assessment;
import dev.formwork.template.spi.Controller;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A posted document waits for what a user would see arrive. */
public class DocumentErrandsTest {
  private static final String FORM =
      """
      <div ng-controller='Atlas as vm'><input ng-model=o.country ng-change='vm.%s()'>
      <select ng-model=o.city ng-options='c for c in vm.cities'></select></div>""";

  private CompletableFuture<List<String>> cities;

  @BeforeMethod
  void ask() {
    cities = new CompletableFuture<>();
  }

  @DataProvider
  public Object[] calls() {
    return new String[] {"returning", "awaiting"};
  }

  @Test(dataProvider = "calls")
  public void optionsThatAControllerFetchesCanBeChosen(String call) {
    CompletableFuture<Assessment> verdict = post(caller(call));
    assertThat(verdict).isNotDone();

    cities.complete(List.of("Bern"));

    assertThat(verdict).isCompletedWithValueMatching(done -> done.errors().isEmpty());
  }

  @Test
  public void aCallThatNeverEndsIsGivenUp() {
    Caller caller = caller("returning");
    CompletableFuture<Assessment> verdict = post(caller);

    caller.runtime.timers.advance(RuntimeFixture.LIMITS.ruleTime());

    assertThat(verdict).isDone();
    assertThat(Caller.describe(verdict.join().errors())).containsExactly("o.city option");
  }

  private static CompletableFuture<Assessment> post(Caller caller) {
    return caller.validating("{'o': {'city': 'Bern', 'country': 'CH'}}");
  }

  private Caller caller(String call) {
    Caller caller = new Caller(FORM.formatted(call), "{'o': {}}");
    caller.runtime.offer(
        5,
        Controller.of(
            "Atlas",
            Object.class,
            host -> {
              ModelObject vm = new ModelObject();
              ModelFunction returning =
                  (self, arguments) ->
                      cities.thenAccept(list -> host.scope().apply(() -> vm.put("cities", list)));
              ModelFunction awaiting =
                  (self, arguments) -> {
                    host.await(cities).thenAccept(list -> vm.put("cities", list));
                    return null;
                  };
              vm.put("returning", returning);
              vm.put("awaiting", awaiting);
              return vm;
            }));
    return caller;
  }
}
