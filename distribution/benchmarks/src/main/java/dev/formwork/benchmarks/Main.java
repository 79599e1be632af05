package dev.formwork.benchmarks;

import dev.formwork.benchmarks.application.DocumentThroughput;
import dev.formwork.benchmarks.application.HeapPerForm;
import dev.formwork.benchmarks.binder.FormValidity;
import dev.formwork.benchmarks.load.Load;
import dev.formwork.benchmarks.order.AngularJs;
import dev.formwork.benchmarks.order.IdleDigest;
import dev.formwork.benchmarks.order.KeyPress;
import dev.formwork.benchmarks.order.Keystroke;
import dev.formwork.benchmarks.order.Loading;
import dev.formwork.benchmarks.order.RowChanges;
import dev.formwork.benchmarks.startup.Startup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code distribution/benchmarks/run}. */
@Command(
    name = "run",
    description = "Measures Formwork and prints a Markdown table.",
    footer = "The exit status is 1 if a measurement failed. A missed target is no failure.")
public final class Main implements Callable<Integer> {
  private static final AngularJs ANGULAR_JS = new AngularJs();

  /** In the order of the table. */
  private static final List<Measurement> ALL =
      List.of(
          new Keystroke(ANGULAR_JS),
          new Loading(ANGULAR_JS),
          new IdleDigest(ANGULAR_JS),
          new RowChanges(),
          new KeyPress(),
          new FormValidity(),
          new DocumentThroughput(),
          new HeapPerForm(),
          new Load(),
          new Startup());

  @Parameters(
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "What to measure, by default all: ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--long", description = "Takes more and longer samples, for steadier figures.")
  private boolean thorough;

  @Option(names = "--help", usageHelp = true, description = "Shows this text.")
  boolean help;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return known().iterator();
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    // An interrupted run leaves no server or browser behind.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    System.exit(new CommandLine(new Main()).execute(arguments));
  }

  private static List<String> known() {
    return ALL.stream().map(Measurement::name).toList();
  }

  @Override
  public Integer call() throws IOException {
    for (String name : names) {
      if (!known().contains(name)) {
        System.err.println(
            "There is no benchmark \"" + name + "\". Choose from: " + String.join(", ", known()));
        return ExitCode.USAGE;
      }
    }
    try (Rig rig = new Rig(Path.of(System.getProperty("formwork.checkout", ".")), thorough)) {
      List<Result> results = new ArrayList<>();
      boolean complete = true;
      for (Measurement measurement : ALL) {
        if (names.isEmpty() || names.contains(measurement.name())) {
          complete &= run(measurement, rig, results);
        }
      }
      System.out.print(Report.of(results, rig.tools()));
      return complete ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  @SuppressWarnings("CatchAndPrintStackTrace") // The rest of the table is still worth having.
  private static boolean run(Measurement measurement, Rig rig, List<Result> results) {
    System.err.println("Measuring " + measurement.name() + "...");
    long start = System.nanoTime();
    try {
      results.addAll(measurement.measure(rig));
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      System.err.println("  done in " + seconds + " s");
      return true;
    } catch (Exception e) {
      e.printStackTrace();
      results.add(Result.of(measurement.name(), "could not be measured", "", false));
      return false;
    }
  }
}
