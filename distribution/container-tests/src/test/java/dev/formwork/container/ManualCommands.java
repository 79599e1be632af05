package dev.formwork.container;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.container.manual.Block;
import dev.formwork.container.manual.Page;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Follows the manual as a reader does: saves its files, and types its commands into a shell. */
final class ManualCommands {
  private final Server server;

  ManualCommands(Server server) {
    this.server = server;
  }

  /** Follows a page in the server's home. A command must print what is shown, or else succeed. */
  void follow(Page page) throws IOException {
    List<Block> blocks = page.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (block.value("file").isPresent()) {
        save(block, block.value("file").get());
      } else if (block.is("sh") && i + 1 < blocks.size() && blocks.get(i + 1).has("output")) {
        assertPrints(block, blocks.get(++i));
      } else if (block.is("sh")) {
        run(server.home(), block.text());
      } else {
        assertThat(block.has("output")).as("%s is the output of no command", block).isFalse();
      }
    }
  }

  /** Runs commands that must succeed, in a folder that is also the user's home. */
  void run(Path folder, String commands) {
    try (Run shell = start(folder, commands)) {
      assertThat(shell.status()).as("%s%n%s%s", commands, shell.out(), shell.err()).isZero();
    }
  }

  private void save(Block block, String file) throws IOException {
    int logged = server.log().length();
    block.writeTo(server.home().resolve(file));
    if (file.startsWith("deploy/")) {
      String deployed = "Deployed " + file.replaceAll("^deploy/|\\.\\w+$", "");
      server.await(block + " is deployed", () -> server.log().indexOf(deployed, logged) >= 0);
    }
  }

  private void assertPrints(Block commands, Block output) {
    String shown =
        Arrays.stream(withoutSpace(output.text()).split("…", -1))
            .map(Pattern::quote)
            .collect(joining(".*"));
    try (Run shell = start(server.home(), commands.text())) {
      int status = shell.status();
      assertThat(withoutSpace(shell.out()))
          .withFailMessage(
              "%s ended with %d, and printed:%n%s%s", commands, status, shell.out(), shell.err())
          .matches(shown);
    }
  }

  private Run start(Path folder, String commands) {
    String path = Run.DISTRIBUTION.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    String script = commands.replace("127.0.0.1:8080", server.uri("/").getAuthority());
    try {
      // A file, since arguments are encoded as the locale says.
      Path file = Files.writeString(server.home().resolve("commands.sh"), "cd\n" + script);
      return Run.script(
          Path.of("sh"),
          Map.of("HOME", folder.toString(), "PATH", path, "no_proxy", "127.0.0.1"),
          "-e",
          file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String withoutSpace(String text) {
    return text.replaceAll("\\s", "");
  }
}
