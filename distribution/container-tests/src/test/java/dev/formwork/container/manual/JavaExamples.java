package dev.formwork.container.manual;

import static java.util.stream.Collectors.joining;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * The manual's Java, compiled. A page becomes an interface, in a package of its own: its types are
 * members of that, and each block of statements is a method. Every line keeps its number, so the
 * compiler's errors point into the page.
 */
final class JavaExamples implements AutoCloseable {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
  private static final Pattern TYPES =
      Pattern.compile("\\s*(?://.*\\s*)*(?:@|public |final class |class |interface )");

  private static final List<String> COMMON_IMPORTS =
      List.of(
          "com.google.inject.AbstractModule",
          "jakarta.inject.Inject",
          "jakarta.inject.Singleton",
          "jakarta.validation.constraints.*",
          "java.math.*",
          "java.net.URI",
          "java.net.URLEncoder",
          "java.net.http.*",
          "java.time.*",
          "java.util.*",
          "java.util.concurrent.*",
          "java.util.stream.*",
          "javax.swing.*",
          "static java.nio.charset.StandardCharsets.UTF_8",
          "static org.assertj.core.api.Assertions.assertThat");

  private final URLClassLoader loader;

  /** Compiles all the pages into a folder, and fails with the compiler's errors. */
  JavaExamples(List<Page> pages, Path folder) throws IOException {
    String imports =
        importsOfApi().stream().map(name -> "import " + name + ";").collect(joining(" "));
    List<JavaFileObject> sources = new ArrayList<>();
    for (Page page : pages) {
      sources.add(new Source(page, imports));
      for (Block block : page.blocks()) {
        if (block.value("resource").isPresent()) {
          block.writeTo(folder.resolve(packageOf(page)).resolve(block.value("resource").get()));
        }
      }
    }
    var errors = new DiagnosticCollector<JavaFileObject>();
    List<String> options = List.of("-proc:none", "-d", folder.toString());
    if (!ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, errors, options, null, sources)
        .call()) {
      throw new AssertionError(
          errors.getDiagnostics().stream()
              .map(
                  each ->
                      "%s:%d: %s"
                          .formatted(
                              each.getSource(), each.getLineNumber(), each.getMessage(Locale.ROOT)))
              .collect(joining("\n")));
    }
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /** The types that a page declares. */
  List<Class<?>> typesOf(Page page) throws ClassNotFoundException {
    return List.of(compiled(page).getClasses());
  }

  /** Runs a block of statements. */
  void run(Page page, Block block) throws ReflectiveOperationException {
    try {
      compiled(page).getMethod("line" + block.line()).invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(block + ": " + e.getCause(), e);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  private Class<?> compiled(Page page) throws ClassNotFoundException {
    return loader.loadClass(packageOf(page) + ".Examples");
  }

  private static String packageOf(Page page) {
    return page.name().replaceAll("\\W", "_");
  }

  /** Of Formwork, an example is given only what the bundles export to everybody. */
  private static List<String> importsOfApi() throws IOException {
    List<String> imports = new ArrayList<>(COMMON_IMPORTS);
    Path bundles = Path.of(System.getProperty("formwork.distribution"), "bundles");
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(bundles, "formwork-*.jar")) {
      for (Path jar : jars) {
        try (JarFile bundle = new JarFile(jar.toFile())) {
          String exports = bundle.getManifest().getMainAttributes().getValue("Export-Package");
          new Parameters(exports)
              .keySet().stream()
                  .filter(name -> !name.contains(".internal"))
                  .forEach(name -> imports.add(name + ".*"));
        }
      }
    }
    return imports;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final Page page;
    private final String imports;

    Source(Page page, String imports) {
      super(URI.create("manual:/" + packageOf(page) + "/Examples.java"), Kind.SOURCE);
      this.page = page;
      this.imports = imports;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      StringBuilder head = new StringBuilder("package " + packageOf(page) + "; " + imports);
      StringBuilder body = new StringBuilder();
      int line = 1;
      for (Block block : page.blocks("java")) {
        IMPORT.matcher(block.text()).results().map(MatchResult::group).forEach(head::append);
        String code = IMPORT.matcher(block.text()).replaceAll("");
        body.append("\n".repeat(block.line() - line));
        body.append(
            TYPES.matcher(code).lookingAt()
                ? "\n" + code
                : "static void line" + block.line() + "() throws Exception {\n" + code + "}");
        line = block.line() + 1 + (int) code.lines().count();
      }
      return head + "public interface Examples {" + body + "}";
    }

    @Override
    public String toString() {
      return page.name();
    }
  }
}
