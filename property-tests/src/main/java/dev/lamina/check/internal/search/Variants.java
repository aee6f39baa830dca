package dev.lamina.check.internal.search;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.internal.grammar.Mutator;
import dev.lamina.check.internal.grammar.Outline;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

/**
 * A fault that needs particular values is found sooner by trying many in one program. These are the
 * copies of a program that such a batch is made of.
 */
record Variants(Dice dice, Mutator mutator, Editing editing, Predicate<Node> hasValue) {
  static final int TINY = 16;
  private static final int MOST = 24;
  private static final int MOST_NODES = 240;
  private static final int OPERATORS = 16;

  /** With other literals; and if it is tiny, often with another operator. */
  List<Node> of(Outline program) {
    List<Outline> models =
        program.size() <= TINY && dice.percent(50)
            ? dice.distinct(OPERATORS, mutator.withOtherOperators(program))
                .filter(hasValue)
                .map(Outline::of)
                .prepend(program)
            : List.of(program);
    return List.range(0, Math.min(MOST, MOST_NODES / program.size()))
        .flatMap(unused -> mutator.withOtherLiterals(dice.oneOf(models)))
        .map(tree -> dice.percent(30) ? disguised(tree).getOrElse(tree) : tree);
  }

  /** Each with an operation of its own, of those that the subject has models for. */
  List<Node> ofModels() {
    return List.range(0, MOST)
        .flatMap(unused -> editing.model().apply(dice))
        .flatMap(model -> mutator.withOtherLiterals(Outline.of(model)))
        .filter(hasValue)
        .map(tree -> dice.percent(65) ? disguised(tree).getOrElse(tree) : tree);
  }

  private Option<Node> disguised(Node tree) {
    return mutator.withLiteralDisguised(
        Outline.of(tree), part -> editing.disguise().apply(dice, part));
  }
}
