package dev.formwork.runtime.internal.config;

import dev.formwork.internal.text.PropertiesText;
import dev.formwork.template.SourceText;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads {@code etc/PID.properties}. What cannot be read keeps the values that it last had. */
final class EtcFolder {
  static final String SUFFIX = ".properties";
  private static final String UNREADABLE = "Cannot read ";

  private final Path folder;
  private final Consumer<String> complaints;
  private Map<String, Map<String, String>> last = Map.of();
  private Set<String> said = Set.of();

  EtcFolder(Path folder, Consumer<String> complaints) {
    this.folder = folder;
    this.complaints = complaints;
  }

  /** The keys and values of each PID. */
  Map<String, Map<String, String>> read() {
    Set<String> trouble = new LinkedHashSet<>();
    look(trouble);
    return report(trouble);
  }

  /**
   * Like {@link #read}, at a start. There are no earlier values then, and the defaults might mean
   * another database.
   *
   * @throws IllegalArgumentException if one of Formwork's own files cannot be read
   */
  Map<String, Map<String, String>> readFirst() {
    Set<String> trouble = new LinkedHashSet<>();
    look(trouble);
    for (String line : trouble) {
      if (line.startsWith(UNREADABLE + "etc/formwork.")) {
        throw new IllegalArgumentException(line);
      }
    }
    return report(trouble);
  }

  private void look(Set<String> trouble) {
    try {
      last = Files.isDirectory(folder) ? readAll(trouble) : Map.of();
    } catch (IOException | DirectoryIteratorException e) {
      trouble.add(UNREADABLE + folder + ": " + e);
    }
  }

  private Map<String, Map<String, String>> report(Set<String> trouble) {
    trouble.stream().filter(line -> !said.contains(line)).forEach(complaints);
    said = trouble;
    return last;
  }

  private Map<String, Map<String, String>> readAll(Set<String> trouble) throws IOException {
    Map<String, Map<String, String>> all = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.#~]*")) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.endsWith(SUFFIX)) {
          String pid = name.substring(0, name.length() - SUFFIX.length());
          all.put(pid, valuesIn(file, pid, trouble).orElse(last.getOrDefault(pid, Map.of())));
        } else if (name.toLowerCase(Locale.ROOT).matches(".*\\.properties(\\.txt)?")) {
          trouble.add("etc/" + name + " is ignored, since its name does not end in " + SUFFIX);
        }
      }
    }
    return all;
  }

  /** A key may be written in full, with its PID in front. */
  private static Optional<Map<String, String>> valuesIn(
      Path file, String pid, Set<String> trouble) {
    String name = "etc/" + pid + SUFFIX;
    PropertiesText text;
    try {
      text = PropertiesText.parse(name, SourceText.read(file));
    } catch (IOException e) {
      trouble.add(UNREADABLE + name + ": " + SourceText.explain(e));
      return Optional.empty();
    }
    text.errors().forEach(error -> trouble.add(UNREADABLE + error));
    trouble.addAll(text.warnings());
    Map<String, String> values = new HashMap<>();
    for (PropertiesText.Entry entry : text.entries()) {
      String key = entry.key();
      String brief = key.startsWith(pid + ".") ? key.substring(pid.length() + 1) : key;
      values.put(brief, entry.value().strip());
    }
    return text.errors().isEmpty() ? Optional.of(values) : Optional.empty();
  }
}
