package dev.formwork.testkit;

import dev.formwork.problem.Location;
import dev.formwork.template.SourceText;
import dev.formwork.value.Json;
import dev.formwork.value.JsonException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads scenario files. A file is a JSON array of scenarios:
 *
 * <pre>{@code
 * [{"name": "typing updates the model",
 *   "template": "<input ng-model='city'>",
 *   "observe": ["city"],
 *   "steps": [{"do": "type", "on": "input", "text": "Oslo"}]}]
 * }</pre>
 *
 * <p>In place of a {@code template}, a scenario in a file can name a {@code form}: an HTML file,
 * relative to its own. The JSON file beside that is its model, unless it has a {@code model}.
 *
 * <p>Only the file's outline is checked here. A mistake inside one scenario is reported when that
 * scenario is played, so it does not keep the others from running.
 */
public final class ScenarioFile {
  private ScenarioFile() {}

  /**
   * Reads a file in any of the encodings that editors save.
   *
   * @throws ScenarioException if it cannot be read or is not an array of named scenarios
   */
  public static List<Scenario> read(Path file) {
    Location start = new Location(file.toString(), 1, 1);
    try {
      return parse(file.toString(), SourceText.read(file)).stream()
          .map(scenario -> withForm(scenario, file))
          .toList();
    } catch (NoSuchFileException e) {
      throw new ScenarioException(start, "there is no such file");
    } catch (IOException e) {
      throw new ScenarioException(start, "the file cannot be read: " + e.getMessage());
    }
  }

  /**
   * Reads the text of a file.
   *
   * @param fileName what errors call the file
   * @throws ScenarioException if the text is not an array of named scenarios
   */
  public static List<Scenario> parse(String fileName, String text) {
    List<?> entries = entries(fileName, text);
    List<Location> starts = entryStarts(fileName, text);
    List<Scenario> scenarios = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (!(entries.get(i) instanceof Map<?, ?> definition
          && definition.get("name") instanceof String name)) {
        throw new ScenarioException(
            starts.get(i), "scenario " + (i + 1) + " must be an object with a \"name\"");
      }
      scenarios.add(new Scenario(name, starts.get(i), definition));
    }
    return List.copyOf(scenarios);
  }

  /**
   * Returns the scenario that only loads a template, with the JSON file beside it as its model.
   *
   * @throws ScenarioException if either cannot be read
   */
  public static Scenario loading(Path template) {
    Location start = new Location(template.toString(), 1, 1);
    Map<String, String> definition = Map.of("form", String.valueOf(template.getFileName()));
    return withForm(new Scenario(template.toString(), start, definition), template);
  }

  private static Scenario withForm(Scenario scenario, Path file) {
    if (!(scenario.definition().get("form") instanceof String name)) {
      return scenario;
    }
    Map<Object, Object> definition = new LinkedHashMap<>(scenario.definition());
    if (definition.containsKey("template")) {
      throw new ScenarioException(scenario.location(), "give a form or a template, not both");
    }
    try {
      definition.put("template", SourceText.read(file.resolveSibling(name)));
      Path model = file.resolveSibling(name.replaceFirst("\\.\\w+$", "") + ".json");
      if (!definition.containsKey("model")
          && Files.exists(model)
          && !Files.isSameFile(model, file)) {
        definition.put("model", Json.parse(SourceText.read(model)));
      }
    } catch (NoSuchFileException e) {
      throw new ScenarioException(scenario.location(), "there is no form " + name);
    } catch (IOException | InvalidPathException | JsonException e) {
      throw new ScenarioException(
          scenario.location(), name + " or its model cannot be read: " + e.getMessage());
    }
    return new Scenario(scenario.name(), scenario.location(), definition);
  }

  private static List<?> entries(String fileName, String text) {
    try {
      if (Json.parse(text) instanceof List<?> entries) {
        return entries;
      }
    } catch (JsonException e) {
      throw new ScenarioException(
          new Location(fileName, e.line(), e.column()), "not valid JSON: " + e.reason());
    }
    throw new ScenarioException(
        new Location(fileName, 1, 1), "a scenario file must be a JSON array: [{\"name\": …}]");
  }

  /** Finds where each item of the outermost array starts, in text known to be valid JSON. */
  private static List<Location> entryStarts(String fileName, String text) {
    List<Location> starts = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int depth = 0;
    boolean entryDue = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (entryDue && !Character.isWhitespace(c)) {
        starts.add(new Location(fileName, line, at - lineStart + 1));
        entryDue = false;
      }
      switch (c) {
        case '\n' -> {
          line++;
          lineStart = at + 1;
        }
        case '"' -> at = closingQuote(text, at);
        case '[', '{' -> entryDue = ++depth == 1;
        case ']', '}' -> depth--;
        case ',' -> entryDue = depth == 1;
        default -> {}
      }
    }
    return starts;
  }

  private static int closingQuote(String text, int opening) {
    int at = opening + 1;
    while (text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
