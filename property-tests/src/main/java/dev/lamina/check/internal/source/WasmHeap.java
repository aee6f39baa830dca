package dev.lamina.check.internal.source;

import static java.util.Objects.requireNonNull;

import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.FunctionValue;
import dev.lamina.languages.source.meaning.HeapOperations;
import dev.lamina.languages.source.meaning.Site;
import dev.lamina.languages.source.meaning.Values;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.WasmHost;
import io.vavr.collection.List;

/**
 * Reads Source's values out of an interpreted module's memory, by the layout in docs/runtime.md.
 */
final class WasmHeap {
  static final long UNDEFINED = -7L << 32;

  private static final int PAIR = -1;
  private static final int FUNCTION = -2;
  private static final int STRING = -3;
  private static final int ARRAY = -4;
  private static final int BOOLEAN = -5;
  private static final int NULL = -6;
  private static final int FLAT = -10;
  private static final int LOWEST_TAG = -16;
  private static final int VARIADIC = 0x8000;

  private record Closure(Origin origin, int arity, boolean isVariadic) implements FunctionValue {
    @Override
    public Object call(Frame caller, Site site, List<Object> arguments) {
      throw caller.stuck("a compiled function is called from outside");
    }
  }

  private final WasmHost.Instance instance;
  private final java.util.Map<Long, Values.Array> arrays = new java.util.HashMap<>();

  WasmHeap(WasmHost.Instance instance) {
    this.instance = instance;
  }

  Object value(long word) {
    int tag = (int) (word >> 32);
    long address = word & 0xFFFFFFFFL;
    // A wrong pass can make a circular rope, which then ends with the budget.
    instance.execution().step(this);
    if (tag >= 0 || tag < LOWEST_TAG) {
      return Double.longBitsToDouble(word);
    } else if (word == UNDEFINED) {
      return Values.Constant.UNDEFINED;
    }
    return switch (tag) {
      case PAIR -> pair(address);
      case ARRAY -> array(address);
      case FUNCTION -> function(address);
      case STRING -> string(address);
      case BOOLEAN -> address != 0;
      case NULL -> Values.Constant.NULL;
      default -> throw instance.execution().stuck("the host is handed a word with the tag " + tag);
    };
  }

  long newString(String text) {
    long address =
        instance.callExport("new_string", List.of((long) text.length())).head() & 0xFFFFFFFFL;
    for (int i = 0; i < text.length(); i++) {
      instance.store(Access.I32_U16, address + 8 + 2L * i, text.charAt(i));
    }
    return ((long) STRING << 32) | address;
  }

  FunctionValue function(long address) {
    int origin = (int) instance.load(Access.I32_U16, address + 2);
    List<String> entry = instance.strings("lamina.functions").drop(2 * origin);
    int arity = (int) instance.load(Access.I32_U16, address + 4);
    return new Closure(
        new Origin(origin, entry.head(), Origin.Blame.SELF, entry.tail().head()),
        arity & ~VARIADIC,
        arity >= VARIADIC);
  }

  private Values.Array pair(long address) {
    return filled(address, new Values.Pair(0.0, 0.0), address, 2);
  }

  private Values.Array array(long address) {
    long first = (word(address, 0) & 0xFFFFFFFFL) + 8;
    Values.Array empty = HeapOperations.PAIRS_ARE_ARRAYS.array(List.empty());
    return filled(address, empty, first, (int) word(address, 1));
  }

  /** The array is known by its address before its elements are read, which may lead back to it. */
  private Values.Array filled(long address, Values.Array array, long first, int length) {
    if (arrays.putIfAbsent(address, array) == null) {
      for (int i = 0; i < length; i++) {
        array.set(i, value(word(first, i)));
      }
    }
    return requireNonNull(arrays.get(address));
  }

  private String string(long address) {
    long header = word(address, 0);
    if (header >> 32 != FLAT) {
      return value(word(address, 1))
          + (word(address, 2) >> 32 == STRING ? value(word(address, 2)).toString() : "");
    }
    StringBuilder text = new StringBuilder();
    for (long i = 0; i < (int) header; i++) {
      instance.execution().step(this);
      text.append((char) instance.load(Access.I32_U16, address + 8 + 2 * i));
    }
    return text.toString();
  }

  private long word(long address, int index) {
    return instance.load(Access.I64, address + 8L * index);
  }
}
