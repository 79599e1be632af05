package dev.formwork.launcher.container;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What {@link Files} does for one file, for a folder of them. */
public final class Folders {
  private Folders() {}

  /** The plain files directly in a folder whose names match a glob, by name. */
  public static List<Path> filesIn(Path folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(files::add);
    }
    return files.stream().filter(Files::isRegularFile).sorted().toList();
  }

  /** Copies files into a folder, with their times. */
  static void copy(List<Path> files, Path folder) throws IOException {
    for (Path file : files) {
      copy(file, folder.resolve(file.getFileName()));
    }
  }

  /** Copies a file with its times. Its owner can change the copy, even of a read-only file. */
  public static void copy(Path file, Path target) throws IOException {
    Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES).toFile().setWritable(true);
  }

  /** Deletes a folder with all that is in it. Links are removed, not followed. */
  public static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
