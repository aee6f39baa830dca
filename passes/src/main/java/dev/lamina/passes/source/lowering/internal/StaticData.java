package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The part of memory that is laid out at compile time, above the shadow stack: first the boxed
 * globals and the registers, which the collector scans, then strings and closures, which it never
 * moves.
 */
public final class StaticData implements Wasm {
  /** Pages cost nothing until they are touched, so the stack can be ample. */
  static final int START = 256 << 20;

  /** The ASCII characters are static strings, so finding one in a string allocates nothing. */
  static final int CHARACTERS = 128;

  private static final int PAGE = 1 << 16;
  private static final Name MEMORY = Name.of("memory");

  private final ByteArrayOutputStream constants = new ByteArrayOutputStream();
  private final java.util.Map<Tuple2<Long, String>, Integer> addresses = new java.util.HashMap<>();
  private Map<Name, Integer> boxedGlobals = HashMap.empty();
  private List<Name> registers = List.empty();
  private int characters;

  /** Must come first. Gives the Wasm globals that hold the unboxed ones. */
  public List<Item> declareGlobals(List<Rooted.Define> globals, List<Name> taken) {
    registers = taken.distinct();
    var split = globals.partition(global -> global.representation() == Representation.BOXED);
    boxedGlobals =
        split
            ._1()
            .zipWithIndex()
            .toMap(each -> each._1().name(), each -> START + each._2() * Words.BYTES);
    return split
        ._2()
        .map(
            global ->
                Global.of(
                    global.name(),
                    Words.type(global.representation()),
                    true,
                    global.representation() == Representation.NUMBER ? F64.of(0) : I32.of(0)));
  }

  public Expr readGlobal(Name name) {
    return boxedGlobals
        .get(name)
        .<Expr>map(address -> Load.of(Access.I64, 0, I32.of(address)))
        .getOrElse(() -> GlobalGet.of(name));
  }

  public Expr writeGlobal(Name name, Expr value) {
    return boxedGlobals
        .get(name)
        .<Expr>map(address -> Store.of(Access.I64, 0, I32.of(address), value))
        .getOrElse(() -> GlobalSet.of(name, value));
  }

  /** A value that nothing takes is not kept. */
  public Expr put(Name register, Expr value) {
    return registers.contains(register)
        ? Block.of(Store.of(Access.I64, 0, addressOf(register), value), Words.UNDEFINED)
        : Words.UNDEFINED;
  }

  public Expr take(Name register) {
    return SourceRuntime.call("take", addressOf(register));
  }

  private Expr addressOf(Name register) {
    return I32.of(START + (boxedGlobals.size() + registers.indexOf(register)) * Words.BYTES);
  }

  /** Must come before any string, if {@link #character} is to be used. */
  public void declareCharacters() {
    characters = end();
    for (char code = 0; code < CHARACTERS; code++) {
      string(String.valueOf(code));
    }
  }

  /** The string of the one character with this code, which is below {@link #CHARACTERS}. */
  Expr character(Expr code) {
    Expr offset = Op.of(Opcode.I32_MUL, code, I32.of(2 * Words.BYTES));
    return Words.tagged(Words.Tag.STRING, Instructions.plus(offset, characters));
  }

  public Expr string(String text) {
    return intern(Words.Tag.STRING, Words.Tag.FLAT_STRING.over(text.length()), text);
  }

  public Expr closure(long header) {
    return intern(Words.Tag.FUNCTION, header, "");
  }

  int globalsEnd() {
    return START + (boxedGlobals.size() + registers.size()) * Words.BYTES;
  }

  int end() {
    return globalsEnd() + constants.size();
  }

  public List<Item> items() {
    List<Item> memory =
        List.of(
            Memory.of(MEMORY, Option.none(), end() / PAGE + 1, Option.none()),
            Export.of("memory", ExportKind.MEMORY, MEMORY));
    return constants.size() == 0
        ? memory
        : memory.append(Data.of(globalsEnd(), Bytes.of(constants.toByteArray())));
  }

  /** Stores an object unless an equal one is there already. */
  private Expr intern(Words.Tag tag, long header, String text) {
    int address =
        addresses.computeIfAbsent(
            Tuple.of(header, text),
            unused -> {
              int start = end();
              ByteBuffer object =
                  ByteBuffer.allocate(
                      (2 * text.length() + 2 * Words.BYTES - 1) / Words.BYTES * Words.BYTES);
              object.order(ByteOrder.LITTLE_ENDIAN).putLong(header).asCharBuffer().put(text);
              constants.writeBytes(object.array());
              return start;
            });
    return I64.of(tag.over(address));
  }
}
