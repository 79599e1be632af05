package dev.formwork.benchmarks.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.benchmarks.Figures;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.benchmarks.Server;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** From launching {@code bin/formwork} to the last byte of a form's page. */
public final class Startup implements Measurement {
  private static final double START_TARGET_MICROS = 2e6;
  private static final double DROP_TARGET_MICROS = 1e6;
  private static final double PATIENCE_MICROS = 30e6;
  private static final String FORM = "signup";
  private static final String HEADING = "Create your account";

  @Override
  public String name() {
    return "startup";
  }

  @Override
  public List<Result> measure(Rig rig) throws IOException, InterruptedException {
    prepare(rig);
    Path examples = rig.program().resolveSibling("../examples/forms");
    Path home = rig.folder("home");
    Path deploy = Files.createDirectory(home.resolve("deploy"));
    try (Stream<Path> files = Files.list(examples)) {
      for (Path file : files.toList()) {
        Files.copy(file, deploy.resolve(file.getFileName()));
      }
    }
    System.err.println("  the home's first start: " + Figures.time(startToPage(rig, home)));
    double[] starts = new double[rig.choose(5, 15)];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = startToPage(rig, home);
      System.err.println("  a later start: " + Figures.time(starts[i]));
    }
    double start = Figures.median(starts);
    double drop = dropToPage(rig, examples.resolve(FORM + ".html"));
    return List.of(
        Result.of(
            "start to first page, second start of a home",
            Figures.time(start),
            "under 2 s",
            start < START_TARGET_MICROS),
        Result.of(
            "first form dropped into an empty home, to its page",
            Figures.time(drop),
            "within 1 s",
            drop < DROP_TARGET_MICROS));
  }

  /** A build with {@code -Dquick} leaves this step out. */
  private static void prepare(Rig rig) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(rig.program().toString(), "prepare").redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(output);
    }
  }

  private static double startToPage(Rig rig, Path home) throws IOException {
    long begun = System.nanoTime();
    try (Server server = Server.start(rig, home)) {
      if (!showsTheForm(server)) {
        throw new IOException("The form was not served:\n" + server.log());
      }
      return microsSince(begun);
    }
  }

  private static double dropToPage(Rig rig, Path template)
      throws IOException, InterruptedException {
    Path home = rig.folder("empty");
    try (Server server = Server.start(rig, home)) {
      long begun = System.nanoTime();
      Files.copy(template, home.resolve("deploy").resolve(template.getFileName()));
      while (!showsTheForm(server)) {
        if (microsSince(begun) > PATIENCE_MICROS) {
          throw new IOException("The form was not served:\n" + server.log());
        }
        Thread.sleep(20);
      }
      return microsSince(begun);
    }
  }

  private static boolean showsTheForm(Server server) throws IOException {
    var request =
        (HttpURLConnection) server.uri("/forms/" + FORM).toURL().openConnection(Proxy.NO_PROXY);
    try {
      if (request.getResponseCode() != HttpURLConnection.HTTP_OK) {
        return false;
      }
      try (InputStream page = request.getInputStream()) {
        return new String(page.readAllBytes(), UTF_8).contains(HEADING);
      }
    } finally {
      request.disconnect();
    }
  }

  private static double microsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e3;
  }
}
