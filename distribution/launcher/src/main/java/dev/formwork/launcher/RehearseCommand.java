package dev.formwork.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/**
 * Does with the examples what users do in their first seconds, so that a class archive can hold the
 * classes that this takes.
 */
@Command(name = "rehearse", hidden = true)
final class RehearseCommand implements Callable<Integer> {
  private static final Map<String, String> SETTINGS =
      Map.of("formwork.host", "127.0.0.1", "formwork.port", "0", "formwork.store.url", "");

  @Override
  public Integer call() throws InterruptedException {
    Installation installation = Installation.current();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal silent = new Terminal(nowhere, nowhere);
    FormworkCommand.run(List.of("--help"), silent);
    Home home = Home.temporaryWithExamples(installation);
    try (Container container = Container.boot(installation, home, SETTINGS)) {
      visit(ServeCommand.serve(container), Folders.filesIn(home.deploy(), "*.html"));
      container.start(BundleGroup.TOOLS);
      Toolbox tools = container.service(Toolbox.class, null);
      tools.check(List.of(home.deploy()), false, silent);
      Path scenarios = installation.root().resolve("examples/scenarios");
      tools.test(Folders.filesIn(scenarios, "*.json"), silent);
      return ExitCode.OK;
    } catch (IOException e) {
      throw new LaunchException("Cannot try out the examples", e);
    }
  }

  private static void visit(URI server, List<Path> templates) throws IOException {
    read(connect(server));
    read(connect(server.resolve("health")));
    for (Path template : templates) {
      String form = template.getFileName().toString().replace(".html", "");
      read(connect(server.resolve("forms/" + form)));
      HttpURLConnection post = connect(server.resolve("api/forms/" + form + "/validate"));
      post.setRequestProperty("Content-Type", "application/json");
      post.setDoOutput(true);
      try (OutputStream body = post.getOutputStream()) {
        body.write("{}".getBytes(UTF_8));
      }
      read(post);
    }
  }

  private static HttpURLConnection connect(URI address) throws IOException {
    HttpURLConnection request = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    request.setRequestProperty("Connection", "close");
    return request;
  }

  private static void read(HttpURLConnection request) throws IOException {
    try (InputStream body = request.getInputStream()) {
      body.transferTo(OutputStream.nullOutputStream());
    }
  }
}
