package dev.lamina.check.internal.grammar;

import dev.lamina.check.Dice;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes random trees, and random edits of a tree, that fit its grammar and keep its names in scope.
 * A verifier and an interpreter must still say which of them are programs.
 */
public final class Mutator {
  private static final int ATTEMPTS = 4;

  private final Dice dice;
  private final Naming naming;
  private final Parts parts;
  private Option<Outline> current = Option.none();

  private Mutator(
      Dice dice,
      Supplier<Option<Outline>> donors,
      List<Number> numbers,
      boolean keepsNamesDistinct,
      boolean isInventive) {
    this.dice = dice;
    this.naming = new Naming(dice, keepsNamesDistinct);
    this.parts =
        new Parts(
            dice,
            () -> dice.percent(isInventive ? 70 : 10) ? current : donors.get(),
            naming,
            new Terminals(dice, numbers),
            isInventive);
  }

  /** One that mostly builds from the grammar, since it has at most a few examples. */
  static Mutator inventing(Dice dice, List<Outline> examples) {
    return new Mutator(
        dice,
        () -> Option.when(!examples.isEmpty(), () -> dice.oneOf(examples)),
        List.empty(),
        /* keepsNamesDistinct= */ false,
        /* isInventive= */ true);
  }

  /** One that mostly takes parts of the donors, and favours numbers near {@code numbers}. */
  public static Mutator borrowing(
      Dice dice,
      Supplier<Option<Outline>> donors,
      List<Number> numbers,
      boolean keepsNamesDistinct) {
    return new Mutator(dice, donors, numbers, keepsNamesDistinct, /* isInventive= */ false);
  }

  /** A small program from nothing; none if the draw came to a dead end. */
  Option<Node> fresh(Class<?> root) {
    return attempt(
        Option.none(), () -> (Node) parts.built(Shape.choicesFor(root), dice.between(0, 2)));
  }

  /** The program with one edit. */
  public Option<Node> edited(Outline program) {
    return changed(program, Edits::any);
  }

  /** The program with a part taken out. */
  public Option<Node> cut(Outline program) {
    return changed(program, Edits::cut);
  }

  /** One part of the program, with what that needs. */
  public Option<Node> sliced(Outline program) {
    return changed(program, Edits::sliced);
  }

  /** The program with what {@code disguise} gives for one of its parts. */
  public Option<Node> disguised(Outline program, Function<Node, Option<Node>> disguise) {
    return changed(program, edits -> edits.disguised(disguise));
  }

  /** Likewise for one of its literals. */
  public Option<Node> withLiteralDisguised(Outline program, Function<Node, Option<Node>> disguise) {
    return changed(program, edits -> edits.withLiteralDisguised(disguise));
  }

  /** The program with other numbers and strings; none if it has no such literals. */
  public Option<Node> withOtherLiterals(Outline program) {
    return changed(program, Edits::withLiteralsRedrawn);
  }

  /** The program with each of the other operators in the place of one. */
  public List<Node> withOtherOperators(Outline program) {
    return new Edits(program, dice, parts, naming).withEachConstant();
  }

  private Option<Node> changed(Outline program, Function<Edits, Node> edit) {
    Edits edits = new Edits(program, dice, parts, naming);
    return io.vavr.collection.Iterator.range(0, ATTEMPTS)
        .flatMap(unused -> attempt(Option.some(program), () -> naming.mended(edit.apply(edits))))
        .find(tree -> !tree.equals(program.program()));
  }

  private Option<Node> attempt(Option<Outline> program, Supplier<Node> make) {
    current = program;
    naming.startEdit(program);
    try {
      return Option.some(make.get());
    } catch (DeadEnd | IllegalArgumentException | UsageException refused) {
      return Option.none();
    }
  }
}
