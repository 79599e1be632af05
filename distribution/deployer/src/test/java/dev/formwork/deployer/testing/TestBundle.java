package dev.formwork.deployer.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/**
 * Builds a bundle in memory, from classes that were compiled with the tests.
 *
 * <pre>{@code
 * byte[] jar =
 *     TestBundle.named("com.example.postcode", "1.0.0")
 *         .module(PostcodeModule.class)
 *         .with(PostcodeRule.class)
 *         .imports("dev.formwork.rule")
 *         .toBytes();
 * }</pre>
 */
public final class TestBundle {
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private TestBundle() {
    header("Manifest-Version", "1.0");
  }

  /** A jar with no OSGi headers. */
  public static TestBundle plainJar() {
    return new TestBundle();
  }

  public static TestBundle named(String symbolicName, String version) {
    return plainJar()
        .header("Bundle-ManifestVersion", "2")
        .header("Bundle-SymbolicName", symbolicName)
        .header("Bundle-Version", version);
  }

  /** Sets a header, in place of any earlier value. */
  public TestBundle header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  /** Adds clauses such as {@code com.example;version="[1,2)"} to {@code Import-Package}. */
  public TestBundle imports(String... clauses) {
    return append("Import-Package", clauses);
  }

  public TestBundle exports(String... clauses) {
    return append("Export-Package", clauses);
  }

  public TestBundle activator(Class<?> type) {
    return with(type).header("Bundle-Activator", type.getName()).imports("org.osgi.framework");
  }

  public TestBundle module(Class<?> type) {
    return with(type)
        .header("Formwork-Module", type.getName())
        .imports("com.google.inject", "com.google.inject.binder");
  }

  /** Adds classes, each with the classes that share its source file's top-level class. */
  public TestBundle with(Class<?>... types) {
    for (Class<?> type : types) {
      for (Class<?> member : type.getNestMembers()) {
        String path = member.getName().replace('.', '/') + ".class";
        try (InputStream bytecode = member.getResourceAsStream("/" + path)) {
          entries.put(path, bytecode.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return this;
  }

  public TestBundle resource(String path, String text) {
    entries.put(path, text.getBytes(UTF_8));
    return this;
  }

  public byte[] toBytes() {
    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private TestBundle append(String name, String... clauses) {
    String earlier = manifest.getMainAttributes().getValue(name);
    return header(name, (earlier == null ? "" : earlier + ",") + String.join(",", clauses));
  }
}
