package dev.lamina.check.mutation;

import dev.lamina.check.Checker;
import dev.lamina.check.Preservation;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.check.internal.search.PassCopy;
import dev.lamina.check.internal.verdict.Examination;
import dev.lamina.check.internal.verdict.PassTimer;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The programs that one search hands to a sound pass, to be tried on each of its mutants. Up to the
 * first program that it treats differently, a search of the mutant would make much the same ones.
 */
final class Replay implements AutoCloseable {
  private static final long BUDGET = 50_000;

  /** {@code results} has a second program if the pass reads a {@link Threshold}. */
  private record Case(Node input, List<Node> results, BitSet reached) {}

  /** Ends a search at its first fault, which need not be shrunk. */
  private static final class Caught extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The search has found a fault in the pass itself. */
  static final class WrongAlready extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAlready(String report) {
      super(report);
    }
  }

  private final Step pass;
  private final Map<String, byte[]> code;
  private final List<PassMutant> mutants;
  private final Subject subject;
  private final java.util.List<Case> cases = new ArrayList<>();

  /** {@code search} is the check of the sound pass. */
  Replay(Step pass, List<PassMutant> mutants, Preservation search, Supplier<Subject> subjects)
      throws ReflectiveOperationException {
    this.pass = pass;
    this.code = PassMutant.code(pass);
    this.mutants = mutants;
    java.util.Set<Node> inputs = new LinkedHashSet<>();
    search
        .onPreserved(
            stage -> {
              if (stage.step().name().equals(pass.name())) {
                inputs.add(stage.before());
              }
            })
        .run()
        .counterexample()
        .forEach(
            found -> {
              throw new WrongAlready(found.describe());
            });
    Step marked = PassCopy.of(pass.type().get(), Marks.in(code, mutants));
    BitSet always = Marks.take();
    DeepStack.call(
        () -> {
          for (Node input : inputs) {
            cases.add(new Case(input, results(marked, input), Marks.take()));
          }
          return cases;
        });
    cases.forEach(each -> each.reached.or(always));
    // Neighbours are alike, so this order comes to a killing one sooner.
    Collections.shuffle(cases, new Random(0));
    this.subject = subjects.get();
  }

  int programs() {
    return cases.size();
  }

  /** {@code searchOf} gives the search of its own that a mutant gets if its results differ. */
  Fate fateOf(PassMutant mutant, Function<Step, Preservation> searchOf) {
    int index = mutants.indexOf(mutant);
    List<Case> reaching = List.ofAll(cases).filter(each -> each.reached.get(index));
    if (reaching.isEmpty()) {
      return Fate.UNREACHED;
    }
    try {
      Step wrong = mutant.in(pass, code);
      Fate fate = DeepStack.call(() -> replayed(wrong, reaching));
      return fate == Fate.SURVIVED && isCaughtBy(searchOf.apply(wrong)) ? Fate.KILLED : fate;
    } catch (PassException
        | CompileException
        | UsageException
        | ReflectiveOperationException
        | ExceptionInInitializerError crash) {
      return Fate.KILLED;
    }
  }

  private Fate replayed(Step wrong, List<Case> reaching) {
    Checker checker =
        new Checker(subject, Pipeline.of(wrong.from(), List.of(wrong)), BUDGET).only(wrong.name());
    Fate fate = Fate.UNCHANGED;
    for (Case each : reaching) {
      if (!results(wrong, each.input).corresponds(each.results, Examination::isSame)) {
        if (checker.check(each.input) instanceof Verdict.Broken) {
          return Fate.KILLED;
        }
        fate = Fate.SURVIVED;
      }
    }
    return fate;
  }

  private static boolean isCaughtBy(Preservation search) {
    try {
      return search
          .onShrinking(
              sample -> {
                throw new Caught();
              })
          .run()
          .counterexample()
          .isDefined();
    } catch (Caught caught) {
      return true;
    }
  }

  private static List<Node> results(Step step, Node input) {
    Supplier<Node> run = () -> PassTimer.run(List.of(step), input, false, stage -> {});
    AtomicBoolean hasThreshold = new AtomicBoolean();
    Node usual =
        Threshold.choosing(
            (size, small) -> {
              hasThreshold.set(true);
              return size;
            },
            run);
    return hasThreshold.get() ? List.of(usual, Threshold.allSmall(run)) : List.of(usual);
  }

  @Override
  public void close() {
    subject.close();
  }
}
