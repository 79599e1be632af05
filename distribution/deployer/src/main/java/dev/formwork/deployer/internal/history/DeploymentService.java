package dev.formwork.deployer.internal.history;

import dev.formwork.deployer.internal.bundle.Diagnosis;
import dev.formwork.deployer.internal.journal.LogJournal;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.internal.deployment.RollbackException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Answers an operator from the history, and rolls back by writing into the deploy folder. */
@Singleton
public final class DeploymentService implements Deployments {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final History history;
  private final Diagnosis diagnosis;

  @Inject
  DeploymentService(History history, Diagnosis diagnosis) {
    this.history = history;
    this.diagnosis = diagnosis;
  }

  @Override
  public List<Deployment> history() {
    return history.entries();
  }

  @Override
  public List<Deployment> current() {
    return List.copyOf(history.current().values());
  }

  @Override
  public List<String> troubleOf(long bundleId) {
    return diagnosis.of(bundleId);
  }

  @Override
  public synchronized Deployment rollBack(String file)
      throws RollbackException, InterruptedException {
    Deployment good =
        history
            .last(entry -> entry.file().equals(file) && entry.isRestorable())
            .orElseThrow(() -> new RollbackException("No version of " + file + " has been kept."));
    if (!isInForce(good)) {
      return restore(good);
    }
    // Counting from a version's first appearance lets a second rollback go further back.
    long since =
        history.entries().stream()
            .filter(entry -> entry.revision().equals(good.revision()))
            .findFirst()
            .orElse(good)
            .number();
    return restore(
        history
            .last(entry -> entry.number() < since && isVersionOf(good, entry))
            .orElseThrow(
                () -> new RollbackException("No earlier version of " + file + " has been kept.")));
  }

  @Override
  public synchronized Deployment rollBackTo(long number)
      throws RollbackException, InterruptedException {
    Deployment wanted =
        history
            .last(entry -> entry.number() == number)
            .orElseThrow(() -> new RollbackException("The history has no entry " + number + "."));
    if (!wanted.isRestorable()) {
      throw new RollbackException("Entry " + number + " has no kept version to roll back to.");
    }
    if (isInForce(wanted)) {
      throw new RollbackException("That version of " + wanted.file() + " is already in force.");
    }
    return restore(wanted);
  }

  private Deployment restore(Deployment wanted) throws RollbackException, InterruptedException {
    String file = wanted.file();
    // The same bundle under another file's name would outrank the version that is put back.
    List<String> rivals =
        history.current().keySet().stream()
            .filter(other -> !other.equals(file))
            .filter(
                other ->
                    history
                        .last(entry -> entry.file().equals(other) && entry.isRestorable())
                        .filter(entry -> isVersionOf(wanted, entry))
                        .isPresent())
            .toList();
    Deployment restored = putBack(wanted, rivals);
    new LogJournal().record(Status.RESTORED, file, restored.detail());
    return history
        .await(
            entry ->
                entry.number() > restored.number()
                    && entry.file().equals(file)
                    && entry.status() != Status.WARNING
                    && (rivals.isEmpty() || entry.status() != Status.WAITING),
            PATIENCE)
        .orElse(restored);
  }

  /** Holds the history's lock, so that the outcome cannot be recorded before its cause. */
  private Deployment putBack(Deployment wanted, List<String> rivals) throws RollbackException {
    synchronized (history) {
      try {
        history.archive().restore(wanted.revision());
        for (String rival : rivals) {
          history.archive().remove(rival);
        }
      } catch (IOException e) {
        throw new RollbackException("Cannot put " + wanted.file() + " back: " + e);
      }
      String detail = "the version of entry " + wanted.number();
      return history.add(wanted.file(), Status.RESTORED, detail, wanted.subject(), "");
    }
  }

  private boolean isInForce(Deployment version) {
    return history.archive().isInFolder(version.file())
        && history.isInForce(version.file(), version.subject(), version.revision());
  }

  private static boolean isVersionOf(Deployment model, Deployment entry) {
    return entry.isRestorable() && entry.subject().equals(model.subject());
  }
}
