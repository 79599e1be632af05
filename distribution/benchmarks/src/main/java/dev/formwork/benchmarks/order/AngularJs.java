package dev.formwork.benchmarks.order;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwork.benchmarks.Rig;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What AngularJS takes for the order in Chromium. Each size is measured once a run. */
public final class AngularJs {
  /** Medians in microseconds, of script time with DOM writes but without layout or paint. */
  record Times(double load, double edit, double idleDigest, int watchers) {}

  private final Map<Integer, Times> known = new HashMap<>();

  Times at(int fields, Rig rig) throws IOException, InterruptedException {
    Times times = known.get(fields);
    if (times == null) {
      JsonNode answer =
          Chromium.run(
              rig,
              "angularjs.js",
              Map.of(
                  "warmUp", Chromium.describe(new Order(400)),
                  "order", Chromium.describe(new Order(fields)),
                  "loads", rig.choose(3, 7),
                  "rounds", rig.choose(5, 15)));
      times =
          new Times(
              Chromium.micros(answer.required("load")),
              Chromium.micros(answer.required("edit")),
              Chromium.micros(answer.required("idleDigest")),
              answer.required("watchers").asInt());
      known.put(fields, times);
    }
    return times;
  }
}
