package dev.lamina.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Subject;
import dev.lamina.check.Transcript;
import dev.lamina.engine.Counts;
import dev.lamina.engine.Engine;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Instructions;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Standalone;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counters in a binary against the interpreter, on generated programs, failing ones too. */
class InstructionsTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 4);
  private static final long BUDGET = 300_000;
  private static final Registry REGISTRY = Registry.load();

  private int equal;
  private int failing;

  @ParameterizedTest
  @ValueSource(strings = {"source2", "source3", "swat", "wrought", "bril", "wasm"})
  void anUnoptimizedBinaryExecutesWhatTheInterpreterDoes(String language) {
    DeepStack.call(() -> compareSamples(language));
    System.out.println(language + ": " + equal + " runs agree, of which " + failing + " fail");
    assertThat(equal).isPositive();
  }

  private int compareSamples(String language) {
    Random random = new Random(16);
    try (Engine engine = new Engine();
        Subject subject = Subject.of(REGISTRY.frontEnd(language), Subject.Options.DEFAULT).get()) {
      for (int i = 0; i < PROGRAMS || (equal == 0 && i < 50); i++) {
        Node program = subject.samples().generator(20).next(random).value().program();
        Node lowest = REGISTRY.pipeline(program.grammar(), i % 2 * 2).run(program);
        if (subject instanceof ModuleSubject) {
          modules(lowest)
              .map(InstructionsTest::withoutImports)
              .filter(module -> Wasm.GRAMMAR.verify(module).isEmpty())
              .forEach(module -> compareExports(engine, module));
        } else if (entries(lowest, ExportedFunction.ARGUMENTS).isEmpty()) {
          compare(engine, lowest, List.empty(), subject.interpret(lowest, BUDGET));
        }
      }
    }
    return equal;
  }

  private static List<Node> modules(Node lowest) {
    return lowest instanceof Scripted.Sequence all
        ? all.units().map(Standalone::of)
        : List.of(lowest);
  }

  private static List<String> entries(Node module, String section) {
    return module
        .descendants(Wasm.Strings.class)
        .filter(each -> each.section().equals(section))
        .flatMap(Wasm.Strings::entries);
  }

  private static Wasm.Program withoutImports(Node module) {
    return Wasm.Program.of(Wasm.GRAMMAR.cast(module).items().map(InstructionsTest::defined));
  }

  private static Wasm.Item defined(Wasm.Item item) {
    if (item instanceof Wasm.FunctionImport f) {
      List<Wasm.Expr> results = f.signature().results().map(InstructionsTest::one);
      return Wasm.Function.of(
          f.name(),
          f.signature().parameters().zipWithIndex((type, i) -> new Slot(new Name("x", i), type)),
          f.signature().results(),
          List.empty(),
          results.size() > 1 ? Wasm.Values.of(results) : Wasm.Block.of(results));
    } else if (item instanceof Wasm.GlobalImport g) {
      return Wasm.Global.of(g.name(), g.type(), g.mutable(), one(g.type()));
    }
    return item instanceof Wasm.Memory memory ? memory.withFrom(Option.none()) : item;
  }

  private static Wasm.Expr one(ValueType type) {
    return switch (type) {
      case I32 -> Wasm.I32.of(1);
      case I64 -> Wasm.I64.of(1);
      case F32 -> Wasm.F32.of(1);
      case F64 -> Wasm.F64.of(1);
    };
  }

  private void compareExports(Engine engine, Node module) {
    List<ExportedFunction> exported =
        entries(module, ExportedFunction.SECTION).map(ExportedFunction::parse);
    for (Exercise.Call call : Exercise.calls(exported).distinctBy(Exercise.Call::function)) {
      List<String> words =
          call.function()
              .parameters()
              .zipWith(call.arguments(), ExportedFunction.Type::spell)
              .prepend(call.function().name());
      Execution.Options options =
          Execution.Options.withBudget(BUDGET)
              .with(Exercise.host())
              .with(new Execution.Invocation(words));
      compare(engine, module, words, InterpretedSubject.run(module, options));
    }
  }

  private void compare(Engine engine, Node module, List<String> words, Behaviour interpreted) {
    if (!interpreted.isConclusive()) {
      return;
    }
    byte[] wasm = REGISTRY.backEnd(Wasm.GRAMMAR).emit(module, "wasm", BackEnd.Options.atLevel(0));
    Counts counts =
        engine.count(
            wasm,
            Transcript.steady(RunOptions.DEFAULT.withInvocation(words), module),
            new Transcript());
    if (interpreted.operations().containsKey("LocalSetAll")) {
      // Binaryen takes several results apart by way of further locals.
      assertThat(counts.instructions().get()).isGreaterThan(Instructions.executed(interpreted));
    } else {
      assertThat(counts.instructions())
          .as("%s", words)
          .contains(Instructions.executed(interpreted));
      equal++;
      failing += interpreted.ending() instanceof Behaviour.Value ? 0 : 1;
    }
  }
}
