package dev.lamina.check.internal.source;

import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.TreeSamples;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Mutation of the text of §3 and §4. */
final class StatefulEditing implements Imperative {
  private static final Name HOLE = Name.of("#");

  private StatefulEditing() {}

  static Editing asText(TreeSamples samples) {
    return Editing.ofText(Imperative.GRAMMAR, StatefulEditing::withoutLibrary, samples)
        .withDisguise((dice, part) -> part instanceof Expr e ? disguised(dice, e) : Option.none());
  }

  static Node withoutLibrary(Node program) {
    List<SourceModule> own =
        Imperative.GRAMMAR
            .cast(program)
            .modules()
            .filter(each -> !each.position().file().isLibrary());
    List<String> paths = own.map(SourceModule::path);
    return Program.of(
        own.map(
            module ->
                module
                    .withPath(own.size() == 1 ? "main.js" : module.path())
                    .withImports(module.imports().filter(each -> paths.contains(each.from())))));
  }

  /** One of the disguises of §2, or a way through a place that changes. */
  private static Option<Node> disguised(Dice dice, Expr e) {
    if (dice.percent(50)) {
      return Disguises.inText(dice, Surface.Variable.of(HOLE))
          .map(
              around ->
                  new Widening(name -> Option.when(name.equals(HOLE), e))
                      .expression((Surface.Expr) around));
    }
    Name name = Name.of("t1");
    Expr place = Variable.of(name);
    Expr old = dice.<Expr>oneOf(Num.of(0), Text.of("a"), Null.of());
    Expr zero = Num.of(0);
    List<Expr> firstWriteRead =
        dice.oneOf(
            List.of(old, Assign.of(name, e), place),
            List.of(
                ArrayLiteral.of(old), AssignElement.of(place, zero, e), ElementOf.of(place, zero)),
            List.of(
                StatefulExpressions.call("pair", old, old),
                StatefulExpressions.call("set_head", place, e),
                StatefulExpressions.call("head", place)));
    Stmt write = Evaluate.of(firstWriteRead.get(1));
    Stmt done =
        dice.oneOf(
            write,
            Evaluate.of(Call.of(Lambda.of(UNREAD, List.empty(), Block.of(write)))),
            While.of(Bool.of(true), Block.of(write, Break.of())));
    Stmt body = Block.of(done, Return.of(firstWriteRead.last()));
    return Option.some(Call.of(Lambda.of(UNREAD, List.of(name), body), firstWriteRead.head()));
  }
}
