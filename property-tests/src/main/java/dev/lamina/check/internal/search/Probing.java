package dev.lamina.check.internal.search;

import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Puts calls of {@link Hits} into a method: at its start, around its branches and at its returns.
 * None comes between a label and an allocation, so the class's stack maps stay right.
 */
final class Probing extends MethodVisitor {
  private static final String HITS = Type.getInternalName(Hits.class);

  private final Random probes;
  private final boolean givesBoolean;
  private final Consumer<Number> numbers;

  private Probing(
      MethodVisitor next, Random probes, boolean givesBoolean, Consumer<Number> numbers) {
    super(Opcodes.ASM9, next);
    this.probes = probes;
    this.givesBoolean = givesBoolean;
    this.numbers = numbers;
  }

  /** The class file with probes. {@code numbers} is shown the numbers that its code mentions. */
  static byte[] probed(byte[] file, Consumer<Number> numbers) {
    ClassReader reader = new ClassReader(file);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Random probes = new Random(reader.getClassName().hashCode());
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return new Probing(
                super.visitMethod(access, name, descriptor, signature, exceptions),
                probes,
                descriptor.endsWith(")Z"),
                numbers);
          }
        },
        0);
    return writer.toByteArray();
  }

  @Override
  public void visitCode() {
    super.visitCode();
    probe("hit", "(I)V");
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    probe("hit", "(I)V");
    super.visitJumpInsn(opcode, label);
    if (opcode != Opcodes.GOTO) {
      probe("hit", "(I)V");
    }
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.IRETURN && givesBoolean) {
      super.visitInsn(Opcodes.DUP);
      probe("answer", "(ZI)V");
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
      probe("hit", "(I)V");
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode != Opcodes.NEWARRAY) {
      numbers.accept(operand);
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Number number) {
      numbers.accept(number);
    }
    super.visitLdcInsn(value);
  }

  private void probe(String method, String descriptor) {
    super.visitLdcInsn(probes.nextInt());
    super.visitMethodInsn(Opcodes.INVOKESTATIC, HITS, method, descriptor, false);
  }
}
