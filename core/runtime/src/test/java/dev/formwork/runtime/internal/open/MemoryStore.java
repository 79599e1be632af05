package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.internal.store.Receipt;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A store that can be made to keep a submission and then lose its answer. */
final class MemoryStore implements WritableSubmissionStore {
  final List<Submission> submissions = new ArrayList<>();
  final Map<String, String> fingerprints = new HashMap<>();
  boolean losesAnswers;
  private final Map<String, Submission> byKey = new HashMap<>();

  @Override
  public Receipt add(NewSubmission next) {
    boolean repeated = byKey.containsKey(next.idempotencyKey());
    if (!repeated) {
      Submission submission =
          new Submission(
              "s" + (submissions.size() + 1),
              next.form(),
              Instant.EPOCH,
              next.formVersion(),
              next.ruleVersions(),
              next.data(),
              next.user());
      fingerprints.put(submission.id(), next.fingerprint());
      submissions.add(submission);
      byKey.put(next.idempotencyKey(), submission);
    }
    if (losesAnswers) {
      throw new StoreException("the connection broke");
    }
    return new Receipt(byKey.get(next.idempotencyKey()), repeated);
  }

  @Override
  public Optional<KeyedSubmission> findByKey(String form, String idempotencyKey) {
    return Optional.ofNullable(byKey.get(idempotencyKey))
        .map(found -> new KeyedSubmission(found.id(), fingerprints.get(found.id())));
  }

  @Override
  public SubmissionPage oldestFirst(String form, String cursor, int limit) {
    return new SubmissionPage(submissions, null);
  }

  @Override
  public Map<String, Long> counts() {
    return submissions.stream()
        .collect(Collectors.groupingBy(Submission::form, Collectors.counting()));
  }

  @Override
  public SubmissionPage newestFirst(String form, String cursor, int limit) {
    List<Submission> reversed = new ArrayList<>(submissions);
    Collections.reverse(reversed);
    return new SubmissionPage(reversed, null);
  }
}
