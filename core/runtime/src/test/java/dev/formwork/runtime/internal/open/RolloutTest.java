package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.open.RuntimeFixture.PatternRule;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class RolloutTest {
  private static final int FORMS = 10 * Rollout.FORMS_AT_A_TIME;
  private static final long OLD_BUNDLE = 5;
  private static final long NEW_BUNDLE = 6;

  private final Queue<Runnable> executor = new ArrayDeque<>();
  private final List<Page> pages = new ArrayList<>();
  private RuntimeFixture runtime;

  @BeforeMethod
  void openManyForms() {
    executor.clear();
    pages.clear();
    Limits limits = new Limits(FORMS, Duration.ofMinutes(30), Duration.ofSeconds(10));
    runtime = new RuntimeFixture(executor::add, limits);
    runtime.offer(OLD_BUNDLE, new PatternRule("zip", "\\d+"));
    runtime.whiteboard.hold(NEW_BUNDLE);
    runtime.offer(NEW_BUNDLE, new PatternRule("zip", "\\d{5}"));
    runtime.deploy(
        "<form><input id=zip ng-model=zip zip><input id=name ng-model=name></form>",
        "{'zip':'123'}");
    for (int i = 0; i < FORMS; i++) {
      pages.add(new Page(runtime.forms.open("test", RuntimeFixture.VISITOR), "page"));
    }
    runUntil(executor::isEmpty);
  }

  @Test
  public void aKeyWaitsForAFewFormsOnly() {
    CompletableFuture<Void> swapped = swap();
    Page typist = pages.get(0);
    typist.type("name", "Zoe");
    runUntil(() -> typist.acknowledged == typist.sent);
    assertThat(isCheckedAgain(typist)).isTrue();
    assertThat(checkedAgain()).isLessThanOrEqualTo(Rollout.FORMS_AT_A_TIME + 1);
    assertThat(swapped).isNotDone();

    runUntil(swapped::isDone);
    assertThat(checkedAgain()).isEqualTo(FORMS);
  }

  @Test
  public void aSubmitThatOvertakesTheRolloutMeetsTheNewRule() {
    CompletableFuture<Void> swapped = swap();
    pages.forEach(Page::submit);
    runUntil(executor::isEmpty);
    runtime.deliver();
    assertThat(swapped).isDone();
    assertThat(pages)
        .allSatisfy(
            page ->
                assertThat(page.outcomes)
                    .singleElement()
                    .isInstanceOf(SubmitOutcome.Refused.class));
    assertThat(runtime.store.submissions).isEmpty();
  }

  @Test
  public void endsThoughFormsCloseOnTheWay() {
    CompletableFuture<Void> swapped = swap();
    pages.forEach(page -> page.form.close());
    runUntil(executor::isEmpty);
    assertThat(swapped).isDone();
    assertThat(pages).allMatch(page -> page.closed);
  }

  private CompletableFuture<Void> swap() {
    return runtime
        .whiteboard
        .switchOver(List.of(NEW_BUNDLE), List.of(OLD_BUNDLE))
        .toCompletableFuture();
  }

  private long checkedAgain() {
    return pages.stream().filter(RolloutTest::isCheckedAgain).count();
  }

  private static boolean isCheckedAgain(Page page) {
    return page.element("zip").hasClass("ng-invalid-zip");
  }

  private void runUntil(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      executor.remove().run();
    }
  }
}
