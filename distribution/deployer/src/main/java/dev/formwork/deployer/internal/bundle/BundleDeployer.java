package dev.formwork.deployer.internal.bundle;

import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.deployer.internal.folder.FolderListener;
import dev.formwork.deployer.internal.folder.LastGood;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import dev.formwork.runtime.module.Home;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Runs, for each symbolic name, the most wanted jar that works.
 *
 * <p>Changes to files only change the {@link JarCandidates}. Then every jar that is more wanted
 * than the one {@link RunningJars} is tried, over and over until a round changes nothing. That one
 * loop covers every case. A jar that lacks a library stays a candidate, and gets in when the
 * library has. A broken jar is rejected, which after a restart leaves its last good version as the
 * most wanted. A jar whose file has gone is stopped last, when no successor has displaced it, so
 * that replacing {@code rule-1.jar} by {@code rule-2.jar} leaves no gap.
 *
 * <p>Jars are tried alone, so that one cannot spoil another's chance. Those left over are tried
 * together, since they may need each other.
 */
public final class BundleDeployer implements FolderListener {
  private final Path folder;
  private final RunningJars running;
  private final Journal journal;
  private final LastGood lastGood;
  private final JarCandidates candidates;

  /** Why jars failed in the present round; reported at its end, if they have not got in by then. */
  private final Map<Jar, JarFailure> failures = new LinkedHashMap<>();

  /** What was last said of each jar that is held back, so as not to say it in every round. */
  private final Map<Jar, String> said = new HashMap<>();

  @Inject
  BundleDeployer(Home home, RunningJars running, Journal journal) {
    this.running = running;
    this.journal = journal;
    folder = home.deploy();
    lastGood = new LastGood(home.data().resolve("deployed/bundles"), journal);
    candidates = new JarCandidates(home.data().resolve("staging"), lastGood);
  }

  /** Hooks into the framework. */
  public void open() {
    running.open();
  }

  /** Lets go of the framework. What has been deployed keeps running. */
  public void close() {
    running.close();
  }

  @Override
  public boolean accepts(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  @Override
  public void found(Set<String> files) {
    running.dismissLeftovers();
    lastGood.retainOnly(files);
    for (String file : files) {
      try {
        candidates.recall(file);
      } catch (IOException | Jar.Unusable e) {
        journal.record(Status.WARNING, file, "its last good version is lost: " + e.getMessage());
      }
    }
    changed(new Changes(files, Set.of()));
  }

  @Override
  public void changed(Changes changes) {
    Map<String, JarFailure> unusable = new LinkedHashMap<>();
    List<Jar> fallbacks = running.jars().stream().filter(candidates::isFallback).toList();
    changes.removed().forEach(candidates::withdraw);
    for (String file : changes.written()) {
      try {
        candidates.take(folder.resolve(file));
      } catch (Jar.Unusable e) {
        unusable.put(file, e.failure());
      } catch (IOException e) {
        unusable.put(file, JarFailure.hopeless("it cannot be copied: " + e));
      }
    }
    failures.clear();
    boolean moved;
    do {
      moved = advance() || removeWithdrawn();
    } while (moved);
    running.jars().stream()
        .filter(jar -> fallbacks.contains(jar) && !candidates.isFallback(jar))
        .forEach(jar -> reportDeployed(jar, "the bundle " + jar.identity() + ", which still runs"));
    unusable.forEach(this::reportUnusable);
    reportHeldBack();
    try {
      candidates.tidy();
    } catch (IOException e) {
      journal.record(Status.WARNING, "data/staging", "cannot delete old copies: " + e);
    }
  }

  /** Tries every name's first choice, then its second, and so on, until something gives. */
  private boolean advance() {
    List<List<Jar>> contenders = contenders();
    int deepest = contenders.stream().mapToInt(List::size).max().orElse(0);
    for (int choice = 0; choice < deepest; choice++) {
      List<Jar> jars = new ArrayList<>();
      for (List<Jar> rivals : contenders) {
        jars.add(rivals.get(Math.min(choice, rivals.size() - 1)));
      }
      // Libraries first: fewer attempts fail, and optional imports find their packages.
      jars.sort(Comparator.comparing(jar -> !jar.exports()));
      if (tryEach(jars) || tryTogether(jars)) {
        return true;
      }
    }
    return false;
  }

  /** For each name, the jars that are more wanted than the one that runs. */
  private List<List<Jar>> contenders() {
    List<Jar> inForce = running.jars();
    return candidates.preferences().stream()
        .map(rivals -> rivals.stream().takeWhile(jar -> !inForce.contains(jar)).toList())
        .filter(rivals -> !rivals.isEmpty())
        .toList();
  }

  private boolean tryEach(List<Jar> jars) {
    boolean moved = false;
    for (Jar jar : jars) {
      if (candidates.holds(jar)) {
        moved |= attempt(List.of(jar)).isEmpty() || !candidates.holds(jar);
      }
    }
    return moved;
  }

  private boolean tryTogether(List<Jar> jars) {
    List<Jar> group = new ArrayList<>(jars);
    while (group.size() > 1) {
      Set<Jar> atFault = attempt(group);
      if (atFault.isEmpty() || !atFault.stream().allMatch(candidates::holds)) {
        return true;
      }
      group.removeAll(atFault);
    }
    return false;
  }

  /** Puts jars into force, or returns those that are at fault. */
  private Set<Jar> attempt(List<Jar> jars) {
    Map<Jar, String> news = new LinkedHashMap<>();
    for (Jar jar : jars) {
      String replaced =
          running.predecessorOf(jar).map(old -> ", in place of " + old.identity()).orElse("");
      String what = candidates.isFallback(jar) ? "its last good version, " : "the bundle ";
      news.put(jar, what + jar.identity() + replaced);
    }
    Map<Jar, JarFailure> faults = running.admit(jars, candidates::holds);
    faults.forEach(
        (jar, failure) -> {
          failures.put(jar, failure);
          if (!failure.isCurable()) {
            candidates.reject(jar);
            journal.record(Status.REFUSED, jar.file(), failure.reason() + consequence(jar));
          }
        });
    if (faults.isEmpty()) {
      jars.forEach(candidates::prove);
      news.forEach(this::reportDeployed);
    }
    return faults.keySet();
  }

  private boolean removeWithdrawn() {
    List<Jar> withdrawn = running.jars().stream().filter(jar -> !candidates.holds(jar)).toList();
    if (withdrawn.isEmpty()) {
      return false;
    }
    running.remove(withdrawn);
    withdrawn.forEach(
        jar -> journal.record(Status.REMOVED, jar.file(), "the bundle " + jar.identity()));
    return true;
  }

  private void reportDeployed(Jar jar, String detail) {
    Map<String, Revision.Content> files =
        Map.of(jar.file(), () -> Files.newInputStream(jar.copy()));
    journal.deployed(jar.file(), detail, new Revision(jar.symbolicName(), files, Set.of()));
  }

  private void reportUnusable(String file, JarFailure failure) {
    Optional<Jar> old = running.jars().stream().filter(jar -> jar.file().equals(file)).findFirst();
    journal.record(
        failure.isCurable() ? Status.WAITING : Status.REFUSED,
        file,
        failure.reason() + keepsRunning(old));
  }

  private void reportHeldBack() {
    List<Jar> inForce = running.jars();
    Map<Jar, String> held = new LinkedHashMap<>();
    for (List<Jar> rivals : candidates.preferences()) {
      Jar winner = null;
      for (Jar jar : rivals) {
        JarFailure failure = failures.get(jar);
        if (inForce.contains(jar)) {
          winner = jar;
        } else if (winner != null) {
          held.put(
              jar,
              "%s holds the same bundle, %s, and is newer; remove that file to run this one"
                  .formatted(winner.file(), winner.identity()));
        } else if (failure != null) {
          held.put(jar, failure.reason() + consequence(jar));
        }
      }
    }
    held.forEach(
        (jar, reason) -> {
          if (!reason.equals(said.get(jar))) {
            journal.record(Status.WAITING, jar.file(), reason);
          }
        });
    said.clear();
    said.putAll(held);
  }

  private String consequence(Jar jar) {
    return keepsRunning(running.predecessorOf(jar));
  }

  private static String keepsRunning(Optional<Jar> old) {
    return old.map(jar -> "; " + jar.identity() + " keeps running").orElse("");
  }
}
