package dev.formwork.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.formwork.bean.BeanRules;
import dev.formwork.business.BusinessRules;
import dev.formwork.general.GeneralRules;
import dev.formwork.remote.RemoteRules;
import dev.formwork.standard.StandardRules;
import java.io.IOException;
import java.io.StringReader;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;

/**
 * The names on which users' templates, scripts and homes depend, as a distribution has them. Each
 * is a line that begins with its kind, such as {@code setting port}.
 */
final class PromisedNames {
  private static final Pattern SETTING = Pattern.compile("(?m)^#([a-z.-]+) =");
  private static final String GOGO_COMMAND = "Lorg/apache/felix/service/command/Descriptor;";

  private final SortedSet<String> lines = new TreeSet<>();

  private PromisedNames() {}

  static SortedSet<String> of(List<Artifact> jars) throws Exception {
    var names = new PromisedNames();
    names.addRules();
    names.add("command", CommandLineNames.of(Artifact.DISTRIBUTION.resolve("bin/formwork")));
    Set<String> literals =
        jars.stream()
            .filter(jar -> !jar.module().equals("launcher"))
            .flatMap(Artifact::classes)
            .flatMap(PromisedNames::literalsOf)
            .collect(toSet());
    names.add("metric", literals.stream().filter(text -> text.matches("formwork(_[a-z]+)+")));
    names.add("file", literals.stream().filter(text -> text.matches("[a-z-]+\\.(db|token|txt)")));
    for (Artifact jar : jars) {
      names.addCode(jar);
      names.addResources(jar, literals);
    }
    return names.lines;
  }

  private void addRules() {
    Stream.of(
            StandardRules.all(),
            GeneralRules.all(),
            BusinessRules.all(),
            BeanRules.all(),
            RemoteRules.all(key -> Optional.empty()))
        .flatMap(List::stream)
        .forEach(
            rule -> {
              lines.add("rule " + rule.name());
              add("rule " + rule.name(), rule.options().stream());
            });
  }

  private void addCode(Artifact jar) {
    if (!jar.module().equals("launcher")) {
      String bundle = "bundle " + jar.manifest().getBundleSymbolicName().getKey();
      lines.add(bundle);
      add(bundle + " exports", jar.promisedPackages().keySet().stream());
    }
    switch (jar.module()) {
      // The checker only repeats these names, and would hide the loss of one.
      case "template", "runtime" ->
          add(
              "markup",
              jar.classes()
                  .filter(type -> !type.name.contains("/check/"))
                  .flatMap(PromisedNames::literalsOf)
                  .filter(text -> text.matches("fw([-A-Z][a-z]+)+"))
                  .map(text -> text.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)));
      case "shell" ->
          add(
              "shell",
              jar.classes()
                  .flatMap(type -> type.methods.stream())
                  .filter(method -> Api.has(method.visibleAnnotations, GOGO_COMMAND))
                  .map(method -> method.name));
      default -> {}
    }
  }

  private void addResources(Artifact jar, Set<String> literals) throws Exception {
    for (String file : jar.files("dev/formwork/.*\\.(properties|json|sql)").toList()) {
      String name = file.substring(file.lastIndexOf('/') + 1);
      String text = jar.text(file);
      if (name.equals("messages.properties")) {
        add("message", keysOf(text));
      } else if (name.equals("openapi.json")) {
        add("http", HttpNames.of(text));
      } else if (name.equals("formwork.properties")) {
        // A setting counts if a new home offers it and a bundle asks for it.
        Stream<String> offered = SETTING.matcher(text).results().map(key -> key.group(1));
        add("setting", offered.filter(key -> literals.contains("formwork." + key)));
      } else if (name.endsWith(".sql")) {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        lines.add("migration " + name + " " + HexFormat.of().formatHex(digest));
      }
    }
  }

  private void add(String kind, Stream<String> names) {
    names.forEach(name -> lines.add(kind + " " + name));
  }

  private static Stream<String> keysOf(String text) throws IOException {
    var properties = new Properties();
    properties.load(new StringReader(text));
    return properties.stringPropertyNames().stream();
  }

  /** The strings that a class's code uses. */
  private static Stream<String> literalsOf(ClassNode type) {
    return type.methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .flatMap(
            step ->
                step instanceof LdcInsnNode load && load.cst instanceof String text
                    ? Stream.of(text)
                    : Stream.empty());
  }
}
