package dev.formwork.runtime;

import java.util.Optional;
import java.util.function.Function;

/**
 * The text of a form, before it is compiled.
 *
 * @param name the name under which it is served
 * @param template an AngularJS template; its problems are located in {@code NAME.html}
 * @param model the initial model, a JSON object; its problems are located in {@code NAME.json}
 * @param files gives the text of a file beside the form, such as an include, by its relative path
 */
public record FormDefinition(
    String name, String template, String model, Function<String, Optional<String>> files) {

  /** A form with an empty model and no other files. */
  public static FormDefinition of(String name, String template) {
    return new FormDefinition(name, template, "{}", path -> Optional.empty());
  }

  /** This form with an initial model. */
  public FormDefinition withModel(String json) {
    return new FormDefinition(name, template, json, files);
  }

  /** This form with files beside it. */
  public FormDefinition withFiles(Function<String, Optional<String>> beside) {
    return new FormDefinition(name, template, model, beside);
  }
}
