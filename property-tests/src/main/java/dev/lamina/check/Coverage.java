package dev.lamina.check;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.BitSet;

/** What a run on generated programs exercised. Safe for several threads. */
public final class Coverage {
  private final java.util.Map<Grammar<?>, BitSet> productions = new java.util.LinkedHashMap<>();
  private Set<String> idlePasses;
  private int programs;
  private int withoutError;
  private int inconclusive;
  private int skipped;
  private long mutants;

  Coverage(Pipeline<?, ?> pipeline) {
    idlePasses = pipeline.steps().flatMap(Step::passes).map(Step::name).toLinkedSet();
    pipeline
        .steps()
        .flatMap(Step::passes)
        .<Grammar<?>>map(Step::to)
        .prepend(pipeline.from())
        .forEach(language -> productions.put(language, new BitSet()));
  }

  synchronized void add(Stage stage) {
    if (idlePasses.contains(stage.step().name()) && stage.changed()) {
      idlePasses = idlePasses.remove(stage.step().name());
    }
    add(stage.after());
  }

  synchronized void add(Node program) {
    BitSet seen = requireNonNull(productions.get(program.grammar()));
    if (seen.cardinality() < program.grammar().productionNames().size()) {
      program.descendants(Node.class).forEach(node -> seen.set(node.productionIndex()));
    }
  }

  synchronized void add(Verdict verdict) {
    programs++;
    withoutError +=
        verdict instanceof Verdict.Preserved good
                && good.behaviour().ending() instanceof Behaviour.Value
            ? 1
            : 0;
    if (verdict instanceof Verdict.Inconclusive doubt) {
      skipped += doubt.isSkipped() ? 1 : 0;
      inconclusive += doubt.isSkipped() ? 0 : 1;
    }
  }

  synchronized void addMutants(int count) {
    mutants += count;
  }

  /** The valid programs that a search has made from others, and checked besides. */
  public synchronized long mutants() {
    return mutants;
  }

  public synchronized int programs() {
    return programs;
  }

  /** The programs that were preserved and ended with a value. */
  public synchronized int withoutError() {
    return withoutError;
  }

  public synchronized int inconclusive() {
    return inconclusive;
  }

  /** The programs with a production that its language gained after a pass was written. */
  public synchronized int skipped() {
    return skipped;
  }

  /** The passes that changed no program. */
  public synchronized List<String> idlePasses() {
    return idlePasses.toList();
  }

  /** The productions that never occurred, each as {@code Language.Production}. */
  public synchronized List<String> missingProductions() {
    return List.ofAll(productions.entrySet())
        .flatMap(
            entry ->
                entry
                    .getKey()
                    .productionNames()
                    .zipWithIndex()
                    .filter(each -> !entry.getValue().get(each._2()))
                    .map(each -> entry.getKey() + "." + each._1()));
  }

  @Override
  public synchronized String toString() {
    return programs
        + (programs == 1 ? " program: " : " programs: ")
        + withoutError
        + " ended with a value, "
        + inconclusive
        + " inconclusive"
        + (skipped == 0
            ? ""
            : ", " + skipped + " skipped for a production that a pass does not know")
        + (mutants == 0 ? "" : "; and " + mutants + " mutants of them");
  }
}
