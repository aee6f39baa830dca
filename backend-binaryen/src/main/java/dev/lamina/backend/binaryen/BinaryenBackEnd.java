package dev.lamina.backend.binaryen;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Position;
import dev.lamina.ir.Register;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * Writes the Wasm-level language as optimized WebAssembly, in the binary or the text format.
 * Binaryen ends the process on bad input, so it sees only verified programs and known passes.
 */
@Register
public final class BinaryenBackEnd implements BackEnd {
  private static final int PROBLEMS_SHOWN = 10;

  /** Binaryen's settings are process-wide, so it works on one module at a time. */
  private static final Object LIBRARY = new Object();

  /** Takes the result from a finished module. {@code url} is that of its source map, or null. */
  private interface Output<T> {
    T from(Arena arena, SourceMap map, long url);
  }

  /** For {@link java.util.ServiceLoader}. The native library loads when it is first needed. */
  public BinaryenBackEnd() {}

  @Override
  public String name() {
    return "binaryen";
  }

  @Override
  public Option<String> version() {
    Shim.load();
    return Option.some("Binaryen " + Shim.version());
  }

  @Override
  public Grammar<?> language() {
    return Wasm.GRAMMAR;
  }

  @Override
  public List<String> formats() {
    return List.of("wasm", "wat");
  }

  @Override
  public byte[] emit(Node program, String format, Options options) {
    if (!formats().contains(format)) {
      throw new UsageException(
          "binaryen writes " + formats().mkString(" or ") + ", not '" + format + "'");
    }
    Wasm.Program wasm = Wasm.GRAMMAR.cast(program);
    boolean asText = format.equals("wat");
    return checkAndCompile(
        wasm,
        asText,
        options,
        (arena, map, url) ->
            asText
                ? Binaryen.writeText(arena.module)
                : StringSections.append(Binaryen.writeBinary(arena.module, url), wasm));
  }

  @Override
  public Option<String> sourceMap(Node program, Options options) {
    return options
        .sourceMapUrl()
        .map(
            unused ->
                checkAndCompile(program, false, options, (arena, map, url) -> map.write(url)));
  }

  @Override
  public List<Position> positionsAt(List<Integer> offsets, Node program, Options options) {
    return checkAndCompile(
        program,
        false,
        options.withSourceMap("unused"),
        (arena, map, url) -> map.positionsAt(offsets, url));
  }

  private <T> T checkAndCompile(Node program, boolean asText, Options options, Output<T> output) {
    if (options.level() < 0 || options.level() > 3) {
      throw new UsageException("the optimization level is from 0 to 3, not " + options.level());
    }
    options.passes().forEach(names -> names.forEach(PassNames::check));
    Wasm.Program wasm = Wasm.GRAMMAR.cast(program);
    return DeepStack.call(() -> compile(verified(wasm), asText, options, output));
  }

  private Wasm.Program verified(Wasm.Program program) {
    List<Diagnostic> problems = Wasm.GRAMMAR.verify(program);
    if (problems.nonEmpty()) {
      String report = problems.take(PROBLEMS_SHOWN).map(Diagnostic::render).mkString();
      throw new PassException(
          name(), "was given an ill-formed program:\n" + report.stripTrailing(), null);
    }
    return program;
  }

  private <T> T compile(Wasm.Program program, boolean asText, Options options, Output<T> output) {
    if (asText) {
      TextFormat.checkSize(program);
    }
    Shim.load();
    synchronized (LIBRARY) {
      try (Arena arena = new Arena()) {
        UnaryOperator<String> spelling = asText ? TextFormat::spelling : UnaryOperator.identity();
        SourceMap map = new SourceMap(arena, options.sourceMapUrl().isDefined());
        Declarations declared = new ModuleBuilder(arena, program, spelling, map).build();
        validate(arena, "rejected the module");
        boolean optimizes = Optimizer.hasWork(options);
        Binaryen.setKeepNames(asText || !optimizes);
        if (optimizes) {
          new Optimizer(arena, program, declared).run(options);
          validate(arena, "broke the module while optimizing it");
        }
        long url = options.sourceMapUrl().map(arena::text).getOrElse(Binaryen.NULL);
        return output.from(arena, map, url);
      }
    }
  }

  private void validate(Arena arena, String problem) {
    if (!Binaryen.validate(arena.module)) {
      throw new PassException(name(), problem + "; its report is on standard error", null);
    }
  }
}
