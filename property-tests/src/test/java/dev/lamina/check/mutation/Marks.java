package dev.lamina.check.mutation;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.BitSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells which mutants' instructions the sound pass carries out. One thread uses it at a time. */
public final class Marks {
  private static final BitSet PASSED = new BitSet();

  private Marks() {}

  /** Marked code calls this. */
  public static void pass(int mutant) {
    PASSED.set(mutant);
  }

  /** The indices of the mutants that were reached since the last call. */
  static BitSet take() {
    BitSet passed = (BitSet) PASSED.clone();
    PASSED.clear();
    return passed;
  }

  /** The class files with a mark before the instruction that each mutant changes. */
  static Map<String, byte[]> in(Map<String, byte[]> code, List<PassMutant> mutants) {
    return code.map((name, file) -> io.vavr.Tuple.of(name, marked(name, file, mutants)));
  }

  private static byte[] marked(String name, byte[] file, List<PassMutant> mutants) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, ClassReader.EXPAND_FRAMES);
    for (MethodNode method : type.methods) {
      AbstractInsnNode[] instructions = method.instructions.toArray();
      mutants.forEachWithIndex(
          (mutant, index) -> {
            if (mutant.className().equals(name)
                && mutant.details().getMethod().equals(method.name)
                && mutant.details().getId().getLocation().getMethodDesc().equals(method.desc)) {
              method.instructions.insertBefore(
                  instructions[mutant.details().getInstructionIndex()], mark(index));
            }
          });
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static InsnList mark(int index) {
    InsnList call = new InsnList();
    call.add(new LdcInsnNode(index));
    call.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, Type.getInternalName(Marks.class), "pass", "(I)V", false));
    return call;
  }
}
