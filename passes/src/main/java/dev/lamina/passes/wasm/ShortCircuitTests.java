package dev.lamina.passes.wasm;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wasm.internal.Effort;
import dev.lamina.passes.wasm.internal.Exits;
import io.vavr.control.Option;

/**
 * Rewrites {@code if (a ? b : false) x else fail} to {@code if (a) { if (b) goto good } fail; good:
 * x}, so that no test has to be made into a value and tested again. This is called jumping code. It
 * needs an arm that never ends, or else an {@code if} that gives its function's result.
 */
@Register
public class ShortCircuitTests extends WasmRewriter {
  @Override
  protected Program program(Program p) {
    return Effort.isWorthwhile(p) || declined(p, Effort.TOO_LARGE) ? super.program(p) : p;
  }

  @Override
  protected Item function(Function f) {
    return f.withBody(f.results().size() == 1 ? result(f.body()) : expr(f.body()));
  }

  @Override
  protected Expr returnExpr(Return e) {
    return e.withValue(e.value().map(this::result));
  }

  @Override
  protected Expr ifExpr(If e) {
    return isCompound(e.test()) && Exits.leaves(e.otherwise())
        ? jumping(e, true, expr(e.otherwise()), expr(e.then()))
        : isCompound(e.test()) && Exits.leaves(e.then())
            ? jumping(e, false, expr(e.then()), expr(e.otherwise()))
            : super.ifExpr(e);
  }

  private Expr result(Expr e) {
    if (e instanceof Block block && block.steps().nonEmpty()) {
      return block.withSteps(exprs(block.steps().init()).append(result(block.steps().last())));
    } else if (e instanceof Loop loop) {
      return loop.withBody(result(loop.body()));
    } else if (e instanceof If choice && isCompound(choice.test())) {
      Expr otherwise = result(choice.otherwise());
      return jumping(
          choice,
          true,
          Exits.leaves(otherwise) ? otherwise : Return.of(Option.some(otherwise)),
          result(choice.then()));
    }
    return e instanceof If choice
        ? If.of(expr(choice.test()), result(choice.then()), result(choice.otherwise()))
            .at(e.position())
        : expr(e);
  }

  /**
   * Goes on with {@code rest} if the test gives {@code wanted}, and otherwise with {@code exit}.
   */
  private Expr jumping(If e, boolean wanted, Expr exit, Expr rest) {
    did(e, "made the parts of this test jump");
    Name good = fresh("good");
    Name bad = fresh("bad");
    Expr toGood = Branch.of(good, Option.none());
    Expr toBad =
        Exits.fails(exit)
            ? Hints.rarely(Branch.of(bad, Option.none()))
            : Branch.of(bad, Option.none());
    Expr test = wanted ? jump(e.test(), toGood, toBad) : jump(e.test(), toBad, toGood);
    return Block.of(Labelled.of(good, Block.of(Labelled.of(bad, test), exit)), rest)
        .at(e.position());
  }

  private Expr jump(Expr test, Expr yes, Expr no) {
    if (test instanceof I32 known) {
      return known.value() != 0 ? yes : no;
    } else if (test instanceof Block block && block.steps().nonEmpty()) {
      return block.withSteps(
          exprs(block.steps().init()).append(jump(block.steps().last(), yes, no)));
    } else if (test instanceof Op not && not.opcode() == Opcode.I32_EQZ) {
      return jump(not.operands().head(), no, yes);
    } else if (test instanceof If choice) {
      Name then = fresh("then");
      Name otherwise = fresh("else");
      Expr first = jump(choice.then(), yes, no);
      Expr second = jump(choice.otherwise(), yes, no);
      return isCompound(choice.test())
          ? Block.of(
              Labelled.of(
                  then,
                  Block.of(
                      Labelled.of(
                          otherwise,
                          jump(
                              choice.test(),
                              Branch.of(then, Option.none()),
                              Branch.of(otherwise, Option.none()))),
                      second)),
              first)
          : If.of(expr(choice.test()), first, second);
    } else if (Hints.isRare(test)) {
      return Hints.rarely(jump(((Labelled) test).body(), yes, no));
    }
    return Exits.leaves(test) ? expr(test) : If.of(expr(test), yes, no).at(test.position());
  }

  private static boolean isCompound(Expr test) {
    return test instanceof If
        || (test instanceof Block block
            && block.steps().lastOption().exists(ShortCircuitTests::isCompound))
        || (test instanceof Op not
            && not.opcode() == Opcode.I32_EQZ
            && isCompound(not.operands().head()));
  }
}
