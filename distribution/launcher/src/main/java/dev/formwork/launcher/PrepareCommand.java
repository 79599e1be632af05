package dev.formwork.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import dev.formwork.launcher.spi.Terminal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/**
 * Makes the class-data archive that {@code bin/formwork} gives to the JVM.
 *
 * <p>A second JVM runs the {@link RehearseCommand}, and archives the classes that it has loaded as
 * it exits. The archive takes its place in one step, so that no start ever sees half of one.
 */
@Command(
    name = "prepare",
    description = "Makes this installation start faster on this Java, by archiving its classes.")
final class PrepareCommand implements Callable<Integer> {
  private static final String ARCHIVE = "classes.jsa";
  private static final long PATIENCE_SECONDS = 120;
  private static final Set<String> JVM_VARIABLES =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final Terminal terminal;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Installation installation = Installation.current();
    Path lib = installation.root().resolve("lib");
    Path archive = lib.resolve(ARCHIVE);
    try {
      Path workshop = Files.createTempDirectory(lib, "preparing-");
      try {
        Path made = rehearse(installation, workshop);
        // That is how the script tells which Java the archive is for.
        Files.setLastModifiedTime(made, Files.getLastModifiedTime(Installation.java()));
        try (FileChannel file = FileChannel.open(made)) {
          file.force(true);
        }
        Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Folders.delete(workshop);
      }
    } catch (IOException e) {
      throw new LaunchException("Cannot write " + archive, e);
    }
    terminal.out().println("Wrote " + archive);
    return ExitCode.OK;
  }

  private static Path rehearse(Installation installation, Path workshop)
      throws IOException, InterruptedException {
    Path output = workshop.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(installation.root().resolve("bin/formwork").toString(), "rehearse")
            .directory(workshop.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Map<String, String> environment = builder.environment();
    // Settings must not reach it: they may name a real database.
    environment.keySet().removeIf(n -> n.startsWith("FORMWORK_") || JVM_VARIABLES.contains(n));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", "-Xmx512m -XX:ArchiveClassesAtExit=" + ARCHIVE);
    Process process = builder.start();
    try {
      boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
      Path made = workshop.resolve(ARCHIVE);
      if (ended && process.exitValue() == 0 && Files.exists(made)) {
        return made;
      }
      throw new LaunchException(
          "This Java did not archive the classes, so Formwork will start more slowly. "
              + new String(Files.readAllBytes(output), UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }
}
