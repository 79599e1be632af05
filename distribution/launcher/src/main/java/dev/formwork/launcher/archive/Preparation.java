package dev.formwork.launcher.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Makes a {@link ClassArchive}: a second JVM runs {@code formwork rehearse}, and archives the
 * classes that it has loaded as it exits.
 *
 * <p>A lock lets one process at a time do this. The second JVM writes only into a workshop folder
 * beside the archive. If this process is told to stop, it ends that JVM and removes the workshop.
 * If it is killed, that JVM ends by itself in seconds, and the next preparation clears up.
 */
public final class Preparation {
  private static final String MADE = "made.jsa";
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Duration CLEARING_UP = Duration.ofSeconds(5);
  private static final Path NICE = Path.of("/usr/bin/nice");
  private static final Set<String> JVM_VARIABLES =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final Installation installation;
  private final ClassArchive archive;

  /** Prepares this installation for the running Java. */
  public Preparation(Installation installation, ClassArchive archive) {
    this.installation = installation;
    this.archive = archive;
  }

  /**
   * Makes the archive anew, after any other process that is at it.
   *
   * @throws LaunchException if it cannot be made or written
   */
  public void run() {
    try (FileChannel lock = openLock()) {
      lock.lock();
      make(List.of());
    } catch (IOException e) {
      throw new LaunchException("Cannot write " + archive.file(), e);
    }
  }

  /** Makes the archive at a low priority, unless another process is at it or has been. */
  void runIfUntried() throws IOException {
    try (FileChannel lock = openLock()) {
      if (lock.tryLock() != null && archive.isUntried()) {
        make(Files.isExecutable(NICE) ? List.of(NICE.toString(), "-n", "5") : List.of());
      }
    }
  }

  private FileChannel openLock() throws IOException {
    Path folder = Files.createDirectories(archive.folder());
    return FileChannel.open(folder.resolve("classes.lock"), CREATE, WRITE);
  }

  @SuppressWarnings("try") // The guard works by being open.
  private void make(List<String> prefix) throws IOException {
    Path workshop = archive.folder().resolve("preparing");
    if (Files.exists(workshop)) {
      Folders.delete(workshop);
    }
    ExitGuard guard = new ExitGuard(CLEARING_UP);
    try (guard) {
      // A killed process's JVM may still be running, and must not write into this one's folder.
      Path bench = Files.createTempDirectory(Files.createDirectory(workshop), "run-");
      try {
        rehearse(prefix, bench);
      } catch (InterruptedException e) {
        // The process is stopping, which says nothing about this Java: the next start tries again.
        Thread.currentThread().interrupt();
        throw new LaunchException("Stopped before the classes were archived.");
      } finally {
        Folders.delete(workshop);
      }
    }
  }

  private void rehearse(List<String> prefix, Path bench) throws IOException, InterruptedException {
    Path output = bench.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command(prefix, bench))
            .directory(bench.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    // Settings must not reach it: they may name a real database.
    builder.environment().keySet().removeIf(n -> n.startsWith("FORMWORK_"));
    builder.environment().keySet().removeAll(JVM_VARIABLES);
    Process process = builder.start();
    try {
      process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } finally {
      process.destroyForcibly().onExit().join();
    }
    if (process.exitValue() == 0 && Files.exists(bench.resolve(MADE))) {
      archive.replaceWith(bench.resolve(MADE));
      return;
    }
    String reason =
        "This Java did not archive the classes, so Formwork will start more slowly. "
            + new String(Files.readAllBytes(output), UTF_8);
    if (!wasToldToStop(process)) {
      archive.recordFailure(reason);
    }
    throw new LaunchException(reason);
  }

  /**
   * A signal says nothing about this Java. Ctrl-C reaches both JVMs, of which the second may be the
   * quicker to end, and on a busy machine patience may run out.
   */
  private static boolean wasToldToStop(Process process) {
    return Set.of(129, 130, 137, 143).contains(process.exitValue());
  }

  private List<String> command(List<String> prefix, Path bench) {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + installation.root().resolve("lib/jvm.options"),
            "-XX:TieredStopAtLevel=1",
            "-Xmx512m",
            "-XX:ArchiveClassesAtExit=" + MADE,
            "-Djava.io.tmpdir=" + bench,
            "-Dformwork.installation=" + installation.root(),
            "-cp",
            System.getProperty("java.class.path"),
            "dev.formwork.launcher.Main",
            "rehearse"));
    return command;
  }
}
