package dev.lamina.check.bril;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.Coverage;
import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.Preservation;
import dev.lamina.check.Subject;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Reducible;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.languages.bril.Bril;
import dev.lamina.passes.blocks.ssa.EnterSsa;
import dev.lamina.passes.blocks.ssa.LeaveSsa;
import dev.lamina.passes.bril.FormBlocks;
import dev.lamina.passes.bril.InferTypes;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashSet;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static final Registry REGISTRY = Registry.load();
  private static final Supplier<Subject> SUBJECTS =
      Subject.of(REGISTRY.frontEnd("bril"), Subject.Options.DEFAULT);

  /** Folds every copy, into edges too, which is what tangles a web. */
  static final class FoldCopies extends SsaRewriter {
    private Map<Name, Name> sources = io.vavr.collection.HashMap.empty();

    @Override
    protected Function function(Function f) {
      sources =
          f.descendants(Assign.class)
              .filter(a -> a.value() instanceof Variable)
              .toMap(Assign::target, a -> a.used().head());
      return super.function(f);
    }

    @Override
    protected Variable variable(Variable v) {
      return sources.get(v.name()).map(source -> variable(Variable.of(source))).getOrElse(v);
    }
  }

  private static List<Blocks.Program> generated() {
    try (Subject subject = SUBJECTS.get()) {
      Random random = new Random(1);
      var samples = subject.samples().generator(100);
      var typing = Pipeline.from(Bril.GRAMMAR).then(FormBlocks::new).then(InferTypes::new);
      return List.fill(100, () -> typing.run(samples.next(random).value().program()));
    }
  }

  private static int copies(Blocks.Program p) {
    return p.descendants(Blocks.Assign.class).count(a -> a.value() instanceof Blocks.Variable);
  }

  /** The subject's reference also holds each program to its count of instructions. */
  @Test
  void theWholeChainPreservesMeaning() {
    Coverage coverage =
        Preservation.of(REGISTRY.pipeline(Bril.GRAMMAR, 2), SUBJECTS)
            .seed(1)
            .tries(12)
            .assertHolds();
    assertThat(coverage.inconclusive()).isZero();
  }

  @Test
  void someProgramsAreIrreducibleAndEveryPassChangesOne() {
    List<Blocks.Program> programs = generated();
    assertThat(
            programs.count(
                p -> p.functions().exists(f -> !ControlFlowGraph.of(f.blocks()).isReducible())))
        .isGreaterThan(3);
    Pipeline<?, ?> chain = REGISTRY.pipeline(Blocks.GRAMMAR, 2);
    HashSet<String> idle = new HashSet<>(chain.steps().map(Step::name).asJava());
    for (Blocks.Program program : programs) {
      if (!idle.isEmpty()) {
        chain.run(
            program,
            stage -> idle.removeIf(name -> name.equals(stage.step().name()) && stage.changed()));
      }
    }
    assertThat(idle).isEmpty();
  }

  /** What the whole chain saves would hide one pass that costs. */
  @Test
  void noOptimizationLengthensARun() {
    List<Step> steps =
        REGISTRY
            .pipeline(Blocks.GRAMMAR, 2)
            .steps()
            .takeUntil(step -> step.to().equals(Reducible.GRAMMAR));
    for (Blocks.Program program :
        generated().take(25).filter(p -> run(p).ending() instanceof Behaviour.Value)) {
      Pipeline.of(Blocks.GRAMMAR, steps)
          .run(
              program,
              stage -> {
                if (stage.changed()) {
                  assertThat(run(stage.after()).steps())
                      .as("%s on %s", stage.step(), stage.before())
                      .isLessThanOrEqualTo(run(stage.before()).steps());
                }
              });
    }
  }

  private static Behaviour run(Node program) {
    return InterpretedSubject.run(program, Execution.Options.withBudget(1_000_000));
  }

  @Test
  void leavingSsaFormCopiesOnlyForSwapsAndLostCopies() {
    int tangled = 0;
    for (Blocks.Program program : generated()) {
      Ssa.Program ssa = new EnterSsa().run(program);
      assertThat(copies(new LeaveSsa().run(ssa))).isEqualTo(copies(program));
      Blocks.Program folded = new LeaveSsa().run(new FoldCopies().run(ssa));
      tangled += copies(folded) > copies(program) ? 1 : 0;
      assertThat(Blocks.GRAMMAR.verify(folded)).isEmpty();
      assertThat(run(folded).describe()).isEqualTo(run(program).describe());
    }
    assertThat(tangled).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Blocks | (block a [(assign x int c)] (return #none))                                   | x is int, but gets bool
      Blocks | (block a [(assign x int (op add c c))] (return #none))                        | expected int, but c is bool
      Blocks | (block a [(assign c int 1)] (return #none))                                   | both as bool and as int
      Blocks | (block a [] (return c))                                                       | must return nothing
      Blocks | (block a [] (jump b))                                                         | no label b
      Blocks | (block a [] (branch c b d)) (block b [(assign x bool c)] (jump d)) (block d [] (branch x a a)) | some path reads x
      Ssa | (block a [] [] (branch c (b) (d))) (block b [] [(assign x bool c)] (jump (d))) (block d [] [] (branch x (d) (d))) | does not dominate
      Ssa | (block a [] [(assign c bool true)] (return #none))                               | c is assigned twice
      Ssa | (block a [] [] (jump (b c))) (block b [(parameter x int)] [] (return #none))     | expected int, but c is bool
      Ssa | (block a [] [] (jump (b))) (block b [(parameter x int)] [] (return #none))       | b takes 1 arguments, but gets 0
      Reducible | (block a [] (branch c b d)) (block b [] (jump d)) (block d [] (jump b))    | has another entry
      Nested | (labelled a (go (jump a))) (go (jump a))                                      | no label a
      """)
  void theVerifiersFindEachMistake(String language, String body, String problem) {
    String dump =
        "lamina-ir 1 "
            + language
            + "\n(program [] (function main [(parameter c bool)] #none "
            + body
            + "))";
    Node program = Dump.parse(SourceFile.of("a.lir", dump), REGISTRY.languages());
    assertThat(problems(program.grammar(), program).mkString()).contains(problem);
  }

  private static <T extends Node> List<String> problems(Grammar<T> language, Node program) {
    return language.verify(language.cast(program)).map(Diagnostic::message);
  }
}
