package dev.formwork.runtime;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The text of a form, before it is compiled. Immutable.
 *
 * <pre>{@code
 * FormDefinition.of("order", "<form><div ng-include=\"'address.html'\"></div></form>")
 *     .withModel("{\"lines\": []}")
 *     .withFiles(path -> Optional.ofNullable(includes.get(path)));
 * }</pre>
 */
public final class FormDefinition {
  private final String name;
  private final String template;
  private final String model;
  private final Function<String, Optional<String>> files;

  private FormDefinition(
      String name, String template, String model, Function<String, Optional<String>> files) {
    this.name = Objects.requireNonNull(name, "name");
    this.template = Objects.requireNonNull(template, "template");
    this.model = Objects.requireNonNull(model, "model");
    this.files = Objects.requireNonNull(files, "files");
  }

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

  /** The name under which it is served. */
  public String name() {
    return name;
  }

  /** An AngularJS template. Its problems are located in {@code NAME.html}. */
  public String template() {
    return template;
  }

  /** The initial model, a JSON object. Its problems are located in {@code NAME.json}. */
  public String model() {
    return model;
  }

  /** Gives the text of a file beside the form, such as an include, by its relative path. */
  public Function<String, Optional<String>> files() {
    return files;
  }
}
