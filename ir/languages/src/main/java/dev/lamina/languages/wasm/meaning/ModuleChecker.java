package dev.lamina.languages.wasm.meaning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Verification;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmGrammar.Expr;
import dev.lamina.languages.wasm.WasmGrammar.F32;
import dev.lamina.languages.wasm.WasmGrammar.F64;
import dev.lamina.languages.wasm.WasmGrammar.GlobalGet;
import dev.lamina.languages.wasm.WasmGrammar.I32;
import dev.lamina.languages.wasm.WasmGrammar.I64;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a module declares, and the rules for its items. Engines and Binaryen set the limits. */
public final class ModuleChecker {
  private static final long PAGE_BYTES = 65_536;
  private static final int MAX_PAGES = 65_536;
  private static final int MAX_TABLE_SIZE = 10_000_000;
  private static final int MAX_DATA_SEGMENTS = 100_000;
  private static final int MAX_ELEMENT_SEGMENTS = 10_000_000;
  private static final int MAX_TABLES = 100_000;
  private static final int MAX_IMPORTS = 100_000;
  private static final int MAX_EXPORTS = 100_000;
  private static final int MAX_FUNCTIONS = 1_000_000;
  private static final int MAX_GLOBALS = 1_000_000;
  private static final int MAX_PARAMETERS = 1_000;
  static final int MAX_RESULTS = 1_000;

  /** How a back end tells a program that is too large from one that a pass got wrong. */
  private static final String LIMIT = ", which is WebAssembly's limit";

  record GlobalFacts(ValueType type, boolean mutable, boolean imported) {}

  private final Verification verification;
  final Map<Name, Signature> functions = new HashMap<>();
  final Map<Name, GlobalFacts> globals = new HashMap<>();
  private final Map<Name, Integer> tableSizes = new HashMap<>();
  private final Set<String> exports = new HashSet<>();
  private Option<Name> memory = Option.none();
  private long memoryBytes;
  private final Map<String, Integer> counts = new HashMap<>();

  public ModuleChecker(Verification verification) {
    this.verification = verification;
  }

  void report(Object at, String problem) {
    verification.report(at, problem);
  }

  CompileException tooLarge(Object at, String problem) {
    return verification.tooLarge(at, "this function is too large for WebAssembly: " + problem);
  }

  /** Counts one more of the module's {@code things}. The first one too many is the culprit. */
  private void count(Object at, int limit, String things) {
    if (counts.merge(things, 1, Integer::sum) > limit) {
      throw verification.tooLarge(
          at, "this program needs more than " + limit + " " + things + LIMIT);
    }
  }

  public void declareFunction(Object at, Name name, Signature signature) {
    count(at, MAX_FUNCTIONS, "functions");
    functions.put(name, signature);
    signature(at, signature);
  }

  public void declareGlobal(
      Object at, Name name, ValueType type, boolean mutable, boolean imported) {
    count(at, MAX_GLOBALS, "globals");
    globals.put(name, new GlobalFacts(type, mutable, imported));
  }

  public void declareMemory(Object at, Name name, int initial, Option<Integer> maximum) {
    if (memory.isDefined()) {
      report(at, "a module has at most one memory");
    }
    memory = Option.some(name);
    memoryBytes = initial * PAGE_BYTES;
    sizes(at, initial, maximum, MAX_PAGES);
  }

  public void declareTable(Object at, Name name, int initial, Option<Integer> maximum) {
    count(at, MAX_TABLES, "tables");
    tableSizes.put(name, initial);
    sizes(at, initial, maximum, MAX_TABLE_SIZE);
  }

  private void sizes(Object at, int initial, Option<Integer> maximum, int limit) {
    if (initial < 0 || initial > limit || maximum.exists(size -> size < 0 || size > limit)) {
      report(at, "a size here is from 0 to " + limit + LIMIT);
    } else if (maximum.exists(size -> size < initial)) {
      report(at, "the maximum size is below the initial size, " + initial);
    }
  }

  void signature(Object at, Signature signature) {
    atMost(at, signature.parameters().size(), MAX_PARAMETERS, "parameters");
    atMost(at, signature.results().size(), MAX_RESULTS, "results");
  }

  void atMost(Object at, int count, int limit, String things) {
    if (count > limit) {
      report(at, count + " " + things + " are more than " + limit + LIMIT);
    }
  }

  public void importName(Object at, ImportName from) {
    count(at, MAX_IMPORTS, "imports");
    outsideName(at, from.module());
    outsideName(at, from.field());
    if (from.module().equals("binaryen-intrinsics")) {
      report(at, "the module name binaryen-intrinsics is reserved");
    }
  }

  /** Checks a name that the host sees, which has to pass through UTF-8 and C strings. */
  public void outsideName(Object at, String name) {
    if (name.indexOf('\0') >= 0 || !UTF_8.newEncoder().canEncode(name)) {
      report(at, "a name that the host sees cannot hold NUL or half of a surrogate pair");
    }
  }

  public void initializer(Expr initial, Name global, ValueType type) {
    boolean constant =
        initial instanceof I32
            || initial instanceof I64
            || initial instanceof F32
            || initial instanceof F64
            || (initial instanceof GlobalGet get
                && Option.of(globals.get(get.name())).exists(g -> g.imported() && !g.mutable()));
    if (constant) {
      new BodyChecker(this, global, List.of(type)).body(initial);
    } else {
      report(initial, global + " must start as a constant or an imported immutable global");
    }
  }

  /** Whether there is a memory for {@code at} to use. Reports it if not. */
  boolean requireMemory(Object at) {
    if (memory.isEmpty()) {
      report(at, "there is no memory");
    }
    return memory.isDefined();
  }

  public void data(Object at, int address, int length) {
    long end = Integer.toUnsignedLong(address) + length;
    if (requireMemory(at) && end > memoryBytes) {
      report(at, "the data ends at " + end + ", but the memory has " + memoryBytes + " bytes");
    } else if (end > Integer.MAX_VALUE) {
      report(at, "the data ends at " + end + ", but has to lie in the first 2 GB of the memory");
    }
    count(at, MAX_DATA_SEGMENTS, "data segments");
  }

  public void elements(Object at, Name table, int offset, List<Name> entries) {
    count(at, MAX_ELEMENT_SEGMENTS, "element segments");
    long end = Integer.toUnsignedLong(offset) + entries.size();
    int size = requireNonNull(tableSizes.get(table));
    if (end > size) {
      report(at, "the elements end at " + end + ", but the size of " + table + " is " + size);
    }
  }

  public void exportName(Object at, String as) {
    count(at, MAX_EXPORTS, "exports");
    outsideName(at, as);
    if (!exports.add(as)) {
      report(at, "\"" + as + "\" is exported twice");
    }
  }

  public void export(Object at, String as, ExportKind kind, Name name) {
    exportName(at, as);
    boolean exists =
        switch (kind) {
          case FUNCTION -> functions.containsKey(name);
          case GLOBAL -> globals.containsKey(name);
          case TABLE -> tableSizes.containsKey(name);
          case MEMORY -> memory.contains(name);
        };
    if (!exists) {
      report(at, "there is no " + kind.name().toLowerCase(Locale.ROOT) + " " + name);
    }
  }
}
