package dev.formwork.benchmarks.order;

import static dev.formwork.benchmarks.Figures.time;
import static dev.formwork.benchmarks.Figures.times;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.benchmarks.Server;
import dev.formwork.value.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a user waits for: a real key press in Chromium, until its message is on the page. */
public final class KeyPress implements Measurement {
  @Override
  public String name() {
    return "browser";
  }

  @Override
  public List<Result> measure(Rig rig) throws Exception {
    Order order = new Order(10_000);
    Path home = rig.folder("home");
    Path deploy = Files.createDirectory(home.resolve("deploy"));
    Files.writeString(deploy.resolve("order.html"), Order.TEMPLATE);
    Files.writeString(deploy.resolve("order.json"), Json.write(order.model()));
    try (Server server = Server.start(rig, home, "-Xmx1g")) {
      JsonNode answer =
          Chromium.run(
              rig,
              "key-press.js",
              Map.of(
                  "address", server.uri("/forms/order").toString(),
                  "order", Chromium.describe(order),
                  "warmUps", rig.choose(10, 100),
                  "presses", rig.choose(20, 100)));
      return List.of(
          row("key press to message in the DOM, Chromium, 10,000 fields", "changed", answer),
          row("key press to message painted, Chromium, 10,000 fields", "painted", answer));
    }
  }

  private static Result row(String what, String moment, JsonNode answer) {
    double ours = Chromium.micros(answer.required("formwork").required(moment));
    double theirs = Chromium.micros(answer.required("angularJs").required(moment));
    return new Result(
        what,
        time(ours),
        "AngularJS: " + time(theirs),
        times(theirs / ours) + " as fast",
        "faster",
        ours < theirs);
  }
}
