package dev.lamina.check.internal.source;

import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.LibraryCalls.call;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;

/** Generates code in which hundreds of variables are alive at once. */
record Crowds(Literals literals) implements Surface {
  private static final Name SEED = Name.of("sd");
  private static final Name SUM = Name.of("sm");
  private static final Name CROWDED = Name.of("cr");

  /** A function that has them, and hands them all to an inner one. */
  Stmt inFunction() {
    List<Name> names = names(190);
    Expr sum = Call.of(Variable.of(SUM));
    List<Stmt> body =
        constants(names)
            .append(
                FunctionDeclaration.of(SUM, UNREAD, List.empty(), Block.of(Return.of(sum(names)))))
            .append(Evaluate.of(call("display", sum)))
            .append(Return.of(sum));
    return Block.of(
        FunctionDeclaration.of(CROWDED, UNREAD, List.of(SEED), Block.of(body)),
        Evaluate.of(call("display", Call.of(Variable.of(CROWDED), seed()))));
  }

  Stmt atTopLevel() {
    List<Name> names = names(110);
    return Block.of(
        constants(names).prepend(Const.of(SEED, seed())).append(Evaluate.of(sum(names))));
  }

  private Expr seed() {
    return literals.perhapsComputed(Num.of(2), 100);
  }

  private static List<Name> names(int count) {
    return List.range(0, count).map(i -> Name.of("" + (char) ('a' + i / 10) + i % 10));
  }

  private static List<Stmt> constants(List<Name> names) {
    return names.zipWithIndex(
        (name, i) -> {
          Expr value = Binary.of(Operator.TIMES, Variable.of(SEED), Num.of(i));
          return Const.of(name, i % 8 == 0 ? call("display", value) : value);
        });
  }

  /** By subtraction, so that the order matters. */
  private static Expr sum(List<Name> names) {
    return names
        .<Expr>map(Variable::of)
        .reduceLeft((sum, term) -> Binary.of(Operator.MINUS, term, sum));
  }
}
