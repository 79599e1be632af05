package dev.formwork.runtime.internal.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every rule name that has ever been in force, so that a rule which is missing after a restart
 * still fails closed. The file holds a name a line; deleting a line retires that rule for good.
 * Handlers, and other plugins that a template names, are there with their kind, as in {@code
 * filter:shout}.
 */
public final class OfferedRules {
  private static final Logger LOG = LoggerFactory.getLogger(OfferedRules.class);
  private static final String FILE = "offered-rules.txt";

  private final Set<String> names = new TreeSet<>();
  private final @Nullable Path file;
  private boolean unsaved;

  private OfferedRules(@Nullable Path file) {
    this.file = file;
  }

  /** Names that are forgotten when the program ends. */
  public static OfferedRules inMemory() {
    return new OfferedRules(null);
  }

  /**
   * Names that are kept in a folder.
   *
   * @throws UncheckedIOException if the file cannot be read; to go on would be to fail open
   */
  public static OfferedRules in(Path folder) {
    Path file = folder.resolve(FILE);
    OfferedRules rules = new OfferedRules(file);
    if (Files.exists(file)) {
      try {
        new String(Files.readAllBytes(file), UTF_8)
            .lines()
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .forEach(rules.names::add);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
      }
    }
    return rules;
  }

  /** Adds to the names, and returns them all. */
  synchronized Set<String> remember(Collection<String> offered) {
    unsaved |= names.addAll(offered);
    if (unsaved && file != null) {
      save(file);
    }
    return Set.copyOf(names);
  }

  private void save(Path target) {
    Path next = target.resolveSibling(FILE + ".new");
    try {
      Files.createDirectories(target.toAbsolutePath().getParent());
      Files.writeString(
          next,
          String.join("\n", names) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
      unsaved = false;
    } catch (IOException e) {
      LOG.warn("Cannot write {}; trying again when plugins next change: {}", target, e.toString());
    }
  }
}
