package dev.formwork.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** A jar, read into memory. */
record Artifact(Path path, SortedMap<String, byte[]> entries) {
  static final Path DISTRIBUTION = Path.of("../assembly/target/formwork");

  /** Formwork's own jars in the built distribution: the bundles and the launcher. */
  static List<Artifact> shipped() throws IOException {
    List<Artifact> own = new ArrayList<>();
    for (String folder : List.of("bundles", "lib")) {
      try (Stream<Path> files = Files.list(DISTRIBUTION.resolve(folder))) {
        for (Path file : files.sorted().toList()) {
          if (file.getFileName().toString().matches("formwork-.*\\.jar")) {
            own.add(read(file));
          }
        }
      }
    }
    return own;
  }

  static Artifact read(Path jar) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (var zip = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return new Artifact(jar, entries);
  }

  /** {@code engine} for {@code formwork-engine-1.0.0.jar}. */
  String module() {
    return path.getFileName().toString().replaceAll("^formwork-|-\\d.*", "");
  }

  Domain manifest() {
    try {
      return Domain.domain(
          new Manifest(new ByteArrayInputStream(entries.get(JarFile.MANIFEST_NAME))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Parameters exports() {
    return manifest().getExportPackage();
  }

  /** The version of each export that is for everybody. The launcher is no bundle, so has none. */
  SortedMap<String, String> promisedPackages() {
    SortedMap<String, String> versions = new TreeMap<>();
    for (Map.Entry<String, Attrs> export : exports().entrySet()) {
      Attrs attributes = export.getValue();
      if (!module().equals("launcher")
          && !attributes.containsKey("x-internal:")
          && !attributes.containsKey("x-friends:")) {
        versions.put(export.getKey(), attributes.getVersion());
      }
    }
    return versions;
  }

  /** Formwork's classes, without those of a library that the jar embeds. */
  Stream<ClassNode> classes() {
    return files("dev/formwork/.*\\.class")
        .map(
            name -> {
              var type = new ClassNode();
              new ClassReader(entries.get(name))
                  .accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
              return type;
            });
  }

  Stream<String> files(String pattern) {
    return entries.keySet().stream().filter(name -> name.matches(pattern));
  }

  /** A file's text, with the same line ends whichever system checked it out. */
  String text(String file) {
    return new String(entries.get(file), UTF_8).replace("\r\n", "\n");
  }
}
