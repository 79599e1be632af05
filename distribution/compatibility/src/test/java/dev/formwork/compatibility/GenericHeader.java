package dev.formwork.compatibility;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.signature.SignatureWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * A type's generic signature in parts, so that gaining a supertype does not count as a change.
 *
 * @param supertypes the signature of each, by its raw name
 */
record GenericHeader(String parameters, Map<String, String> supertypes) {
  static GenericHeader of(ClassNode type) {
    var parameters = new SignatureWriter();
    Map<String, SignatureWriter> parts = new HashMap<>();
    if (type.signature != null) {
      new SignatureReader(type.signature)
          .accept(
              new SignatureVisitor(Opcodes.ASM9) {
                @Override
                public void visitFormalTypeParameter(String name) {
                  parameters.visitFormalTypeParameter(name);
                }

                @Override
                public SignatureVisitor visitClassBound() {
                  return parameters.visitClassBound();
                }

                @Override
                public SignatureVisitor visitInterfaceBound() {
                  return parameters.visitInterfaceBound();
                }

                @Override
                public SignatureVisitor visitSuperclass() {
                  return part(type.superName);
                }

                @Override
                public SignatureVisitor visitInterface() {
                  return part(type.interfaces.get(parts.size() - 1));
                }

                private SignatureVisitor part(String supertype) {
                  return parts.computeIfAbsent(supertype, name -> new SignatureWriter());
                }
              });
    }
    Map<String, String> supertypes = new HashMap<>();
    parts.forEach((name, signature) -> supertypes.put(name, signature.toString()));
    return new GenericHeader(parameters.toString(), supertypes);
  }
}
