package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.formwork.runtime.AcceptedSubmission;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmissionHandler;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Veto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class VetoTest {
  private static final Veto TAKEN = new Veto("rows[0].name", "taken", "Somebody was first.");

  private final List<AcceptedSubmission> handled = new ArrayList<>();
  private Supplier<List<Veto>> review;
  private Bench bench;
  private Page page;

  private final class Reviewer implements SubmissionHandler {
    @Override
    public String name() {
      return "reviewer";
    }

    @Override
    public List<Veto> review(AcceptedSubmission submission) {
      return review.get();
    }

    @Override
    public void handle(AcceptedSubmission submission) {
      handled.add(submission);
    }
  }

  @BeforeMethod
  void submit() {
    handled.clear();
    review = () -> List.of(TAKEN);
    bench = new Bench();
    bench.offer(3, new Reviewer());
    page =
        bench.open(
            "<form><input ng-repeat='row in rows' ng-model='row.name'></form>",
            "{'rows': [{'name': 'bob'}]}");
    page.submit();
  }

  @Test
  public void aVetoMarksItsFieldAndNothingIsStored() {
    bench.deliver();

    assertThat(((SubmitOutcome.Refused) page.outcomes.get(0)).errors())
        .extracting(FieldError::path, FieldError::rule, FieldError::message)
        .containsExactly(tuple("rows[0].name", "taken", "Somebody was first."));
    assertThat(page.element("input").hasClass("ng-invalid-taken")).isTrue();
    assertThat(bench.store.submissions).isEmpty();
    assertThat(handled).isEmpty();

    page.type("input", "bobby");
    assertThat(page.element("input").hasClass("ng-valid")).isTrue();
  }

  @Test
  public void theNextSubmitAsksAgain() {
    bench.deliver();
    review = List::of;

    assertThat(bench.stored(page)).isEqualTo("{'rows':[{'name':'bob'}]}");
    assertThat(handled).hasSize(1);
  }

  @Test
  public void textTypedMeanwhileIsNotBlamed() {
    page.type("input", "bobby");
    bench.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Refused.class);
    assertThat(page.element("input").hasClass("ng-valid")).isTrue();
  }

  @Test
  public void aVetoWithoutAFieldIsTheForms() {
    review = () -> List.of(new Veto("", "closed", "Too late."));
    bench.deliver();

    assertThat(page.element("form").hasClass("ng-invalid-closed")).isTrue();
  }

  @Test
  public void aReviewThatFailsStoresNothing() {
    review =
        () -> {
          throw new IllegalStateException("the directory is down");
        };
    bench.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(bench.store.submissions).isEmpty();
  }

  @Test
  public void aReviewThatHangsFailsTheSubmitInTime() {
    review =
        () -> {
          bench.timers.advance(Bench.LIMITS.ruleTime());
          assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
          return List.of();
        };
    bench.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(bench.store.submissions).isEmpty();
  }

  @Test
  public void aFormThatIsNotStoredFailsWhileItsHandlerIsAway() {
    review = List::of;
    Bench own = new Bench();
    long offer = own.offer(3, new Reviewer());
    Page unstored = own.open("<form fw-store=false><input ng-model=a></form>");
    unstored.submit();
    own.deliver();

    own.whiteboard.remove(offer);
    unstored.type("input", "more");
    unstored.submit();
    own.deliver();

    assertThat(unstored.outcomes)
        .hasExactlyElementsOfTypes(SubmitOutcome.Handled.class, SubmitOutcome.Failed.class);
  }
}
