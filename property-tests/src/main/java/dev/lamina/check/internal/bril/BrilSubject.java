package dev.lamina.check.internal.bril;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.ProgramSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.check.internal.wasm.Restatement;
import dev.lamina.frontend.bril.BlocksBackEnd;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.meaning.Machine;
import dev.lamina.languages.bril.Bril;
import dev.lamina.passes.blocks.BlocksChain;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** Bril programs, and the languages of blocks, whichever compiler has lowered to them. */
public final class BrilSubject extends ProgramSubject {
  /** Serves {@code bril}. */
  public static final class Provider implements Subject.Provider {
    @Override
    public List<String> frontEnds() {
      return List.of("bril");
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return new BrilSubject(options);
    }
  }

  private final Options options;
  private final BrilShrinks shrinks = new BrilShrinks();

  private BrilSubject(Options options) {
    super(Bril.GRAMMAR, options);
    this.options = options;
  }

  @Override
  public Arbitrary<Sample> samples() {
    return text();
  }

  @Override
  public Option<Shrinkable<Sample>> shrinkable(Node example) {
    return Option.when(example instanceof Bril.Program, () -> text().shrinkable(example));
  }

  private TreeSamples text() {
    return new TreeSamples(
        random -> new ProgramGenerator(new Dice(random), options.isConventional()).program(),
        tree -> shrinks.of((Bril.Program) tree),
        tree -> List.of(SourceFile.of("generated.bril", BrilText.of(tree))),
        files -> BrilText.read(files.last()));
  }

  @Override
  public List<Editing> editings() {
    Editing text = Editing.ofText(Bril.GRAMMAR, tree -> tree, text());
    return List.of(
        new Editing(
            Bril.GRAMMAR,
            tree -> tree,
            tree ->
                text.program()
                    .apply(tree)
                    .filter(each -> BrilText.isConventional((Bril.Program) each)),
            text()),
        Editing.ofDumps(Blocks.GRAMMAR, program -> true),
        Editing.ofDumps(Ssa.GRAMMAR, program -> true));
  }

  @Override
  public Behaviour interpret(Node program, long budget) {
    return super.interpret(Entry.withArguments(program), budget);
  }

  @Override
  public List<Witness> compiled(Node program) {
    return super.compiled(Entry.withArguments(program));
  }

  @Override
  public Option<String> culprit(Node program, Predicate<Behaviour> isWrong) {
    return super.culprit(Entry.withArguments(program), isWrong);
  }

  /** A failure may move, as it does through a filter. Memory that was all freed must still be. */
  @Override
  public Behaviour restated(Behaviour actual, Node program, Behaviour source) {
    boolean startsToLeak =
        actual.ending() instanceof Behaviour.Value
            && leaks(actual)
            && source.operations().containsKey(Machine.FREE)
            && !leaks(source);
    if (startsToLeak) {
      return new Behaviour(
          actual.output(), new Behaviour.Stuck("some memory is never freed"), actual.operations());
    }
    Behaviour restated = Restatement.ofProgram(actual, source);
    // Floats print with all their digits here, so two that are spelt apart do differ.
    return new Behaviour(actual.output(), restated.ending(), actual.operations());
  }

  private static boolean leaks(Behaviour run) {
    return run.operations().getOrElse(Machine.ALLOC, 0L)
        > run.operations().getOrElse(Machine.FREE, 0L);
  }

  /** The optimized program must also survive being written as Bril, and execute no more. */
  @Override
  public List<Witness> references(Sample sample, Behaviour expected) {
    if (!(sample.program() instanceof Bril.Program source) || !expected.isConclusive()) {
      return List.empty();
    }
    return List.of(
        new Witness(
            "compile --emit bril",
            () -> {
              Node typed = BrilText.typed(source);
              List<Step> steps =
                  new BlocksChain()
                      .pipeline(Math.max(1, options.backEnd().level()))
                      .steps()
                      .dropRightUntil(step -> step.to().equals(Blocks.GRAMMAR));
              byte[] text =
                  new BlocksBackEnd()
                      .emit(
                          Pipeline.of(Blocks.GRAMMAR, steps).run(typed), "bril", options.backEnd());
              long budget = 10 * expected.steps() + 1000;
              Behaviour run =
                  interpret(
                      BrilText.read(SourceFile.of("optimized.bril", new String(text, UTF_8))),
                      budget);
              // A variable that holds several types at one use needs a tag, which does cost.
              long most =
                  BrilText.isConventional(source)
                      ? expected.steps()
                      : Math.max(expected.steps(), interpret(typed, budget).steps());
              return run.steps() > most && run.ending() instanceof Behaviour.Value
                  ? new Behaviour(
                      run.output(),
                      new Behaviour.Stuck(
                          "it executes " + run.steps() + " instructions, and did " + most),
                      run.operations())
                  : restated(run, source, expected);
            }));
  }
}
