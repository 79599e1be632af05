package dev.formwork.launcher.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Maven project of a rule bundle, filled in from the templates beside this class.
 *
 * <p>Formwork is in no public registry, so the project gets copies of the installation's jars and
 * names them by path. A repository in a folder would not do: a mirror of {@code *} in the user's
 * settings hides it, and Maven would keep copies in the shared cache, where they go stale.
 */
public final class PluginProject {
  private static final Pattern PLACEHOLDER = Pattern.compile("@@(\\w+)@@");
  private static final List<String> LIBRARIES =
      List.of("formwork-engine", "formwork-template", "formwork-runtime", "formwork-testkit");

  /** Each template, and where it goes. */
  private static final Map<String, String> FILES =
      Map.of(
          "pom.xml", "pom.xml",
          "README.md", "README.md",
          "gitignore", ".gitignore",
          "form.html", "@@name@@.html",
          "Rule.java", "src/main/java/@@folder@@/@@Type@@Rule.java",
          "Module.java", "src/main/java/@@folder@@/PluginModule.java",
          "messages.properties", "src/main/resources/@@folder@@/messages.properties",
          "messages_de.properties", "src/main/resources/@@folder@@/messages_de.properties",
          "RuleTest.java", "src/test/java/@@folder@@/@@Type@@RuleTest.java");

  private final Installation installation;
  private final Map<String, String> words;

  /** A project for the rule of this name, which builds against this installation. */
  public PluginProject(RuleName name, Installation installation) {
    this.installation = installation;
    this.words =
        Map.of(
            "name", name.attribute(),
            "key", name.key(),
            "Type", name.type(),
            "package", name.javaPackage(),
            "folder", name.javaPackage().replace('.', '/'));
  }

  /**
   * Writes the whole project into a new folder, or leaves no such folder behind.
   *
   * @throws LaunchException if the folder exists or cannot be written
   */
  public void writeTo(Path folder) {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new LaunchException(folder + " already exists. Remove it, or choose another name.");
    }
    try {
      Files.createDirectories(folder.toAbsolutePath().getParent());
      Files.createDirectory(folder);
      try {
        writeSources(folder);
        copyLibraries(Files.createDirectory(folder.resolve("lib")));
      } catch (IOException e) {
        Folders.delete(folder);
        throw e;
      }
    } catch (IOException e) {
      throw new LaunchException("Cannot write the project " + folder, e);
    }
  }

  private void writeSources(Path folder) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path target = folder.resolve(fill(file.getValue()));
      Files.createDirectories(target.getParent());
      try (InputStream template = getClass().getResourceAsStream(file.getKey() + ".template")) {
        Files.writeString(target, fill(new String(template.readAllBytes(), UTF_8)));
      }
    }
  }

  private void copyLibraries(Path lib) throws IOException {
    for (String artifact : LIBRARIES) {
      Folders.copy(installation.bundle(artifact), lib.resolve(artifact + ".jar"));
    }
  }

  private String fill(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(words.get(found.group(1)))));
  }
}
