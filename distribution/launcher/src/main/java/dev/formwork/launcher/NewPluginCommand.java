package dev.formwork.launcher;

import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.scaffold.PluginProject;
import dev.formwork.launcher.scaffold.RuleName;
import dev.formwork.launcher.spi.Terminal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new-plugin",
    description = "Writes a Maven project for a rule bundle, with a test.")
final class NewPluginCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME",
      description = "The rule's attribute and the project's folder, such as order-code.")
  private String name = "";

  @Option(
      names = "--in",
      paramLabel = "DIR",
      description = "Where to make the project's folder. The default is the current folder.")
  private Path parent = Path.of("");

  NewPluginCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    RuleName rule;
    try {
      rule = RuleName.parse(name);
    } catch (IllegalArgumentException e) {
      String hint = name.contains("/") ? " Use --in DIR to choose where the project goes." : "";
      terminal.complain(e.getMessage() + "." + hint);
      return ExitCode.USAGE;
    }
    Path folder = parent.resolve(rule.attribute());
    new PluginProject(rule, Installation.current()).writeTo(folder);
    terminal
        .out()
        .printf(
            """
            Wrote the project %1$s. In that folder:

              mvn package    tests the rule and builds target/%2$s.jar

            Copy that jar and %2$s.html into a home's deploy folder, and open /forms/%2$s.
            """,
            folder, rule.attribute());
    return ExitCode.OK;
  }
}
