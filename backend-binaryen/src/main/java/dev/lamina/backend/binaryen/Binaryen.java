package dev.lamina.backend.binaryen;

/**
 * Binaryen's C API, through the shim in {@code src/main/c}. A {@code long} is a pointer or a type,
 * and {@code m} is the module. Nothing here checks its arguments, and a wrong one ends the process.
 */
final class Binaryen {
  static final long NULL = 0;

  private Binaryen() {}

  static native long typeNamed(long symbol);

  static native int operatorNamed(long symbol);

  static native long tupleType(long types, int count);

  static native long typeOf(long expression);

  static native long i32(long m, int value);

  static native long i64(long m, long value);

  static native long f32(long m, int bits);

  static native long f64(long m, long bits);

  static native long localGet(long m, int index, long type);

  static native long localSet(long m, int index, long value);

  static native long globalGet(long m, long name, long type);

  static native long globalSet(long m, long name, long value);

  static native long unary(long m, int op, long value);

  static native long binary(long m, int op, long left, long right);

  static native long select(long m, long ifTrue, long ifFalse, long test);

  static native long load(long m, int bytes, boolean isSigned, int offset, long type, long address);

  static native long store(long m, int bytes, int offset, long type, long address, long value);

  static native long memorySize(long m);

  static native long memoryGrow(long m, long pages);

  static native long memoryCopy(long m, long to, long from, long size);

  static native long memoryFill(long m, long to, long value, long size);

  static native long block(long m, long label, long steps, int count, long type);

  static native long loop(long m, long label, long body);

  static native long branch(long m, long label, long value);

  static native long branchTable(long m, long labels, int count, long otherwise, long key);

  static native long ifElse(long m, long test, long then, long otherwise);

  static native long call(
      long m, boolean tail, long function, long arguments, int count, long results);

  static native long callIndirect(
      long m,
      boolean tail,
      long table,
      long index,
      long arguments,
      int count,
      long parameters,
      long results);

  static native long returning(long m, long value);

  static native long tuple(long m, long parts, int count);

  static native long tuplePart(long m, long tuple, int index);

  static native long drop(long m, long value);

  static native long nop(long m);

  static native long unreachable(long m);

  static native boolean isTheLibraryBuiltAgainst();

  static native long copyBytes(byte[] bytes);

  static native long copyWords(long[] words);

  static native void free(long copy);

  static native long createModule();

  static native void disposeModule(long m);

  static native long addFunction(
      long m, long name, long parameters, long results, long locals, int count, long body);

  static native void nameLocal(long function, int index, long name);

  static native void addGlobal(long m, long name, long type, boolean mutable, long initial);

  static native void setMemory(
      long m, int initial, int maximum, long contents, long addresses, int[] lengths);

  static native void addTable(long m, long name);

  static native void setTableSize(long m, long name, int initial, int maximum);

  static native void allowSeveralTables(long m);

  static native void addElements(
      long m, long table, long name, long functions, int count, long offset);

  static native void importFunction(
      long m, long name, long module, long field, long parameters, long results);

  static native void importGlobal(
      long m, long name, long module, long field, long type, boolean mutable);

  static native void importMemory(long m, long module, long field);

  static native void importTable(long m, long name, long module, long field);

  static native void exportFunction(long m, long name, long as);

  static native void exportGlobal(long m, long name, long as);

  static native void exportMemory(long m, long as);

  static native void exportTable(long m, long name, long as);

  static native boolean validate(long m);

  static native void setLevel(int level);

  static native void setKeepNames(boolean keep);

  static native void optimize(long m);

  static native long function(long m, long name);

  static native void runPassesOn(long m, long function, long names, int count);

  static native void runPass(long m, long name);

  static native int addSourceFile(long m, long name);

  static native void locate(long function, long expression, int file, int line, int column);

  static native byte[][] write(long m, long sourceMapUrl);
}
