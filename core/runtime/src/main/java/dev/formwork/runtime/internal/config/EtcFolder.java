package dev.formwork.runtime.internal.config;

import dev.formwork.template.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;

/** Reads {@code etc/PID.properties}. What cannot be read keeps the values that it last had. */
final class EtcFolder {
  static final String SUFFIX = ".properties";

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
    Set<String> trouble = new HashSet<>();
    try {
      last = Files.isDirectory(folder) ? readAll(trouble) : Map.of();
    } catch (IOException | DirectoryIteratorException e) {
      trouble.add("Cannot read " + folder + ": " + e);
    }
    trouble.stream().filter(line -> !said.contains(line)).forEach(complaints);
    said = trouble;
    return last;
  }

  private Map<String, Map<String, String>> readAll(Set<String> trouble) throws IOException {
    Map<String, Map<String, String>> all = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.#~]*" + SUFFIX)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        String pid = name.substring(0, name.length() - SUFFIX.length());
        all.put(pid, last.getOrDefault(pid, Map.of()));
        try {
          all.put(pid, parse(pid, SourceText.read(file)));
        } catch (IOException e) {
          trouble.add("Cannot read etc/" + name + ": " + SourceText.explain(e));
        } catch (IllegalArgumentException e) {
          trouble.add(
              "Cannot read etc/" + name + ": a \\u lacks its four digits; write \\ as \\\\");
        }
      }
    }
    return all;
  }

  /** A key may be written in full, with its PID in front. */
  private static Map<String, String> parse(String pid, String text) throws IOException {
    var properties = new Properties();
    properties.load(new StringReader(text));
    Map<String, String> values = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      String brief = key.startsWith(pid + ".") ? key.substring(pid.length() + 1) : key;
      values.put(brief, properties.getProperty(key).strip());
    }
    return values;
  }
}
