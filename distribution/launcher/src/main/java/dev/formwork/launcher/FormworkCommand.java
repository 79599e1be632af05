package dev.formwork.launcher;

import dev.formwork.launcher.container.BackgroundTask;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.LaunchException;
import dev.formwork.launcher.spi.Terminal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code formwork} command: picks a subcommand, and turns its failure into one line. */
@Command(
    name = "formwork",
    description = "Runs AngularJS form templates on the JVM. With no command, it serves them.",
    mixinStandardHelpOptions = true,
    versionProvider = FormworkCommand.Version.class,
    scope = ScopeType.INHERIT)
final class FormworkCommand {
  private static final Set<String> OWN_OPTIONS = Set.of("-h", "--help", "-V", "--version");

  private FormworkCommand() {}

  /** Runs a command line and returns its exit status. */
  static int run(List<String> arguments, Terminal terminal) {
    List<String> line = withCommand(arguments);
    Map<String, Object> commands = commands(terminal);
    Object named = commands.get(line.get(0));
    boolean needsContainer =
        named instanceof ServeCommand
            || named instanceof SwingCommand
            || named instanceof ToolCommand;
    BackgroundTask preloading =
        BackgroundTask.begin("preload", needsContainer ? Container::preload : () -> {});

    CommandLine formwork = new CommandLine(new FormworkCommand());
    // Reading a command's annotations takes time, and only help and suggestions need them all.
    (named == null ? commands.values() : List.of(named)).forEach(formwork::addSubcommand);
    return formwork
        .setExecutionStrategy(
            parsed -> {
              preloading.requireSuccess();
              return new RunLast().execute(parsed);
            })
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, given) -> misused(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal))
        .execute(line.toArray(String[]::new));
  }

  private static Map<String, Object> commands(Terminal terminal) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("serve", new ServeCommand(terminal));
    commands.put("swing", new SwingCommand(terminal));
    commands.put("shell", new ShellCommand(terminal));
    commands.put("check", new CheckCommand(terminal));
    commands.put("test", new TestCommand(terminal));
    commands.put("replay", new ReplayCommand(terminal));
    commands.put("profile", new ProfileCommand(terminal));
    commands.put("new-plugin", new NewPluginCommand(terminal));
    commands.put("prepare", new PrepareCommand(terminal));
    commands.put("rehearse", new RehearseCommand());
    return commands;
  }

  /** {@code --port 80} means {@code serve --port 80}, and {@code help test} {@code test --help}. */
  private static List<String> withCommand(List<String> arguments) {
    List<String> all = new ArrayList<>(arguments);
    if (all.isEmpty() || (all.get(0).startsWith("-") && !OWN_OPTIONS.contains(all.get(0)))) {
      all.add(0, "serve");
    } else if (all.get(0).equals("help")) {
      all.remove(0);
      all.add("--help");
    }
    return all;
  }

  private static int misused(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    String message = e.getMessage() + ".";
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (command.getParent() == null && !unmatched.isUnknownOption()) {
        message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'.";
      }
      List<String> suggestions = unmatched.getSuggestions();
      if (!suggestions.isEmpty()) {
        message += " Did you mean '" + suggestions.get(0) + "'?";
      }
    }
    terminal.complain(message + " See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failed(Exception e, Terminal terminal) throws Exception {
    if (!(e instanceof LaunchException)) {
      throw e; // A bug, whose stack trace is wanted.
    }
    LoggerFactory.getLogger(FormworkCommand.class).debug("The command failed", e);
    terminal.complain(String.valueOf(e.getMessage()));
    return ExitCode.SOFTWARE;
  }

  /** Reads the version from the launcher's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Formwork " + Version.class.getPackage().getImplementationVersion()};
    }
  }
}
