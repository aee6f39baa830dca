package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.backend.binaryen.Origins.Detail;
import dev.lamina.backend.internal.Emitted;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.CompiledFunction;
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

/**
 * Writes the Wasm-level language as optimized WebAssembly, in the binary or the text format.
 * Binaryen ends the process on bad input, so it sees only verified programs and known passes.
 */
@Register
public final class BinaryenBackEnd implements BackEnd {
  private static final int PROBLEMS_SHOWN = 10;

  /** Binaryen's settings are process-wide, so it works on one module at a time. */
  private static final Object LIBRARY = new Object();

  private static final Emitted<Build> BUILDS = new Emitted<>();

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
    if (format.equals("wat")) {
      Build build =
          build(DeepStack.call(() -> ModuleText.checked(verified(wasm))), options, Detail.ALL);
      boolean withPositions = options.sourceMapUrl().isDefined();
      return DeepStack.call(() -> ModuleText.of(build, wasm, withPositions)).getBytes(UTF_8);
    }
    Build build = build(wasm, options, Detail.NONE);
    if (build.hasOrigins()) {
      BUILDS.keep(program, options, build);
    }
    return EngineLimits.checked(StringSections.append(build.binary.bytes, wasm), wasm);
  }

  @Override
  public Option<String> sourceMap(Node program, Options options) {
    return options.sourceMapUrl().map(unused -> SourceMap.of(emitted(program, options)));
  }

  @Override
  public List<Position> positionsAt(List<Integer> offsets, Node program, Options options) {
    return offsets.flatMap(emitted(program, options)::positionAt);
  }

  @Override
  public List<List<CompiledFunction>> functions(Node program, Options options) {
    Wasm.Program wasm = Wasm.GRAMMAR.cast(program);
    Build build = build(wasm, options, Detail.ALL);
    if (!build.binary.hasCodeOf(emitted(program, options).binary)) {
      throw new PassException(name(), "wrote other code when it kept the names", null);
    }
    return List.<List<CompiledFunction>>of(DeepStack.call(() -> CompiledFunctions.of(build, wasm)));
  }

  @Override
  public List<String> warningsAbout(List<String> passes) {
    return KnownBug.warnings(passes, Shim.version());
  }

  @Override
  public List<String> passesAt(int level) {
    return level == 0 ? List.empty() : Optimizer.named(level);
  }

  private Build emitted(Node program, Options options) {
    return BUILDS
        .find(program, options)
        .getOrElse(
            () ->
                BUILDS.keep(
                    program, options, build(Wasm.GRAMMAR.cast(program), options, Detail.TRACED)));
  }

  /** {@code wanted} is the least detail that will do. Notes and names leave the code as it is. */
  private Build build(Wasm.Program program, Options options, Detail wanted) {
    if (options.level() < 0 || options.level() > 3) {
      throw new UsageException("the optimization level is from 0 to 3, not " + options.level());
    }
    options.passes().forEach(names -> names.forEach(PassNames::check));
    return DeepStack.call(
        () -> {
          Shim.load();
          Optimizer optimizer = new Optimizer(verified(program), options, Shim.version());
          synchronized (LIBRARY) {
            try (Arena arena = new Arena()) {
              return compile(arena, optimizer, options.sourceMapUrl(), wanted);
            }
          }
        });
  }

  private Wasm.Program verified(Wasm.Program program) {
    List<Diagnostic> problems = Wasm.GRAMMAR.verify(program);
    if (problems.exists(EngineLimits::isOne)) {
      throw new CompileException(problems.filter(EngineLimits::isOne).head());
    } else if (problems.nonEmpty()) {
      String report = problems.take(PROBLEMS_SHOWN).map(Diagnostic::render).mkString();
      throw new PassException(
          name(), "was given an ill-formed program:\n" + report.stripTrailing(), null);
    }
    return program;
  }

  private Build compile(Arena arena, Optimizer optimizer, Option<String> mapUrl, Detail wanted) {
    Wasm.Program program = optimizer.program;
    // A run needs only the positions that a stack trace can ask for, and mostly not even those. A
    // large program is quicker to build again if it does.
    boolean isLarge = optimizer.hasWork() && optimizer.onlyTidies();
    Detail detail =
        wanted == Detail.ALL || mapUrl.isDefined() ? Detail.ALL : isLarge ? wanted : Detail.TRACED;
    boolean keepsNames = wanted == Detail.ALL || !optimizer.hasWork();
    Origins origins = new Origins(arena, detail);
    Declarations declared =
        new ModuleBuilder(arena, program, origins, keepsNames || !isLarge).build();
    validate(arena, "rejected the module");
    Binaryen.setKeepNames(keepsNames);
    if (optimizer.hasWork()) {
      if (optimizer.isForeign()) {
        origins.attach(declared);
      }
      optimizer.run(arena, declared);
      if (!isLarge) {
        validate(arena, "broke the module while optimizing it");
      }
    }
    origins.attach(declared);
    byte[][] written = Binaryen.write(arena.module, arena.text(mapUrl.getOrElse("")));
    Binary binary =
        new Binary(
            optimizer.hasHints && declared.function(BranchHints.MARKER) != Binaryen.NULL
                ? BranchHints.written(written[0], declared.countFunctions(program))
                : written[0]);
    EngineLimits.check(binary, program, declared.remaining(program));
    return new Build(
        binary, new String(written[1], UTF_8), origins.numbered(), declared.functions.names());
  }

  private void validate(Arena arena, String problem) {
    if (!Binaryen.validate(arena.module)) {
      throw new PassException(name(), problem + "; its report is on standard error", null);
    }
  }
}
