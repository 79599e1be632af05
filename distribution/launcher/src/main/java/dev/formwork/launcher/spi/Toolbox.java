package dev.formwork.launcher.spi;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service behind the commands that do one job inside the container and end.
 *
 * <p>The launcher owns a command's syntax, so that help and usage errors need no container. It then
 * calls the method of the same name here, which returns the exit status. A new command is one
 * method here and one subclass of the launcher's {@code ToolCommand}.
 */
@ProviderType
public interface Toolbox {
  /** Reports what the templates in these files and folders lack, and what looks wrong in them. */
  int check(List<Path> paths, boolean json, Terminal terminal);

  /** Plays the scenarios in these files and reports how they differ from what they expect. */
  int test(List<Path> files, Terminal terminal);

  /** Plays the scenarios in these files and prints what happened, a line of JSON for each. */
  int replay(List<Path> files, Terminal terminal);

  /** Times {@code repeat} rounds of each scenario in these files, and reports what they cost. */
  int profile(List<Path> files, int repeat, boolean json, Terminal terminal);
}
