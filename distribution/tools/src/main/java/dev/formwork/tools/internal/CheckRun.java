package dev.formwork.tools.internal;

import dev.formwork.check.Checker;
import dev.formwork.check.ModelFile;
import dev.formwork.check.Report;
import dev.formwork.check.SourceFile;
import dev.formwork.launcher.spi.Terminal;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.SourceText;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** {@code formwork check}: checks each form with the model and the includes that lie beside it. */
final class CheckRun {
  private final Plugins plugins;
  private final Terminal terminal;

  CheckRun(Plugins plugins, Terminal terminal) {
    this.plugins = plugins;
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int check(List<Path> paths, boolean json) {
    TemplateFiles templates = TemplateFiles.find(paths, terminal);
    Map<String, Report> reports = new LinkedHashMap<>();
    Map<Path, Checker> checkers = new HashMap<>();
    templates
        .roots()
        .forEach(
            (file, root) -> {
              Checker checker =
                  checkers.computeIfAbsent(root, unused -> checkerFor(root, templates));
              reports.put(file.toString(), check(checker, file, root));
            });
    Report report = Report.of(withoutParts(reports));
    if (templates.complete() || !reports.isEmpty()) {
      terminal.out().print(json ? ReportFormats.json(report) : ReportFormats.text(report));
      terminal.out().flush();
    }
    if (!templates.complete()) {
      return ScenarioFiles.UNREADABLE;
    }
    return report.errors() == 0 ? 0 : 1;
  }

  private Checker checkerFor(Path root, TemplateFiles templates) {
    return Checker.of(plugins.with(ComponentFiles.under(root, templates.roots().keySet())));
  }

  private static Report check(Checker checker, Path file, Path root) {
    Checker beside = checker.withIncludes(name -> include(name, file, root));
    List<Problem> problems = new ArrayList<>();
    Path modelFile =
        file.resolveSibling(("" + file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".json");
    if (Files.isRegularFile(modelFile)) {
      Optional<SourceFile> model = read(modelFile, problems).filter(json -> !json.text().isBlank());
      model.map(ModelFile::problems).ifPresent(problems::addAll);
      if (model.isPresent()
          && problems.isEmpty()
          && Json.parse(model.get().text()) instanceof ModelObject initial) {
        beside = beside.withModel(initial);
      }
    }
    List<Report> parts = new ArrayList<>();
    Optional<SourceFile> source = read(file, problems);
    source.map(beside::check).ifPresent(parts::add);
    source.flatMap(text -> ComponentFiles.problemIn(text, file, root)).ifPresent(problems::add);
    parts.add(new Report(Set.of(file.toString()), problems, List.of()));
    return Report.of(parts);
  }

  /** A file that another includes was checked there; alone, it would miss its form. */
  private static List<Report> withoutParts(Map<String, Report> reports) {
    Set<String> covered = new HashSet<>();
    List<Report> forms = new ArrayList<>();
    reports.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> -entry.getValue().files().size()))
        .forEachOrdered(
            entry -> {
              if (!covered.contains(entry.getKey())) {
                covered.addAll(entry.getValue().files());
                forms.add(entry.getValue());
              }
            });
    return forms;
  }

  private static Optional<SourceFile> read(Path file, List<Problem> problems) {
    try {
      return Optional.of(new SourceFile(file.toString(), SourceText.read(file)));
    } catch (IOException e) {
      Location start = new Location(file.toString(), 1, 1);
      problems.add(Problem.error("unreadable", start, SourceText.explain(e)));
      return Optional.empty();
    }
  }

  /** Applications name includes from their web root, which may be any folder above the form. */
  private static Optional<SourceFile> include(String name, Path form, Path root) {
    String relative = name.replaceFirst("^/+", "");
    try {
      for (Path inside = form; !inside.equals(root); inside = TemplateFiles.folderOf(inside)) {
        Path file = inside.resolveSibling(relative).normalize();
        if (file.toAbsolutePath().normalize().startsWith(root.toAbsolutePath().normalize())
            && Files.isRegularFile(file)) {
          return Optional.of(new SourceFile(file.toString(), SourceText.read(file)));
        }
      }
      return Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(SourceText.explain(e), e);
    }
  }
}
