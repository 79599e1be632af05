package dev.formwork.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the last release promised, as it is kept in the folder {@code baseline}. */
public final class Baseline {
  private static final Path API = Path.of("baseline/api.jar");
  private static final Path NAMES = Path.of("baseline/names.txt");

  private Baseline() {}

  /** Records the built distribution as the baseline. */
  public static void main(String[] arguments) throws Exception {
    List<Artifact> jars = Artifact.shipped();
    Api api = Api.of(jars);
    var names = PromisedNames.of(jars);
    Files.write(API, api.toJar());
    Files.writeString(NAMES, String.join("\n", names) + "\n");
    System.out.printf(
        "Recorded %d types in %d packages, and %d names.%n",
        api.types().size(), api.versions().size(), names.size());
  }

  static Api api() throws IOException {
    return Api.of(List.of(Artifact.read(API)));
  }

  static List<String> names() throws IOException {
    return Files.readAllLines(NAMES);
  }
}
