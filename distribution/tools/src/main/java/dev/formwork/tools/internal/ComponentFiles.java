package dev.formwork.tools.internal;

import dev.formwork.check.SourceFile;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.SourceText;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the files that would be components if their folder were deployed. */
final class ComponentFiles {
  private static final Pattern NAME = Pattern.compile("([a-z][a-zA-Z0-9-]*)\\.html");

  private ComponentFiles() {}

  /** Returns a component for each {@code components/NAME.html} directly under this root. */
  static List<Component> under(Path root, Collection<Path> templates) {
    List<Component> components = new ArrayList<>();
    for (Path file : templates) {
      nameOf(file, root).ifPresent(name -> components.add(Component.of(name, definitionIn(file))));
    }
    return components;
  }

  /** Returns what is wrong with a component's declaration, if the file is a component. */
  static Optional<Problem> problemIn(SourceFile source, Path file, Path root) {
    try {
      nameOf(file, root).ifPresent(name -> ComponentDefinition.parse(source.name(), source.text()));
      return Optional.empty();
    } catch (FormworkException wrong) {
      String reason = Objects.requireNonNullElse(wrong.getCause(), wrong).getMessage();
      return Optional.of(
          Problem.error(
              wrong.code(), new Location(source.name(), 1, 1), "in <fw-component>: " + reason));
    }
  }

  private static Optional<String> nameOf(Path file, Path root) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    return root.resolve("components").equals(file.getParent()) && name.matches()
        ? Optional.of(name.group(1))
        : Optional.empty();
  }

  private static ComponentDefinition definitionIn(Path file) {
    try {
      return ComponentDefinition.parse(file.toString(), SourceText.read(file));
    } catch (IOException | FormworkException reportedWithTheFile) {
      return ComponentDefinition.of("");
    }
  }
}
