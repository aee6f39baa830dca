package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wasm.ExportKind;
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
 * globals, which the collector scans, then strings and closures, which it never moves.
 */
public final class StaticData implements Wasm {
  /** Pages cost nothing until they are touched, so the stack can be ample. */
  static final int START = 256 << 20;

  private static final int PAGE = 1 << 16;
  private static final Name MEMORY = Name.of("memory");

  private final ByteArrayOutputStream constants = new ByteArrayOutputStream();
  private final java.util.Map<Tuple2<Long, String>, Integer> addresses = new java.util.HashMap<>();
  private Map<Name, Integer> boxedGlobals = HashMap.empty();

  /** Must come first. Gives the Wasm globals that hold the unboxed ones. */
  public List<Item> declareGlobals(List<Rooted.Define> globals) {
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

  public Expr string(String text) {
    return intern(Words.Tag.STRING, Words.Tag.FLAT_STRING.over(text.length()), text);
  }

  public Expr closure(long header) {
    return intern(Words.Tag.FUNCTION, header, "");
  }

  int globalsEnd() {
    return START + boxedGlobals.size() * Words.BYTES;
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
  private Expr intern(Words.Tag tag, long header, String characters) {
    int address =
        addresses.computeIfAbsent(
            Tuple.of(header, characters),
            unused -> {
              int start = end();
              ByteBuffer object =
                  ByteBuffer.allocate(
                      (2 * characters.length() + 2 * Words.BYTES - 1) / Words.BYTES * Words.BYTES);
              object.order(ByteOrder.LITTLE_ENDIAN).putLong(header).asCharBuffer().put(characters);
              constants.writeBytes(object.array());
              return start;
            });
    return I64.of(tag.over(address));
  }
}
