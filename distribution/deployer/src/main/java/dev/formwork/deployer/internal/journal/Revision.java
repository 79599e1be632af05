package dev.formwork.deployer.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the deploy folder must hold for one version of a form or bundle to run.
 *
 * @param subject what it is a version of, which for a bundle does not depend on the file's name
 * @param files their content by path, readable while the journal is being called
 * @param absent paths at which there must be no file
 */
public record Revision(String subject, Map<String, Content> files, Set<String> absent) {
  /** A file's bytes. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** A version that consists of text files. */
  public static Revision ofTexts(String subject, Map<String, String> texts, Set<String> absent) {
    Map<String, Content> files = new HashMap<>();
    texts.forEach(
        (path, text) -> files.put(path, () -> new ByteArrayInputStream(text.getBytes(UTF_8))));
    return new Revision(subject, files, absent);
  }
}
