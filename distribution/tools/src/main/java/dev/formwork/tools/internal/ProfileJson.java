package dev.formwork.tools.internal;

import dev.formwork.scope.Meter;
import dev.formwork.testkit.Profile;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import java.util.Comparator;
import java.util.List;

/** Writes a profile for programs, as one line. */
final class ProfileJson {
  private ProfileJson() {}

  static String of(Profile profile) {
    ModelObject line = new ModelObject();
    line.put("name", profile.name());
    line.put("watchers", (double) profile.watchers());
    line.put("loadMicros", rounded(profile.load().micros()));
    line.put("stepMicros", rounded(profile.stepMicros()));
    line.put("polled", (double) profile.readings().stream().mapToInt(Meter.Reading::polled).sum());
    line.put("reloaded", profile.reloaded());
    line.put("steps", new ModelList(profile.steps().stream().map(ProfileJson::step).toList()));
    line.put("expressions", expressions(profile.readings()));
    line.put("errors", new ModelList(profile.errors()));
    return Json.writeAll(line);
  }

  static String failure(String name, String reason) {
    return Json.writeAll(ModelObject.of("name", name, "failure", reason));
  }

  private static ModelObject step(Profile.Step step) {
    ModelObject json = new ModelObject();
    json.put("step", step.description());
    json.put("micros", rounded(step.micros()));
    json.put("passes", (double) step.passes());
    json.put("evaluations", (double) step.evaluations());
    json.put("changes", (double) step.changes());
    return json;
  }

  private static ModelList expressions(List<Meter.Reading> readings) {
    return new ModelList(
        readings.stream()
            .filter(reading -> reading.evaluations() > 0 || reading.polled() > 0)
            .sorted(Comparator.comparingLong(Meter.Reading::nanos).reversed())
            .map(ProfileJson::expression)
            .toList());
  }

  private static ModelObject expression(Meter.Reading reading) {
    ModelObject json = new ModelObject();
    json.put("expression", reading.description());
    json.put("at", reading.location() == null ? null : reading.location().toString());
    json.put("watchers", (double) reading.watchers());
    json.put("evaluations", (double) reading.evaluations());
    json.put("changed", (double) reading.changes());
    json.put("micros", reading.nanos() / 1000.0);
    json.put("polledBecause", new ModelList(reading.pollReasons()));
    return json;
  }

  private static double rounded(double micros) {
    return Math.round(micros * 100) / 100.0;
  }
}
