package dev.formwork.compatibility;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * What other people's code can see of some jars: the public types of the promised packages, with no
 * code, and without what is hidden or marked {@code @Internal}.
 *
 * @param versions by package
 * @param types by internal name
 */
record Api(SortedMap<String, String> versions, SortedMap<String, ClassNode> types) {
  static final String PROVIDER = "Lorg/osgi/annotation/versioning/ProviderType;";
  static final String CONSUMER = "Lorg/osgi/annotation/versioning/ConsumerType;";
  private static final String INTERNAL = "Ldev/formwork/annotation/Internal;";

  static Api of(List<Artifact> jars) {
    var api = new Api(new TreeMap<>(), new TreeMap<>());
    Map<String, ClassNode> all = new HashMap<>();
    for (Artifact jar : jars) {
      api.versions.putAll(jar.promisedPackages());
      jar.classes().forEach(type -> all.put(type.name, type));
    }
    for (ClassNode type : all.values()) {
      if (api.versions.containsKey(packageOf(type.name)) && isReachable(type, all)) {
        api.add(type, all);
      }
    }
    return api;
  }

  static boolean isMarked(ClassNode type, String annotation) {
    return has(type.invisibleAnnotations, annotation);
  }

  static boolean has(@Nullable List<AnnotationNode> marks, String annotation) {
    return marks != null && marks.stream().anyMatch(mark -> mark.desc.equals(annotation));
  }

  /** One bundle that exports it all. The same API always gives the same bytes. */
  byte[] toJar() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      store(zip, JarFile.MANIFEST_NAME, manifest());
      for (ClassNode type : types.values()) {
        var writer = new ClassWriter(0);
        type.accept(writer);
        store(zip, type.name + ".class", writer.toByteArray());
      }
    }
    return bytes.toByteArray();
  }

  /** A supertype comes along even if it is hidden, since its public members are inherited. */
  private void add(ClassNode type, Map<String, ClassNode> all) {
    if (types.putIfAbsent(type.name, type) == null) {
      strip(type);
      List<String> supertypes = new ArrayList<>(type.interfaces);
      supertypes.add(type.superName);
      supertypes.stream().filter(all::containsKey).forEach(name -> add(all.get(name), all));
    }
  }

  private static void strip(ClassNode type) {
    type.fields.removeIf(field -> !isVisible(field.access, field.invisibleAnnotations));
    type.fields.sort(comparing(field -> field.name));
    // What a consumer must implement concerns it, however that is marked.
    int demanded = isMarked(type, CONSUMER) ? Opcodes.ACC_ABSTRACT : 0;
    type.methods.removeIf(
        method ->
            (method.access & demanded) == 0
                && !isVisible(method.access, method.invisibleAnnotations));
    type.methods.sort(comparing(method -> method.name + method.desc));
    type.methods.forEach(method -> method.instructions.clear());
    type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
    type.nestMembers = null;
    // bnd does not know that nobody else can implement a sealed type.
    if (type.permittedSubclasses != null && !isMarked(type, PROVIDER)) {
      type.visitAnnotation(PROVIDER, false);
    }
    type.permittedSubclasses = null;
  }

  private static boolean isReachable(ClassNode type, Map<String, ClassNode> all) {
    int nested = type.name.lastIndexOf('$');
    return isVisible(type.access, type.invisibleAnnotations)
        && (nested < 0 || isReachable(all.get(type.name.substring(0, nested)), all));
  }

  private static boolean isVisible(int access, @Nullable List<AnnotationNode> marks) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && !has(marks, INTERNAL);
  }

  private static String packageOf(String internalName) {
    return internalName.substring(0, internalName.lastIndexOf('/')).replace('/', '.');
  }

  private byte[] manifest() throws IOException {
    var manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "dev.formwork.api");
    headers.putValue(
        "Export-Package",
        versions.entrySet().stream()
            .map(export -> export.getKey() + ";version=" + export.getValue())
            .collect(joining(",")));
    var bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  /** Uncompressed, because compressors differ between JDKs, and git compresses it anyway. */
  private static void store(ZipOutputStream zip, String name, byte[] content) throws IOException {
    var checksum = new CRC32();
    checksum.update(content);
    var entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
