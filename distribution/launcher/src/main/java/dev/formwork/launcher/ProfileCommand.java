package dev.formwork.launcher;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "profile",
    description = "Times scenarios, and shows their costliest watchers and those that are polled.")
final class ProfileCommand extends ToolCommand {
  private static final int MOST_ROUNDS = 100_000;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A JSON array of scenarios, a folder of such files, or a template whose loading is to be profiled.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print a line of JSON for each scenario.")
  private boolean json;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      defaultValue = "30",
      converter = Rounds.class,
      description = "How many rounds of the steps to time, once warm (default: ${DEFAULT-VALUE}).")
  private int repeat;

  ProfileCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Toolbox toolbox, Terminal terminal) {
    return toolbox.profile(files, repeat, json, terminal);
  }

  /** Reads the number of rounds. */
  static final class Rounds implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int rounds = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (rounds < 1 || rounds > MOST_ROUNDS) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to " + MOST_ROUNDS);
      }
      return rounds;
    }
  }
}
