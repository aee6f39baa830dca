package dev.lamina.frontend.wrought;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import java.nio.ByteBuffer;

/** Checks statics, and encodes their content. */
final class StaticChecker implements Syntax {
  private static final long MOST_BYTES = 64 << 20;
  private static final List<Scalar> UNSIGNED =
      List.of(Scalar.U8, Scalar.U16, Scalar.U32, Scalar.U64);
  private static final List<Scalar> SIGNED = List.of(Scalar.S8, Scalar.S16, Scalar.S32, Scalar.S64);
  private static final List<Scalar> FLOATS = List.of(Scalar.F32, Scalar.F64);

  private final DeclaredItems declarations;
  private long total;

  StaticChecker(DeclaredItems declarations) {
    this.declarations = declarations;
  }

  Wrought.Static check(Static item) {
    int size = size(item);
    Type natural =
        item.content() instanceof LoneNumber lone
            ? Type.of(filling(lone.number(), size, item.place())).pointer(0)
            : Type.of(Scalar.U8).slice(0);
    Type type =
        item.annotation()
            .map(annotation -> annotated(annotation, natural, item, size))
            .getOrElse(natural);
    byte[] content = encode(item.content(), type.element());
    if (content.length > size) {
      throw new CompileException(
          item.place(),
          "the content takes " + content.length + " bytes, but this place has " + size);
    }
    return Wrought.Static.of(item.name().name(), type, (int) item.start(), size, Bytes.of(content));
  }

  private int size(Static item) {
    declarations.requireMemory(item.memory());
    long size = item.end() - item.start();
    if (size < 0) {
      throw new CompileException(item.place(), "this place ends before it starts");
    } else if (item.end() > declarations.memoryBytes()) {
      throw new CompileException(
          item.place(),
          "this place ends outside the memory, which starts with "
              + declarations.memoryBytes()
              + " bytes");
    } else if (total + size > MOST_BYTES) {
      throw new CompileException(item.place(), "statics can take at most 64 MiB together");
    }
    total += size;
    return (int) size;
  }

  /** The scalar that fills {@code size} bytes, and suits the way that the number is written. */
  private static Scalar filling(Literal number, int size, Position place) {
    Numeral numeral = number.numeral();
    String sizes = numeral.hasPoint() ? "a float takes 4 or 8" : "a number takes 1, 2, 4 or 8";
    return (numeral.hasPoint() ? FLOATS : numeral.isNegative() ? SIGNED : UNSIGNED)
        .find(scalar -> scalar.access().bytes() == size)
        .getOrElseThrow(
            () -> new CompileException(place, sizes + " bytes, but this place has " + size));
  }

  /** An annotation chooses the type of the numbers. */
  private Type annotated(Annotation annotation, Type natural, Static item, int size) {
    Type type = declarations.valueType(annotation);
    boolean suits;
    if (item.content() instanceof Text) {
      suits = type.isSlice() && isScalarOf(1, type.element());
    } else if (natural.isSlice()) {
      suits = type.isSlice() && !type.element().isAggregate();
    } else {
      suits = type.isPointer() && isScalarOf(size, type.element());
    }
    if (!suits) {
      throw CommonErrors.withHint(
          annotation.position(), "this static cannot be a " + type, "make it a " + natural);
    }
    return type;
  }

  private static boolean isScalarOf(int bytes, Type type) {
    return !type.isAggregate() && type.scalar().access().bytes() == bytes;
  }

  private static byte[] encode(Content content, Type element) {
    if (content instanceof Text text) {
      if (!UTF_8.newEncoder().canEncode(text.string().text())) {
        throw new CompileException(
            text.string().position(), "half of a surrogate pair has no UTF-8 bytes");
      }
      return text.string().text().getBytes(UTF_8);
    }
    List<Literal> numbers =
        content instanceof LoneNumber lone ? List.of(lone.number()) : ((Numbers) content).numbers();
    Scalar scalar = element.scalar();
    ByteBuffer bytes = ByteBuffer.allocate(numbers.size() * scalar.access().bytes());
    for (Literal number : numbers) {
      Numeral numeral = TypedLiterals.fitting(number, scalar);
      long bits = scalar.isFloat() ? scalar.bitsOf(numeral.nearest(scalar)) : numeral.bits();
      for (int i = 0; i < scalar.access().bytes(); i++) {
        bytes.put((byte) (bits >> (Byte.SIZE * i)));
      }
    }
    return bytes.array();
  }
}
