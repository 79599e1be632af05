package dev.formwork.benchmarks.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwork.benchmarks.Figures;
import dev.formwork.benchmarks.Rig;
import dev.formwork.value.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs the scripts in {@code src/main/js}, with the npm packages of the conformance oracle. */
final class Chromium {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Chromium() {}

  /** Gives a script its task, and returns what it printed. */
  static JsonNode run(Rig rig, String script, Map<String, ?> task)
      throws IOException, InterruptedException {
    Path file = rig.folder("chromium").resolve("task.json");
    JSON.writeValue(file.toFile(), task);
    Path source = rig.checkout().resolve("distribution/benchmarks/src/main/js").resolve(script);
    ProcessBuilder node = new ProcessBuilder("node", source.toString(), file.toString());
    if (System.getenv("NODE_PATH") == null) {
      node.environment().put("NODE_PATH", packages(rig).toString());
    }
    JsonNode answer = JSON.readTree(outputOf(node));
    rig.used("Chromium " + answer.required("chromium").asText());
    return answer;
  }

  /** An order as the scripts take it. */
  static Map<String, ?> describe(Order order) {
    return Map.of(
        "template", Order.TEMPLATE, "model", Json.write(order.model()), "edits", order.edits());
  }

  /** The median of a list of milliseconds, in microseconds. */
  static double micros(JsonNode millis) {
    return 1000 * Figures.median(millis.valueStream().mapToDouble(JsonNode::asDouble).toArray());
  }

  private static Path packages(Rig rig) throws IOException, InterruptedException {
    Path oracle = rig.checkout().resolve("conformance/oracle");
    Path packages = oracle.resolve("node_modules");
    if (!Files.isDirectory(packages.resolve("playwright-core"))) {
      ProcessBuilder npm =
          new ProcessBuilder("npm", "install", "--no-package-lock", "--no-audit", "--no-fund");
      System.err.print(outputOf(npm.directory(oracle.toFile())));
    }
    return packages;
  }

  private static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", command.command()) + " ended with status " + status);
    }
    return output;
  }
}
