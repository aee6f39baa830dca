package dev.lamina.check.internal.grammar;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/**
 * Programs of any language, with no generator written for it. Each grows from an example, or from a
 * tiny random program, by random edits; an edit is kept only if the program stays valid.
 */
public final class GrammarSamples implements Arbitrary<Sample> {
  private static final int MOST_EDITS = 400;
  private static final int MOST_NEW_NODES = 70;
  private static final int DRAWS_FOR_A_START = 300;
  private static final int DRAWS_FOR_THE_FIRST_START = 20_000;
  private static final int DRAWS_TO_FIND_A_VERIFIER = 200;
  private static final long SECONDS_FOR_A_PROGRAM = 60;

  /** A valid program. */
  private record Run(Node program, Behaviour behaviour) {}

  /** What is worked out once. {@code spare} stands in where a draw finds no start. */
  private record Ground(Validity validity, List<Run> examples, Run spare) {}

  private final Grammar<?> language;
  private final List<Outline> parts;
  private final Lazy<Ground> ground;
  private final TreeSamples trees;

  /** {@code subject} interprets, and no program is made that a pass of {@code chain} rejects. */
  public GrammarSamples(Pipeline<?, ?> chain, Subject subject, List<Node> examples) {
    this.language = chain.from();
    this.parts = examples.map(Outline::of);
    this.ground = Lazy.of(() -> survey(chain, subject, examples));
    TreeSamples dumps =
        TreeSamples.of(language, (Random random) -> patiently(() -> grown(new Dice(random))));
    this.trees =
        new TreeSamples(
            dumps.generate(),
            tree -> dumps.shrink().apply(tree).filter(this::isValid),
            dumps.write(),
            dumps.read());
  }

  @Override
  public RandomGenerator<Sample> generator(int size) {
    return trees.generator(size);
  }

  @Override
  public EdgeCases<Sample> edgeCases(int most) {
    return EdgeCases.none();
  }

  /** An example, ready to be shrunk as a dump. */
  public Shrinkable<Sample> shrinkable(Node example) {
    return trees.shrinkable(example);
  }

  /**
   * How a search may edit these programs further. It runs each mutant itself, so the dearer tests
   * of validity wait until one seems to show a fault.
   */
  public Editing editing() {
    return new Editing(
        language,
        program -> program,
        tree -> Option.when(Validity.isWellFormed(tree), tree),
        new TreeSamples(trees.generate(), trees.shrink(), trees.write(), this::readIfValid));
  }

  private Node readIfValid(List<SourceFile> files) {
    Node program = trees.read().apply(files);
    if (!isValid(program)) {
      throw new CompileException(program.position(), "this is no valid program that ends");
    }
    return program;
  }

  private Mutator mutator(Dice dice) {
    return Mutator.inventing(dice, parts);
  }

  private boolean isValid(Node tree) {
    return ifValid(ground.get().validity, tree).isDefined();
  }

  private static Option<Run> ifValid(Validity validity, Node tree) {
    return validity
        .behaviourOf(tree)
        .filter(unused -> validity.isCompiled(tree))
        .map(behaviour -> new Run(tree, behaviour));
  }

  /** If the passes fail on every program, they are at fault whether or not there is a verifier. */
  private Ground survey(Pipeline<?, ?> chain, Subject subject, List<Node> examples) {
    for (boolean trustsPasses : List.of(!hasVerifier(), false).distinct()) {
      Validity validity = new Validity(chain, subject, trustsPasses);
      List<Run> valid = examples.flatMap(example -> ifValid(validity, example));
      for (Run spare :
          valid
              .headOption()
              .orElse(() -> start(validity, new Dice(new Random(0)), DRAWS_FOR_THE_FIRST_START))) {
        return new Ground(validity, valid, spare);
      }
    }
    throw new UsageException(
        "no random tree of "
            + language
            + " was a valid program that ends; give a short one to start from with --corpus FILE");
  }

  /** A verifier that lets every random tree through is as good as none. */
  private boolean hasVerifier() {
    Mutator mutator = mutator(new Dice(new Random(0)));
    return io.vavr.collection.Iterator.fill(
            DRAWS_TO_FIND_A_VERIFIER, () -> mutator.fresh(language.root()))
        .exists(tree -> !tree.forAll(Validity::verifies));
  }

  private Option<Run> start(Validity validity, Dice dice, int draws) {
    Mutator mutator = mutator(dice);
    Class<?> root = language.root();
    return io.vavr.collection.Iterator.fill(draws, () -> mutator.fresh(root))
        .flatMap(tree -> tree.flatMap(each -> ifValid(validity, each)))
        .find(run -> run.behaviour.ending() instanceof Behaviour.Value);
  }

  private Node grown(Dice dice) {
    Ground known = ground.get();
    Run current =
        !known.examples.isEmpty() && dice.percent(70)
            ? dice.oneOf(known.examples)
            : start(known.validity, dice, DRAWS_FOR_A_START).getOrElse(known.spare);
    Mutator mutator = mutator(dice);
    Outline outline = Outline.of(current.program);
    int mostNodes = outline.size() + MOST_NEW_NODES;
    for (int edits = dice.between(MOST_EDITS / 10, MOST_EDITS); edits > 0; edits--) {
      for (Node tree : mutator.edited(outline)) {
        Behaviour before = current.behaviour;
        for (Behaviour after : known.validity.behaviourOf(tree)) {
          if (dice.percent(chanceToKeep(before, after)) && known.validity.isCompiled(tree)) {
            current = new Run(tree, after);
            outline = Outline.of(tree);
            if (outline.size() > mostNodes) {
              return tree;
            }
          }
        }
      }
    }
    return current.program;
  }

  /** Most valid edits add dead code or cut the run short, and neither tests much. */
  private static int chanceToKeep(Behaviour before, Behaviour after) {
    if (after.ending() instanceof Behaviour.Failure && before.ending() instanceof Behaviour.Value) {
      return 10;
    } else if (after.output().size() < before.output().size()
        || 2 * after.steps() < before.steps()) {
      return 10;
    }
    return after.equals(before) ? 40 : 100;
  }

  /** Random edits make endless loops, which only an interpreter that counts its steps can leave. */
  private Node patiently(Supplier<Node> work) {
    Supplier<Node> running = DeepStack.start(work);
    return CompletableFuture.supplyAsync(() -> Try.ofSupplier(running))
        .completeOnTimeout(
            Try.failure(
                new UsageException(
                    "a generated program of "
                        + language
                        + " did not end; does its interpreter call Execution.step in every loop"
                        + " and every call, and does every pass end?")),
            SECONDS_FOR_A_PROGRAM,
            TimeUnit.SECONDS)
        .join()
        .get();
  }
}
