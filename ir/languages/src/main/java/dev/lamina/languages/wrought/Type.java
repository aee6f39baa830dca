package dev.lamina.languages.wrought;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Verbatim;
import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;

/**
 * A Wrought type: a scalar or a struct, behind any number of pointers and slices.
 *
 * @param base a scalar's keyword, or a struct's name
 * @param levels the outermost first
 */
@Bare
@Notation("~$levels ... ~$base")
public record Type(@Verbatim Name base, List<Level> levels) {
  /** The fields of every slice: a pointer to its first element, and the number of elements. */
  public static final Name ADDRESS = Name.of("address");

  public static final Name LENGTH = Name.of("length");

  /** The ways to refer to memory. */
  public enum Kind {
    PTR,
    SLICE
  }

  /** One level of indirection. Each access through it adds {@code offset}, which is unsigned. */
  @Bare
  @Notation("$kind~+$offset~")
  public record Level(Kind kind, int offset) {}

  public static Type of(Scalar scalar) {
    return named(scalar.toString());
  }

  public static Type named(String base) {
    return new Type(Name.of(base), List.empty());
  }

  /** The type of pointers to this one. */
  public Type pointer(int offset) {
    return new Type(base, levels.prepend(new Level(Kind.PTR, offset)));
  }

  /** The type of slices of this one. */
  public Type slice(int offset) {
    return new Type(base, levels.prepend(new Level(Kind.SLICE, offset)));
  }

  public boolean isPointer() {
    return !levels.isEmpty() && levels.head().kind() == Kind.PTR;
  }

  public boolean isSlice() {
    return !levels.isEmpty() && levels.head().kind() == Kind.SLICE;
  }

  public boolean isStruct() {
    return levels.isEmpty() && Scalar.named(base.text()).isEmpty();
  }

  /** Whether it has fields, as structs and slices do. Any other type is one scalar. */
  public boolean isAggregate() {
    return isStruct() || isSlice();
  }

  /** Whether it is an integer of fewer than 32 bits. */
  public boolean isNarrow() {
    return !isAggregate() && scalar().widened() != scalar();
  }

  /** The type of the value that a load gives. */
  public Type widened() {
    return isNarrow() ? of(scalar().widened()) : this;
  }

  /** What this pointer or slice refers to. */
  public Type element() {
    return new Type(base, levels.tail());
  }

  /** The type of pointers to the elements of this slice. */
  public Type elementPointer() {
    return element().pointer(offset());
  }

  /** The static offset of this pointer or slice. */
  public int offset() {
    return levels.head().offset();
  }

  /** The scalar that holds a value of this type, which must not be an aggregate. */
  public Scalar scalar() {
    return isPointer() ? Scalar.U32 : Scalar.named(base.text()).get();
  }

  /** WebAssembly's type for a value of this type, which must not be an aggregate. */
  public ValueType valueType() {
    return scalar().valueType();
  }

  /** As a program spells it. */
  @Override
  public String toString() {
    return levels.map(level -> level.kind() == Kind.PTR ? "Ptr[" : "Slice[").mkString()
        + base
        + levels
            .reverse()
            .map(
                level ->
                    level.offset() == 0
                        ? "]"
                        : ", " + Integer.toUnsignedString(level.offset()) + "]")
            .mkString();
  }
}
