package dev.formwork.deployer.internal.bundle;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.formwork.deployer.internal.folder.LastGood;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The jars that could run. For each file these are at most two: its present content while that is
 * unproven, and the last content that worked.
 */
final class JarCandidates {
  private static final Comparator<Jar> BEST_FIRST =
      Comparator.comparing(Jar::version)
          .thenComparing(Jar::modified)
          .thenComparing(Jar::file)
          .reversed();

  private final Path staging;
  private final LastGood lastGood;
  private final Map<String, Jar> unproven = new HashMap<>();
  private final Map<String, Jar> proven = new HashMap<>();

  /** The files whose present content is not what last worked. */
  private final Set<String> overwritten = new HashSet<>();

  private long copies;

  JarCandidates(Path staging, LastGood lastGood) {
    this.staging = staging;
    this.lastGood = lastGood;
  }

  /** Takes up what last worked under a file's name before a restart. */
  void recall(String file) throws IOException, Jar.Unusable {
    Optional<Path> kept = lastGood.find(file);
    if (kept.isPresent()) {
      proven.put(file, Jar.check(file, copyOf(kept.get()), Files.getLastModifiedTime(kept.get())));
    }
  }

  /** Takes up a file's present content, unless that is just what last worked. */
  void take(Path source) throws IOException, Jar.Unusable {
    String file = source.getFileName().toString();
    unproven.remove(file);
    overwritten.add(file);
    FileTime modified = Files.getLastModifiedTime(source);
    Path copy = copyOf(source);
    Jar good = proven.get(file);
    if (good != null && Files.mismatch(good.copy(), copy) < 0) {
      overwritten.remove(file);
    } else {
      unproven.put(file, Jar.check(file, copy, modified));
    }
  }

  /** Notes that a jar works. */
  void prove(Jar jar) {
    if (unproven.remove(jar.file(), jar)) {
      proven.put(jar.file(), jar);
      overwritten.remove(jar.file());
      lastGood.keep(jar.file(), out -> Files.copy(jar.copy(), out));
    }
  }

  /** Gives up on a jar until its file is written again. */
  void reject(Jar jar) {
    unproven.remove(jar.file(), jar);
    proven.remove(jar.file(), jar);
  }

  /** Forgets a file that has gone. */
  void withdraw(String file) {
    unproven.remove(file);
    proven.remove(file);
    overwritten.remove(file);
    lastGood.forget(file);
  }

  /** Whether a jar is only what its file used to hold. */
  boolean isFallback(Jar jar) {
    return overwritten.contains(jar.file()) && jar.equals(proven.get(jar.file()));
  }

  boolean holds(Jar jar) {
    return jar.equals(unproven.get(jar.file())) || jar.equals(proven.get(jar.file()));
  }

  /**
   * For each symbolic name, its jars from most wanted to least. Between files the highest version
   * leads; but a file's present content always precedes its past, so overwriting can downgrade.
   */
  Collection<List<Jar>> preferences() {
    Map<String, List<Jar>> byName = new TreeMap<>();
    for (Jar jar : all().stream().sorted(BEST_FIRST).toList()) {
      List<Jar> rivals = byName.computeIfAbsent(jar.symbolicName(), name -> new ArrayList<>());
      int past = rivals.indexOf(proven.get(jar.file()));
      rivals.add(past < 0 ? rivals.size() : past, jar);
    }
    return byName.values();
  }

  /** Deletes the copies of jars that are no longer candidates. */
  void tidy() throws IOException {
    Set<Path> wanted = new HashSet<>();
    all().forEach(jar -> wanted.add(jar.copy()));
    Files.createDirectories(staging);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(staging)) {
      for (Path file : files) {
        if (!wanted.contains(file)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private List<Jar> all() {
    List<Jar> jars = new ArrayList<>(unproven.values());
    jars.addAll(proven.values());
    return jars;
  }

  private Path copyOf(Path source) throws IOException {
    Path copy = Files.createDirectories(staging).resolve(++copies + ".jar");
    try (InputStream content = Files.newInputStream(source)) {
      Files.copy(content, copy, REPLACE_EXISTING);
    }
    return copy;
  }
}
