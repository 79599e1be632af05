package dev.formwork.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes results as a Markdown table, with a line that says what they were measured on. */
final class Report {
  private Report() {}

  static String of(List<Result> results, List<String> tools) throws IOException {
    StringBuilder text = new StringBuilder();
    row(text, "what", "Formwork", "beside", "ratio", "target", "result");
    row(text, "---", "---", "---", "---", "---", "---");
    for (Result each : results) {
      String verdict = each.met() ? "met" : "**missed**";
      row(text, each.what(), each.figure(), each.beside(), each.ratio(), each.target(), verdict);
    }
    List<String> software = new ArrayList<>();
    software.add(System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    software.add(System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
    software.addAll(tools);
    return text + "\nMeasured on " + hardware() + "; " + String.join("; ", software) + ".\n";
  }

  private static void row(StringBuilder text, String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String hardware() throws IOException {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return Runtime.getRuntime().availableProcessors()
        + " cores"
        + processor()
        + " with "
        + Math.round(memory / (double) (1 << 30))
        + " GB of memory";
  }

  private static String processor() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    if (!Files.isReadable(description)) {
      return "";
    }
    return Files.readAllLines(description).stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> " of " + line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("");
  }
}
