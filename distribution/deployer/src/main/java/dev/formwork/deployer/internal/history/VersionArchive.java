package dev.formwork.deployer.internal.history;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.formwork.deployer.internal.journal.Revision;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Versions that worked, each a zip file that is named after its content. */
final class VersionArchive {
  private static final String SUFFIX = ".zip";
  private static final String ABSENT = "absent";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Path versions;
  private final Path displaced;
  private final Path deploy;

  VersionArchive(Path folder, Path deploy) {
    versions = folder.resolve("versions");
    displaced = folder.resolve("displaced");
    this.deploy = deploy;
  }

  /** Keeps a version, and returns its fingerprint. */
  String keep(Revision revision) throws IOException {
    Path draft = Files.createDirectories(versions).resolve("draft");
    MessageDigest digest = sha256();
    try (var out = new BufferedOutputStream(Files.newOutputStream(draft));
        var zip = new ZipOutputStream(new DigestOutputStream(out, digest))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (String path : new TreeSet<>(revision.absent())) {
        ZipEntry entry = entry(path);
        entry.setComment(ABSENT);
        zip.putNextEntry(entry);
      }
      for (Map.Entry<String, Revision.Content> file : new TreeMap<>(revision.files()).entrySet()) {
        zip.putNextEntry(entry(file.getKey()));
        try (InputStream content = file.getValue().open()) {
          content.transferTo(zip);
        }
      }
    }
    String fingerprint = HexFormat.of().formatHex(digest.digest(), 0, 8);
    Files.move(draft, versions.resolve(fingerprint + SUFFIX), ATOMIC_MOVE);
    return fingerprint;
  }

  /** Writes a version's files into the deploy folder, each in one step. */
  void restore(String fingerprint) throws IOException {
    try (var zip = new ZipFile(versions.resolve(fingerprint + SUFFIX).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (ABSENT.equals(entry.getComment())) {
          remove(entry.getName());
          continue;
        }
        Path target = save(entry.getName());
        Path draft = Files.createDirectories(target.getParent()).resolve(".rollback");
        try (InputStream content = zip.getInputStream(entry)) {
          Files.copy(content, draft, REPLACE_EXISTING);
        }
        Files.move(draft, target, ATOMIC_MOVE);
      }
    }
  }

  /** Takes a file out of the deploy folder. */
  void remove(String path) throws IOException {
    Files.deleteIfExists(save(path));
  }

  boolean isInFolder(String path) {
    return Files.isRegularFile(deploy.resolve(path));
  }

  void retainOnly(Set<String> fingerprints) throws IOException {
    try (DirectoryStream<Path> zips = Files.newDirectoryStream(Files.createDirectories(versions))) {
      for (Path zip : zips) {
        if (!fingerprints.contains(zip.getFileName().toString().replace(SUFFIX, ""))) {
          Files.deleteIfExists(zip);
        }
      }
    }
  }

  /** What a rollback displaces may be somebody's only copy of an edit that does not work yet. */
  private Path save(String path) throws IOException {
    Path file = deploy.resolve(path).normalize();
    if (!file.startsWith(deploy.normalize())) {
      throw new IOException(path + " is outside the deploy folder");
    }
    if (Files.isRegularFile(file)) {
      Path copy = displaced.resolve(path);
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, REPLACE_EXISTING);
    }
    return file;
  }

  private static ZipEntry entry(String path) {
    var entry = new ZipEntry(path);
    entry.setTimeLocal(NO_TIME);
    return entry;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java has SHA-256", e);
    }
  }
}
