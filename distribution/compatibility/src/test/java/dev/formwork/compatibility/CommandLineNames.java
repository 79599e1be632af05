package dev.formwork.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands and options that the launcher's help lists, such as {@code serve --port}. */
final class CommandLineNames {
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ");
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+)");

  private CommandLineNames() {}

  static Stream<String> of(Path launcher) throws IOException, InterruptedException {
    String overview = outputOf(start(launcher.toString(), "--help"));
    Map<String, Process> helps = new LinkedHashMap<>();
    for (String command : COMMAND.matcher(overview).results().map(m -> m.group(1)).toList()) {
      helps.put(command, start(launcher.toString(), command, "--help"));
    }
    Stream.Builder<String> names = Stream.builder();
    optionsIn(overview).forEach(names);
    for (Map.Entry<String, Process> help : helps.entrySet()) {
      names.add(help.getKey());
      optionsIn(outputOf(help.getValue()))
          .forEach(option -> names.add(help.getKey() + " " + option));
    }
    return names.build();
  }

  private static Stream<String> optionsIn(String help) {
    return OPTION
        .matcher(help)
        .results()
        .flatMap(line -> Stream.concat(Stream.ofNullable(line.group(1)), Stream.of(line.group(2))));
  }

  private static Process start(String... command) throws IOException {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("FORMWORK_PREPARE", "false");
    return builder.start();
  }

  private static String outputOf(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("The launcher gave no help: " + output);
    }
    return output;
  }
}
