package dev.lamina.check;

import dev.lamina.check.internal.verdict.GuiltyPass;
import dev.lamina.check.internal.wasm.ExercisedModules;
import dev.lamina.check.internal.wasm.ForeignImports;
import dev.lamina.check.internal.wasm.Restatement;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * The subject of languages that compile to WebAssembly with the {@link Console}. A module behaves
 * as it does under {@code lamina run}: it prints, and then its {@code main} gives a value or fails.
 * A module that lists functions, but no {@code main}, behaves as for a {@link ModuleSubject}.
 */
public class ProgramSubject extends InterpretedSubject {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(5);

  private final Options options;
  private final Lazy<BackEnd> backEnd = Lazy.of(() -> Registry.load().backEnd(Wasm.GRAMMAR));
  private final Lazy<Engine> engine = Lazy.of(Engine::new);
  private final Lazy<ExercisedModules> libraries;

  public ProgramSubject(Grammar<?> language, Options options) {
    this(Pipeline.from(language), options);
  }

  /** Programs that a pass of {@code chain} rejects, as a type checker may, are not generated. */
  public ProgramSubject(Pipeline<?, ?> chain, Options options) {
    super(chain, options);
    this.options = options;
    this.libraries = Lazy.of(() -> new ExercisedModules(options.backEnd()));
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    if (!(program instanceof Wasm.Program module)) {
      return super.interpret(program, budget);
    } else if (isLibrary(module)) {
      return ExercisedModules.interpret(module, budget);
    } else if (!options.hosts().isEmpty() && ForeignImports.occurIn(module)) {
      // Only V8 can run a host file.
      return onV8(module, BackEnd.Options.atLevel(0));
    }
    return run(linked(module), executionOptions(budget).with(Console.host()));
  }

  @Override
  public Behaviour restated(Behaviour actual, Node program, Behaviour source) {
    if (!(program instanceof Wasm.Program module)) {
      return actual;
    }
    return isLibrary(module)
        ? Restatement.ofLibrary(actual, source)
        : ForeignImports.doubting(
            Restatement.ofProgram(actual, source), module, linked(module), source);
  }

  @Override
  public List<Witness> compiled(Node program) {
    if (!(program instanceof Wasm.Program module)) {
      return List.empty();
    }
    return List.of(
        isLibrary(module)
            ? libraries.get().onV8(List.of(module))
            : new Witness(backEnd.get().name(), () -> onV8(linked(module), options.backEnd())));
  }

  @Override
  public Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    if (!(program instanceof Wasm.Program module)) {
      return Option.none();
    }
    return isLibrary(module)
        ? libraries.get().culprit(List.of(module), isWrong)
        : GuiltyPass.of(
            backEnd.get(), options.backEnd(), level -> isWrong.test(onV8(linked(module), level)));
  }

  private Wasm.Program linked(Wasm.Program module) {
    return options.hosts().isEmpty() ? ForeignImports.withPrintingStoodIn(module) : module;
  }

  private static boolean isLibrary(Wasm.Program module) {
    List<ExportedFunction> functions =
        module
            .items()
            .flatMap(
                item ->
                    item instanceof Wasm.Strings list
                            && list.section().equals(ExportedFunction.SECTION)
                        ? list.entries().map(ExportedFunction::parse)
                        : List.empty());
    return !functions.isEmpty()
        && !functions.exists(each -> each.name().equals("main") && each.parameters().isEmpty());
  }

  private Behaviour onV8(Wasm.Program module, BackEnd.Options level) {
    RunOptions settings = RunOptions.DEFAULT.withTimeout(TIME_LIMIT).withHosts(options.hosts());
    Transcript transcript = new Transcript(input());
    Outcome outcome =
        engine.get().run(backEnd.get().emit(module, "wasm", level), settings, transcript);
    return Restatement.withLimitsInconclusive(transcript.behaviour(outcome));
  }

  @Override
  public void close() {
    if (engine.isEvaluated()) {
      engine.get().close();
    }
    if (libraries.isEvaluated()) {
      libraries.get().close();
    }
  }
}
