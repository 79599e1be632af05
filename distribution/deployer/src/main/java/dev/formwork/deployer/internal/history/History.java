package dev.formwork.deployer.internal.history;

import static java.util.stream.Collectors.toSet;

import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.deployer.internal.journal.LogJournal;
import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Settings;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/**
 * The journal that remembers, as well as logging. Trouble with the disk stops no deployment.
 *
 * <p>Every start deploys every file again. That is no news, and would push real news out, so an
 * entry that only repeats what is known is left out.
 */
@Singleton
public final class History implements Journal {
  private static final int LONGEST_DETAIL = 4000;

  private final Journal log = new LogJournal();
  private final Clock clock;
  private final HistoryFile historyFile;
  private final VersionArchive archive;
  private final IntSupplier size;
  private final IntSupplier keptVersions;
  private final List<Deployment> entries = new ArrayList<>();

  @Inject
  History(Home home, Settings settings, Clock clock) {
    this.clock = clock;
    Path folder = home.data().resolve("history");
    historyFile = new HistoryFile(folder.resolve("entries.tsv"));
    archive = new VersionArchive(folder, home.deploy());
    size = settings.watchInt("formwork.deploy.history-size", 500, 1, 10_000);
    keptVersions = settings.watchInt("formwork.deploy.kept-versions", 10, 1, 1000);
    try {
      entries.addAll(historyFile.read());
    } catch (IOException e) {
      log.record(Status.WARNING, "data/history", "cannot read the history: " + e);
    }
  }

  @Override
  public synchronized void record(Status status, String file, String detail) {

    boolean known =
        last(entry -> entry.file().equals(file))
            .filter(entry -> entry.status() == status && entry.detail().equals(cut(detail)))
            .isPresent();
    if (!known || status == Status.DEPLOYED) {
      add(file, status, detail, file, "");
    }
    log.record(status, file, detail);
  }

  @Override
  public synchronized void deployed(String file, String detail, Revision revision) {
    String fingerprint = keep(file, revision);
    if (!isInForce(file, revision.subject(), fingerprint)) {
      add(file, Status.DEPLOYED, detail, revision.subject(), fingerprint);
    }
    log.record(Status.DEPLOYED, file, detail);
  }

  VersionArchive archive() {
    return archive;
  }

  synchronized List<Deployment> entries() {
    return List.copyOf(entries);
  }

  /** The latest entry of each file that is in the folder, other than a warning. */
  synchronized Map<String, Deployment> current() {
    Map<String, Deployment> latest = new TreeMap<>();
    entries.stream()
        .filter(entry -> entry.status() != Status.WARNING)
        .forEach(entry -> latest.put(entry.file(), entry));
    latest.keySet().removeIf(file -> !archive.isInFolder(file));
    return latest;
  }

  /** Whether a file holds this version, and no other file has taken its place. */
  synchronized boolean isInForce(String file, String subject, String fingerprint) {
    Optional<Deployment> state =
        last(entry -> entry.file().equals(file) && entry.status() != Status.WARNING);
    return !fingerprint.isEmpty()
        && state.filter(entry -> entry.revision().equals(fingerprint)).isPresent()
        && state.equals(last(entry -> entry.isRestorable() && entry.subject().equals(subject)));
  }

  synchronized Optional<Deployment> last(Predicate<Deployment> test) {
    return entries.stream().filter(test).reduce((earlier, later) -> later);
  }

  /** Waits for an entry, but no longer than the limit. */
  synchronized Optional<Deployment> await(Predicate<Deployment> test, Duration limit)
      throws InterruptedException {
    long end = System.nanoTime() + limit.toNanos();
    while (last(test).isEmpty() && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return last(test);
  }

  synchronized Deployment add(
      String file, Status status, String detail, String subject, String fingerprint) {
    long number = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).number() + 1;
    var entry =
        new Deployment(number, clock.instant(), file, status, cut(detail), subject, fingerprint);
    entries.add(entry);
    forgetOldVersions();
    forgetOldEntries();
    try {
      historyFile.write(entries);
      archive.retainOnly(entries.stream().map(Deployment::revision).collect(toSet()));
    } catch (IOException e) {
      log.record(Status.WARNING, "data/history", "cannot write the history: " + e);
    }
    notifyAll();
    return entry;
  }

  private String keep(String file, Revision revision) {
    try {
      return archive.keep(revision);
    } catch (IOException e) {
      log.record(Status.WARNING, file, "cannot keep a copy to roll back to: " + e);
      return "";
    }
  }

  private void forgetOldVersions() {
    int limit = keptVersions.getAsInt();
    Map<String, Set<String>> kept = new HashMap<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Deployment old = entries.get(i);
      Set<String> versions = kept.computeIfAbsent(old.subject(), subject -> new HashSet<>());
      if (old.isRestorable() && versions.size() < limit) {
        versions.add(old.revision());
      } else if (old.isRestorable() && !versions.contains(old.revision())) {
        entries.set(i, withoutCopy(old));
      }
    }
  }

  /** However busy one file is, the others keep their state and their last good version. */
  private void forgetOldEntries() {
    int excess = entries.size() - size.getAsInt();
    if (excess > 0) {
      Map<String, Deployment> current = current();
      Map<String, Deployment> lastGood = new HashMap<>();
      entries.stream()
          .filter(entry -> entry.isRestorable() && current.containsKey(entry.file()))
          .forEach(entry -> lastGood.put(entry.file(), entry));
      entries
          .subList(0, excess)
          .removeIf(entry -> !current.containsValue(entry) && !lastGood.containsValue(entry));
    }
  }

  private static Deployment withoutCopy(Deployment old) {
    return new Deployment(
        old.number(), old.time(), old.file(), old.status(), old.detail(), old.subject(), "");
  }

  private static String cut(String detail) {
    return detail.length() > LONGEST_DETAIL ? detail.substring(0, LONGEST_DETAIL) + "…" : detail;
  }
}
