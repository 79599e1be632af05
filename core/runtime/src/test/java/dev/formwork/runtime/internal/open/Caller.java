package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A program that posts to the bench's form. Its JSON has single quotes for double ones. */
final class Caller {
  final RuntimeFixture runtime = new RuntimeFixture();

  Caller(String html) {
    this(html, "{}");
  }

  Caller(String html, String model) {
    runtime.deploy("<form name=f>" + html + "</form>", model);
  }

  CompletableFuture<Assessment> validating(String json) {
    return runtime
        .forms
        .documents()
        .validate("test", json.replace('\'', '"'), RuntimeFixture.VISITOR)
        .toCompletableFuture();
  }

  Assessment validate(String json) {
    return done(validating(json));
  }

  Assessment submit(String json, String key) {
    var result =
        runtime
            .forms
            .documents()
            .submit("test", json.replace('\'', '"'), RuntimeFixture.VISITOR, key);
    runtime.deliver();
    return done(result.toCompletableFuture());
  }

  /** The errors, each as its path and rule. */
  List<String> errors(String json) {
    return describe(validate(json).errors());
  }

  /** Submits, and returns what was stored followed by what was ignored. */
  String stored(String json) {
    Assessment assessment = submit(json, null);
    assertThat(assessment.outcome()).isInstanceOf(SubmitOutcome.Stored.class);
    return lastStored().replace('"', '\'') + " " + assessment.ignored();
  }

  String lastStored() {
    return runtime.store.submissions.get(runtime.store.submissions.size() - 1).data();
  }

  static List<String> describe(List<FieldError> errors) {
    return errors.stream().map(error -> error.path() + " " + error.rule()).toList();
  }

  private static Assessment done(CompletableFuture<Assessment> result) {
    assertThat(result).isDone();
    return result.join();
  }
}
