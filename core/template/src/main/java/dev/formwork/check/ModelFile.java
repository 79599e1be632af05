package dev.formwork.check;

import dev.formwork.annotation.Internal;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.value.Json;
import dev.formwork.value.JsonException;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.List;

/** Checks the JSON that a form's model starts as. */
@Internal
public final class ModelFile {
  private ModelFile() {}

  /** Returns what keeps a file from being a model. A blank file is an empty model. */
  public static List<Problem> problems(SourceFile file) {
    try {
      Object value = file.text().isBlank() ? new ModelObject() : Json.parse(file.text());
      if (value instanceof ModelObject) {
        return List.of();
      }
      String cause = "the initial model must be a JSON object, not " + Values.describe(value);
      return List.of(Problem.error("model", file.start(), cause));
    } catch (JsonException e) {
      Location place = new Location(file.name(), e.line(), e.column());
      return List.of(Problem.error("json", place, e.reason()));
    }
  }
}
