package dev.formwork.benchmarks.load;

import dev.formwork.benchmarks.Figures;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.benchmarks.Server;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Opens 5,000 forms on one server, types into them, and swaps a rule while the typing goes on. Once
 * the store has confirmed every key the server is killed, and a new one has to show every text.
 */
public final class Load implements Measurement {
  private static final int FORMS = 5_000;
  private static final int KEYS_PER_SECOND = 2_000;
  private static final String HEAP = "-Xmx1g";

  /** What docs/operations.md advises for a busy node. */
  private static final String BUSY_NODE =
      "-Xms1g -Xmn32m -XX:+UseParallelGC"
          + (System.getProperty("os.name").equals("Linux") ? " -XX:+UseTransparentHugePages" : "")
          + " -XX:Tier3InvocationThreshold=200 -XX:Tier4InvocationThreshold=5000"
          + " -XX:Tier4MinInvocationThreshold=600 -XX:Tier4CompileThreshold=15000";

  private static final String FORM = "/forms/delivery";
  private static final String RULE = "postcode.jar";
  private static final double TARGET_P99_MILLIS = 25;
  private static final Duration TARGET_SWAP = Duration.ofSeconds(1);

  private record Typing(Latencies latencies, Duration cpu) {}

  /**
   * How long a swap took.
   *
   * @param whole from the writing of the jar until the last page had its new state
   * @param checking from the first page to the last
   */
  private record Swap(Duration whole, Duration checking, Latencies latencies) {}

  @Override
  public String name() {
    return "load";
  }

  @Override
  public List<Result> measure(Rig rig) throws IOException {
    Path home = furnish(rig);
    Typing typing;
    Swap swap;
    List<Typist> typists;
    try (Server server = start(rig, home);
        Crowd crowd = new Crowd(KEYS_PER_SECOND)) {
      gather(crowd, server);
      typists = crowd.typists();
      say("warming up");
      crowd.type(rig.choose(Duration.ofSeconds(20), Duration.ofSeconds(60)));
      say("typing");
      Duration before = cpuOf(server);
      Latencies latencies = crowd.type(rig.choose(Duration.ofSeconds(15), Duration.ofMinutes(3)));
      typing = new Typing(latencies, cpuOf(server).minus(before));
      say("swapping a rule");
      swap = swap(rig, home, crowd);
      crowd.awaitAll("their keys were answered", Typist::isAnswered);
      say("waiting for the drafts");
      crowd.awaitAll("the store had their keys", Typist::isKept);
      ProcessHandle process = processOf(server);
      process.destroyForcibly();
      process.onExit().join();
    }
    say("reading the drafts back after kill -9");
    return List.of(report(typing, lostTexts(rig, home, typists)), report(swap));
  }

  private static Path furnish(Rig rig) throws IOException {
    Path home = rig.folder("load");
    Path deploy = Files.createDirectory(home.resolve("deploy"));
    for (String name : List.of("delivery.html", "delivery.json")) {
      try (InputStream content = Objects.requireNonNull(Load.class.getResourceAsStream(name))) {
        Files.copy(content, deploy.resolve(name));
      }
    }
    Files.copy(example(rig, "postcode-1.jar"), deploy.resolve(RULE));
    return home;
  }

  /** Options from the environment are passed on, so that the server can be profiled or tuned. */
  private static Server start(Rig rig, Path home) throws IOException {
    return Server.start(rig, home, HEAP, BUSY_NODE, System.getenv().getOrDefault("JAVA_OPTS", ""));
  }

  private static void gather(Crowd crowd, Server server) throws IOException {
    say("opening " + FORMS + " forms on process " + server.pid());
    URI form = server.uri(FORM);
    for (Page page : IntStream.range(0, FORMS).parallel().mapToObj(i -> Page.open(form)).toList()) {
      crowd.join(form, page);
    }
    crowd.awaitAll("their sockets were live", Typist::isLive);
  }

  private static Swap swap(Rig rig, Path home, Crowd crowd) throws IOException {
    if (crowd.typists().stream().anyMatch(Typist::isCheckedAgain)) {
      throw new IllegalStateException("A postcode was accepted before its rule was swapped");
    }
    Path jar = Files.copy(example(rig, "postcode-2.jar"), home.resolve(RULE));
    long written = System.nanoTime();
    Files.move(jar, home.resolve("deploy").resolve(RULE), StandardCopyOption.ATOMIC_MOVE);
    Latencies meanwhile = crowd.typeUntilAll("the new rule had run", Typist::isCheckedAgain);
    var times =
        crowd.typists().stream()
            .mapToLong(typist -> typist.checkedAgainAt() - written)
            .summaryStatistics();
    return new Swap(
        Duration.ofNanos(times.getMax()),
        Duration.ofNanos(times.getMax() - times.getMin()),
        meanwhile);
  }

  private static long lostTexts(Rig rig, Path home, List<Typist> typists) throws IOException {
    // Nothing is timed here, and the optimising compiler would cost more than it saves.
    try (Server server =
        Server.start(rig, home, HEAP, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")) {
      URI form = server.uri(FORM);
      return typists.parallelStream()
          .mapToLong(typist -> typist.missesIn(typist.page().reload(form)))
          .sum();
    }
  }

  private static Result report(Typing typing, long lost) {
    Latencies keys = typing.latencies();
    return Result.of(
        "%s open forms in a 1 GB heap, %s keystrokes a second, drafts on, options for a busy node"
            .formatted(Figures.number(FORMS), Figures.number(KEYS_PER_SECOND)),
        "p99 %s (median %s, slowest %s); %s of server CPU a key; %s texts lost"
            .formatted(
                within(keys, 0.99),
                within(keys, 0.5),
                within(keys, 1),
                time(typing.cpu().dividedBy(keys.count())),
                lost),
        "p99 under 25 ms, nothing lost",
        keys.millisFor(0.99) < TARGET_P99_MILLIS && lost == 0);
  }

  private static Result report(Swap swap) {
    return Result.of(
        "swapping a rule under those forms, from writing the jar to the last page",
        "%s (first page to last %s; slowest key meanwhile %s)"
            .formatted(time(swap.whole()), time(swap.checking()), within(swap.latencies(), 1)),
        "within 1 s",
        swap.whole().compareTo(TARGET_SWAP) <= 0);
  }

  private static String within(Latencies latencies, double share) {
    return Figures.time(latencies.millisFor(share) * 1e3);
  }

  private static String time(Duration time) {
    return Figures.time(time.toNanos() / 1e3);
  }

  private static Path example(Rig rig, String name) {
    return rig.program().resolveSibling("../examples").resolve(name);
  }

  private static Duration cpuOf(Server server) {
    return processOf(server).info().totalCpuDuration().orElseThrow();
  }

  private static ProcessHandle processOf(Server server) {
    return ProcessHandle.of(server.pid())
        .orElseThrow(() -> new IllegalStateException("The server has died:\n" + server.log()));
  }

  private static void say(String progress) {
    System.err.println("  " + progress);
  }
}
