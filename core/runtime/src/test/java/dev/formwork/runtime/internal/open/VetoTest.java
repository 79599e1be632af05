package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.runtime.spi.Veto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class VetoTest {
  private static final Veto TAKEN = new Veto("rows[0].name", "taken", "Somebody was first.");

  private final List<AcceptedSubmission> handled = new ArrayList<>();
  private Supplier<List<Veto>> review;
  private RuntimeFixture runtime;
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
    runtime = new RuntimeFixture();
    runtime.offer(3, new Reviewer());
    page =
        runtime.open(
            "<form><input ng-repeat='row in rows' ng-model='row.name'></form>",
            "{'rows': [{'name': 'bob'}]}");
    page.submit();
  }

  @Test
  public void aVetoMarksItsFieldAndNothingIsStored() {
    runtime.deliver();

    assertThat(((SubmitOutcome.Refused) page.outcomes.get(0)).errors())
        .extracting(FieldError::path, FieldError::rule, FieldError::message)
        .containsExactly(tuple("rows[0].name", "taken", "Somebody was first."));
    assertThat(page.element("input").hasClass("ng-invalid-taken")).isTrue();
    assertThat(runtime.store.submissions).isEmpty();
    assertThat(handled).isEmpty();

    page.type("input", "bobby");
    assertThat(page.element("input").hasClass("ng-valid")).isTrue();
  }

  @Test
  public void theNextSubmitAsksAgain() {
    runtime.deliver();
    review = List::of;

    assertThat(runtime.stored(page)).isEqualTo("{'rows':[{'name':'bob'}]}");
    assertThat(handled).hasSize(1);
  }

  @Test
  public void textTypedMeanwhileIsNotBlamed() {
    page.type("input", "bobby");
    runtime.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Refused.class);
    assertThat(page.element("input").hasClass("ng-valid")).isTrue();
  }

  @Test
  public void aVetoWithoutAFieldIsTheForms() {
    review = () -> List.of(new Veto("", "closed", "Too late."));
    runtime.deliver();

    assertThat(page.element("form").hasClass("ng-invalid-closed")).isTrue();
  }

  @Test
  public void aReviewThatFailsStoresNothing() {
    review =
        () -> {
          throw new IllegalStateException("the directory is down");
        };
    runtime.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(runtime.store.submissions).isEmpty();
  }

  @Test
  public void aReviewThatHangsFailsTheSubmitInTime() {
    review =
        () -> {
          runtime.timers.advance(RuntimeFixture.LIMITS.ruleTime());
          assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
          return List.of();
        };
    runtime.deliver();

    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(runtime.store.submissions).isEmpty();
  }

  @Test
  public void aFormThatIsNotStoredFailsWhileItsHandlerIsAway() {
    review = List::of;
    RuntimeFixture own = new RuntimeFixture();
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
