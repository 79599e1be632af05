package dev.formwork.store.internal;

import dev.formwork.runtime.store.StoreException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;

/**
 * SQLite's native code, unpacked once for a home.
 *
 * <p>Left alone, the driver unpacks its library under a new name in every process, which is slow,
 * and a killed process leaves its copy behind. So it unpacks into a folder of ours, where one copy
 * is kept for the next start and all else is cleared away. If the kept copy does not load, the
 * driver unpacks a new one, which then takes its place.
 *
 * <p>The driver can only be told through system properties; an operator's own setting stands.
 */
final class NativeLibrary {
  private static final String UNPACK_INTO = "org.sqlite.tmpdir";
  private static final String FOLDER = "org.sqlite.lib.path";
  private static final String NAME = "org.sqlite.lib.name";

  private NativeLibrary() {}

  /** Loads the library, unless this process has done so already. */
  static synchronized void load(Path folder) throws IOException {
    if (System.getProperty(UNPACK_INTO) != null
        || System.getProperty(FOLDER) != null
        || System.getProperty(NAME) != null) {
      return;
    }
    Files.createDirectories(folder);
    Path kept = folder.resolve(keptName());
    for (Path leftover : filesIn(folder, "*")) {
      if (!leftover.equals(kept)) {
        // Windows will not delete a library that is in use; it goes at a later start.
        boolean unused = leftover.toFile().delete();
      }
    }
    if (Files.exists(kept) && loads(kept, folder)) {
      return;
    }
    initialize(folder, Map.of(UNPACK_INTO, folder.toString()));
    for (Path unpacked : filesIn(folder, "sqlite-*" + System.mapLibraryName("sqlitejdbc"))) {
      keep(unpacked, kept);
    }
  }

  /** Another driver, or the same home on another kind of machine, needs another library. */
  private static String keptName() {
    String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
    return System.mapLibraryName(
        "sqlite-" + SQLiteJDBCLoader.getVersion() + "-" + platform.replace(' ', '-'));
  }

  private static boolean loads(Path kept, Path folder) {
    try {
      initialize(
          folder,
          Map.of(UNPACK_INTO, folder.toString(), FOLDER, folder.toString(), NAME, keptName()));
      return true;
    } catch (StoreException e) {
      LoggerFactory.getLogger(NativeLibrary.class).warn("Replacing {}, which did not load", kept);
      return false;
    }
  }

  private static void initialize(Path folder, Map<String, String> properties) {
    properties.forEach(System::setProperty);
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new StoreException(
          "cannot load SQLite from %s; if programs may not run from there, name another folder in -D%s"
              .formatted(folder, UNPACK_INTO),
          e);
    } finally {
      properties.keySet().forEach(System::clearProperty);
    }
  }

  /** The copy is whole on disk before it has the name, since half a library can crash the JVM. */
  private static void keep(Path unpacked, Path kept) {
    try {
      try (FileChannel file = FileChannel.open(unpacked, StandardOpenOption.WRITE)) {
        file.force(true);
      }
      Files.move(unpacked, kept, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      LoggerFactory.getLogger(NativeLibrary.class).debug("Could not keep {}", unpacked, e);
    }
  }

  private static List<Path> filesIn(Path folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(files::add);
    }
    return files;
  }
}
