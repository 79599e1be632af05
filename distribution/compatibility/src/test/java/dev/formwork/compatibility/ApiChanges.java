package dev.formwork.compatibility;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Says what keeps one API from succeeding another. bnd's baselining judges binary compatibility, by
 * OSGi's rules for provider and consumer types. It overlooks generics, exceptions, constants, and
 * abstract methods that are inherited or a class's, so those are compared here.
 */
final class ApiChanges {
  private ApiChanges() {}

  /** A line for each incompatible change, and for each package whose version must be raised. */
  static List<String> objections(Api released, Api built) throws Exception {
    List<String> objections = new ArrayList<>();
    for (Diff change : treeOf(built).diff(treeOf(released)).getChildren()) {
      if (change.getType() == Type.PACKAGE) {
        collectBreaks(change, change.getName(), objections);
        checkVersion(change, released, built, objections);
      }
    }
    for (ClassNode before : released.types().values()) {
      ClassNode after = built.types().get(before.name);
      if (after != null) {
        compareDeclarations(before, after, objections);
        compareDuties(before.name, released, built, objections);
      }
    }
    return objections;
  }

  private static Tree treeOf(Api api) throws Exception {
    try (var jar = new Jar("api", new ByteArrayInputStream(api.toJar()))) {
      return new DiffPluginImpl().tree(jar).get("<api>");
    }
  }

  private static void collectBreaks(Diff change, String place, List<String> objections) {
    Delta delta = change.getDelta();
    if (delta == Delta.REMOVED && change.getOlder().ifRemoved() == Delta.MAJOR) {
      objections.add(place + " was removed");
    } else if (delta == Delta.ADDED && change.getNewer().ifAdded() == Delta.MAJOR) {
      objections.add(place + " was added, which breaks code that uses or implements the type");
    } else if (delta == Delta.MAJOR) {
      for (Diff part : change.getChildren()) {
        String owner = change.getType() == Type.PACKAGE ? "" : place + " ";
        collectBreaks(part, owner + describe(part), objections);
      }
    }
  }

  private static String describe(Diff part) {
    return switch (part.getType()) {
      case RETURN -> "return type " + part.getName();
      case EXTENDS, IMPLEMENTS -> "supertype " + part.getName();
      case ACCESS -> "modifier " + part.getName();
      default -> part.getName();
    };
  }

  private static void checkVersion(Diff change, Api released, Api built, List<String> objections) {
    String name = change.getName();
    if (change.getDelta() == Delta.ADDED || change.getDelta() == Delta.REMOVED) {
      return;
    }
    var before = new Version(released.versions().get(name));
    var after = new Version(built.versions().get(name));
    Version least = change.getDelta() == Delta.MINOR ? before.bumpMinor() : before;
    if (after.getMajor() != before.getMajor()) {
      objections.add(name + " has a new major version, which no existing bundle can import");
    } else if (after.compareTo(least) < 0) {
      objections.add("%s needs @Version(\"%s\") in its package-info.java".formatted(name, least));
    }
  }

  private static void compareDeclarations(
      ClassNode before, ClassNode after, List<String> objections) {
    Map<String, String> now = declarations(after);
    declarations(before)
        .forEach(
            (member, declared) -> {
              if (!now.getOrDefault(member, declared).equals(declared)) {
                objections.add(
                    "%s %s changed its generics, exceptions or value from %s to %s"
                        .formatted(nameOf(before), member, declared, now.get(member)));
              }
            });
  }

  /** What a type and its members declare beyond their erasure. */
  private static Map<String, String> declarations(ClassNode type) {
    GenericHeader header = GenericHeader.of(type);
    Map<String, String> all = new TreeMap<>(header.supertypes());
    all.put("<type parameters>", header.parameters());
    for (FieldNode field : type.fields) {
      all.put(
          field.name, Objects.toString(field.signature, "") + Objects.toString(field.value, ""));
    }
    for (MethodNode method : type.methods) {
      all.put(
          method.name + method.desc,
          Objects.toString(method.signature, "") + new TreeSet<>(method.exceptions));
    }
    return all;
  }

  private static void compareDuties(String name, Api released, Api built, List<String> objections) {
    ClassNode before = released.types().get(name);
    if (!isOpen(before)) {
      return;
    }
    if (Api.isMarked(built.types().get(name), Api.PROVIDER)) {
      objections.add(nameOf(before) + " became sealed or a provider type");
    }
    Set<String> added = duties(name, built);
    added.removeAll(duties(name, released));
    added.forEach(method -> objections.add(nameOf(before) + " now demands " + method));
  }

  /** Whether other people's classes may implement or extend a type. */
  private static boolean isOpen(ClassNode type) {
    return !Api.isMarked(type, Api.PROVIDER)
        && ((type.access & Opcodes.ACC_INTERFACE) != 0
            || type.methods.stream().anyMatch(method -> method.name.equals("<init>")));
  }

  /** The abstract methods that a type declares or inherits, and leaves to its subclasses. */
  private static Set<String> duties(String name, Api api) {
    Set<String> duties = new TreeSet<>();
    ClassNode type = api.types().get(name);
    if (type != null && (type.access & Opcodes.ACC_ABSTRACT) != 0) {
      duties.addAll(duties(type.superName, api));
      type.interfaces.forEach(supertype -> duties.addAll(duties(supertype, api)));
      for (MethodNode method : type.methods) {
        if ((method.access & Opcodes.ACC_ABSTRACT) != 0) {
          duties.add(method.name + method.desc);
        } else {
          duties.remove(method.name + method.desc);
        }
      }
    }
    return duties;
  }

  private static String nameOf(ClassNode type) {
    return type.name.replace('/', '.');
  }
}
