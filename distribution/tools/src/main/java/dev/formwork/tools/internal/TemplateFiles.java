package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.template.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The templates in the files and folders that a command was given.
 *
 * @param roots for each template, the folder that it was found under
 * @param complete whether every path gave some
 */
record TemplateFiles(Map<Path, Path> roots, boolean complete) {
  private static final Pattern TEMPLATE = Pattern.compile("(?i).*\\.html?");
  private static final Pattern SKIPPED = Pattern.compile("\\..*|node_modules|bower_components");

  /** Searches the paths. A bad one is reported, and does not keep the others from being checked. */
  static TemplateFiles find(List<Path> paths, Terminal terminal) {
    Map<Path, Path> roots = new LinkedHashMap<>();
    boolean complete = true;
    for (Path given : paths) {
      Path path = given.normalize();
      try {
        if (Files.isDirectory(path)) {
          List<Path> found = search(path);
          if (found.isEmpty()) {
            throw new IOException("the folder holds no *.html or *.htm");
          }
          found.forEach(file -> roots.putIfAbsent(file, path));
        } else if (Files.exists(path)) {
          roots.putIfAbsent(path, folderOf(path));
        } else {
          throw new IOException("there is no such file or folder");
        }
      } catch (IOException e) {
        terminal.complain(given + ": " + SourceText.explain(e));
        complete = false;
      }
    }
    return new TemplateFiles(roots, complete);
  }

  /** Returns a file's folder, which for a bare name is the empty path. */
  static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  private static List<Path> search(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (SKIPPED.matcher(name).matches()) {
          continue;
        }
        if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
          found.addAll(search(entry));
        } else if (TEMPLATE.matcher(name).matches() && Files.isRegularFile(entry)) {
          found.add(entry);
        }
      }
    }
    return found;
  }
}
