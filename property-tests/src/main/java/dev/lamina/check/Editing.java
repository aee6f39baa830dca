package dev.lamina.check;

import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A subject's leave for the search to mutate the programs of one language. Each pass from there on
 * must be right on every mutant that {@code program} accepts and that does not get stuck.
 *
 * @param tree the part of a program that is edited, such as all but its library
 * @param program the program for an edited tree, if that is valid
 * @param samples writes and shrinks such trees
 * @param batch one tree that runs several in turn and shows all it can of their values, if the
 *     language has a way to; it may have one for only a single tree
 * @param disguise another way to get the value of a part, if it is of a kind that has one
 * @param model a tiny program with one of the operations, for the search to try on many values
 * @param scenarios more programs for the search to start from
 * @param isLocal whether mutants go only to the passes that read this very language, and accuse one
 *     only if it changes their behaviour
 */
public record Editing(
    Grammar<?> language,
    UnaryOperator<Node> tree,
    Function<Node, Option<Node>> program,
    TreeSamples samples,
    Function<List<Node>, Option<Node>> batch,
    BiFunction<Dice, Node, Option<Node>> disguise,
    Function<Dice, Option<Node>> model,
    Scenarios scenarios,
    boolean isLocal) {
  /**
   * Generators of small programs, each of one kind. The search spends so many percent of its effort
   * on them, and most of that on the kinds that reach branches of the pass which others do not.
   */
  public record Scenarios(List<Function<Dice, Node>> kinds, int percent) {
    public static final Scenarios NONE = new Scenarios(List.empty(), 0);
  }

  public Editing(
      Grammar<?> language,
      UnaryOperator<Node> tree,
      Function<Node, Option<Node>> program,
      TreeSamples samples) {
    this(
        language,
        tree,
        program,
        samples,
        trees -> Option.none(),
        (dice, part) -> Option.none(),
        dice -> Option.none(),
        Scenarios.NONE,
        false);
  }

  public Editing withBatch(Function<List<Node>, Option<Node>> other) {
    return new Editing(
        language, tree, program, samples, other, disguise, model, scenarios, isLocal);
  }

  public Editing withDisguise(BiFunction<Dice, Node, Option<Node>> other) {
    return new Editing(language, tree, program, samples, batch, other, model, scenarios, isLocal);
  }

  public Editing withModel(Function<Dice, Option<Node>> other) {
    return new Editing(
        language, tree, program, samples, batch, disguise, other, scenarios, isLocal);
  }

  public Editing withScenarios(Scenarios other) {
    return new Editing(language, tree, program, samples, batch, disguise, model, other, isLocal);
  }

  /**
   * Mutants of dumps in each language that {@code chain} passes through, for just the passes that
   * read it. They are valid if they verify and keep {@code otherRules}.
   */
  public static List<Editing> along(Pipeline<?, ?> chain, Predicate<Node> otherRules) {
    return chain
        .steps()
        .<Grammar<?>>map(Step::from)
        .distinct()
        .remove(chain.from())
        .map(language -> ofDumps(language, otherRules::test).local());
  }

  private Editing local() {
    return new Editing(language, tree, program, samples, batch, disguise, model, scenarios, true);
  }

  /** Mutants are valid if they verify and keep {@code otherRules}. They are shown as dumps. */
  public static <T extends Node> Editing ofDumps(Grammar<T> language, Predicate<T> otherRules) {
    Predicate<Node> isValid =
        tree ->
            Try.of(() -> language.verify(language.cast(tree)).isEmpty()).getOrElse(false)
                && otherRules.test(language.cast(tree));
    TreeSamples dumps =
        TreeSamples.of(
            language,
            (java.util.Random random) -> {
              throw new UnsupportedOperationException("mutants are made by the search");
            });
    return new Editing(
        language,
        program -> program,
        tree -> Option.when(isValid.test(tree), tree),
        new TreeSamples(
            dumps.generate(),
            tree -> dumps.shrink().apply(tree).filter(isValid),
            dumps.write(),
            dumps.read()));
  }

  /** Mutants are written as text, and are valid if {@code samples} can read that. */
  public static Editing ofText(Grammar<?> language, UnaryOperator<Node> tree, TreeSamples samples) {
    return new Editing(
        language,
        tree,
        edited -> Try.of(() -> samples.read().apply(samples.write().apply(edited))).toOption(),
        samples);
  }
}
