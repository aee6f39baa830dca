package dev.lamina.check.internal.source;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Other ways to get an expression's value. They hide it from the optimizer, show when it is
 * evaluated, put it in a function, or copy it to a place that does not run. A mutant made so nearly
 * always has a meaning.
 */
final class Disguises {
  private static final Name VALUE = Name.of("t0");
  private static final Name HELD = Name.of("u0");
  private static final Name HELD_OPERAND = Name.of("o0");
  private static final HostFunction DISPLAY =
      new HostFunction("lamina", "display", List.of(Type.ANY, Type.ANY), Type.UNDEFINED);
  private static final HostFunction POWER =
      new HostFunction("math", "pow", List.of(Type.NUMBER, Type.NUMBER), Type.NUMBER);

  private static final HostFunction RANDOM =
      new HostFunction("math", "random", List.empty(), Type.NUMBER);

  private Disguises() {}

  static Option<Node> inText(Dice dice, Node part) {
    if (part instanceof Surface.Stmt s && s.definedName().isEmpty()) {
      return Option.some(new InText(dice).of(s));
    }
    return part instanceof Surface.Expr e ? Option.some(new InText(dice).of(e)) : Option.none();
  }

  static Option<Node> inCore(Dice dice, Node part) {
    return part instanceof Core.Expr e ? Option.some(new InCore(dice).of(e)) : Option.none();
  }

  /** To stand in for {@code e} at the toss of a coin, so that in a loop both branches are taken. */
  private static <E> Option<E> partOf(Dice dice, Node e, Class<E> type) {
    return dice.percent(70)
        ? e.children().filter(type::isInstance).map(type::cast).lastOption()
        : Option.none();
  }

  private static List<String> halves(Dice dice, String text) {
    int cut = dice.between(0, 2) == 0 ? dice.between(0, text.length()) : text.length() / 2;
    return List.of(text.substring(0, cut), text.substring(cut));
  }

  private record InText(Dice dice) implements Surface {
    Expr of(Expr e) {
      if (e instanceof Text text && dice.percent(40)) {
        return halves(dice, text.value())
            .map(Text::of)
            .<Expr>map(InText::hidden)
            .reduce((a, b) -> Binary.of(Operator.PLUS, a, b));
      }
      return switch (dice.between(0, 12)) {
        case 0, 1 -> hidden(e);
        case 2, 3 -> LibraryCalls.call("display", e);
        case 4 -> Call.of(function(List.empty(), e));
        case 5 -> Call.of(function(List.of(VALUE), Variable.of(VALUE)), e);
        case 6 -> either(e, dice.percent(50) ? e : other());
        case 9, 10 -> If.of(coin(), e, partOf(dice, e, Expr.class).getOrElse(this::other));
        case 11 -> Call.of(Lambda.of(ExpressionGenerator.UNREAD, List.empty(), of(Return.of(e))));
        case 7, 8 -> Call.of(function(List.of(HELD), of(Variable.of(HELD))), e);
        default -> Call.of(function(List.of(VALUE), e), either(other(), e));
      };
    }

    /**
     * The statement may run sooner, from inside other statements; and if not, it runs after them.
     */
    Stmt of(Stmt s) {
      Stmt sooner = s instanceof Return ? Return.of(other()) : s;
      for (int depth = dice.between(1, 3); depth > 0; depth--) {
        Stmt inside = sooner instanceof Block ? sooner : Block.of(sooner);
        Stmt beside = dice.<Stmt>oneOf(Block.of(), Block.of(noise()), inside);
        sooner =
            dice.<Stmt>oneOf(
                IfElse.of(coin(), inside, beside),
                IfElse.of(coin(), beside, inside),
                Block.of(dice.shuffled(List.of(inside, noise()))));
      }
      return Block.of(dice.some(0, 1, this::noise).prepend(sooner).append(s));
    }

    private Stmt noise() {
      return Evaluate.of(LibraryCalls.call("display", Num.of(dice.between(0, 99))));
    }

    private static Expr coin() {
      return Binary.of(Operator.LESS, LibraryCalls.call("math_random"), Num.of(0.5));
    }

    private Expr function(List<Name> parameters, Expr body) {
      Expr lambda = Lambda.of(ExpressionGenerator.UNREAD, parameters, Return.of(body));
      return dice.percent(50) ? lambda : hidden(lambda);
    }

    private Expr either(Expr taken, Expr skipped) {
      Expr one = LibraryCalls.call("math_pow", Num.of(1), Num.of(1));
      return dice.percent(50)
          ? If.of(Binary.of(Operator.LESS, one, Num.of(2)), taken, skipped)
          : If.of(Binary.of(Operator.LESS, one, Num.of(0)), skipped, taken);
    }

    private Expr other() {
      return dice.<Expr>oneOf(Num.of(0), Text.of("a"), Bool.of(true));
    }

    private static Expr hidden(Expr e) {
      return LibraryCalls.call(
          "head",
          LibraryCalls.call("head", LibraryCalls.call("list", LibraryCalls.call("list", e))));
    }
  }

  private record InCore(Dice dice) implements Core {
    Expr of(Expr e) {
      if (e instanceof Text text && dice.percent(50)) {
        return Apply.of(Primitive.CONCAT, halves(dice, text.value()).map(Text::of));
      }
      if (e instanceof Invoke call && dice.percent(35)) {
        return call.withArguments(traced(call.arguments()));
      } else if (e instanceof Call call && dice.percent(25)) {
        return call.withArguments(traced(call.arguments()));
      } else if (e instanceof Apply apply && apply.operands().size() > 1 && dice.percent(20)) {
        List<Expr> operands = traced(apply.operands());
        int early = dice.between(0, operands.size());
        // One may be evaluated before its turn, and must then stay there.
        return early == operands.size()
            ? apply.withOperands(operands)
            : Let.of(
                HELD_OPERAND,
                operands.get(early),
                apply.withOperands(operands.update(early, Variable.of(HELD_OPERAND))));
      }
      Name procedure = Name.of("p0");
      Expr value = Variable.of(VALUE);
      return switch (dice.between(0, 22)) {
        case 0 -> hidden(e);
        case 1 -> Sequence.of(display(Num.of(dice.between(0, 99))), e);
        case 2 -> Let.of(VALUE, e, Sequence.of(display(value), value));
        case 3, 4 -> Call.of(Here.of(), function(e));
        case 5 ->
            Procedures.of(List.of(Procedure.of(procedure, List.empty(), e)), Invoke.of(procedure));
        case 6 ->
            Procedures.of(
                List.of(Procedure.of(procedure, List.of(VALUE), value)), Invoke.of(procedure, e));
        case 7 -> either(e, dice.percent(30) ? e : other());
        case 8, 21 -> Sequence.of(skipped(e), e);
        case 9 -> Apply.of(Primitive.TAIL, Apply.of(Primitive.PAIR, other(), e));
        case 10, 11 -> held(e);
        case 12, 13 -> Apply.of(Primitive.HEAD, held(Apply.of(Primitive.PAIR, e, other())));
        case 14, 15 -> looped(e);
        case 16, 17, 18 ->
            If.of(
                Apply.of(Primitive.LESS, Foreign.of(Here.of(), RANDOM), Num.of(0.5)),
                e,
                partOf(dice, e, Expr.class).getOrElse(this::other));
        case 19 -> Call.of(Here.of(), function(List.of(HELD), of(Variable.of(HELD))), e);
        case 20 -> {
          Expr first = Apply.of(Primitive.HEAD, value);
          Expr variadic = Apply.of(Primitive.VARIADIC, Num.of(0), function(List.of(VALUE), first));
          yield Call.of(Here.of(), variadic, e, other());
        }
        default ->
            Let.of(
                VALUE,
                Apply.of(Primitive.PAIR, other(), other()),
                Let.of(procedure, e, Sequence.of(display(value), Variable.of(procedure))));
      };
    }

    /**
     * The value waits in a variable while something else runs, and is then used in disguise. The
     * use may check it for any type, which shows a pass that believes it knows the answer.
     */
    private Expr held(Expr e) {
      Expr use = Variable.of(HELD);
      if (dice.percent(40)) {
        Type type = dice.oneOf(Type.NUMBER, Type.STRING, Type.BOOLEAN, Type.PAIR);
        Expr test = Apply.of(Primitive.testFor(type), use);
        Expr check = Check.of(Here.of(), type, use, "here");
        use =
            dice.oneOf(
                check,
                check,
                If.of(test, check, check),
                If.of(Apply.of(Primitive.NOT, test), check, check));
      }
      Expr meanwhile =
          dice.percent(30)
              ? skipped(use)
              : of(dice.percent(50) ? other() : Apply.of(Primitive.PAIR, other(), other()));
      return Let.of(HELD, dice.percent(50) ? hidden(e) : e, Sequence.of(meanwhile, of(use)));
    }

    /** Each operand shows when it is evaluated. */
    private static List<Expr> traced(List<Expr> operands) {
      return operands.zipWithIndex(
          (operand, i) ->
              i == 0 && operand instanceof Here
                  ? operand
                  : Sequence.of(display(Num.of(i)), operand));
    }

    private static Expr hidden(Expr e) {
      return Apply.of(Primitive.HEAD, Apply.of(Primitive.PAIR, e, Null.of()));
    }

    private Expr skipped(Expr e) {
      return dice.percent(70) ? either(other(), e) : function(e);
    }

    /** The value goes round a recursion, changing places with another. It may recurse twice. */
    private Expr looped(Expr e) {
      Name loop = Name.of("q0");
      List<Name> names = List.of("n0", "a0", "b0").map(Name::of);
      List<Expr> uses = names.map(Variable::of);
      Expr less = Apply.of(Primitive.SUBTRACT, uses.head(), Num.of(1));
      Expr again = Invoke.of(loop, less, uses.last(), uses.get(1));
      Expr body =
          If.of(
              Apply.of(Primitive.LESS, uses.head(), Num.of(1)),
              dice.percent(50) ? uses.last() : of(uses.last()),
              dice.percent(35)
                  ? Sequence.of(of(again), again)
                  : dice.percent(40) ? again : of(again));
      return Procedures.of(
          List.of(Procedure.of(loop, names, body)),
          Invoke.of(loop, Num.of(dice.oneOf(2, 3, 3)), e, other()));
    }

    private Expr function(Expr body) {
      return function(List.empty(), body);
    }

    private Expr function(List<Name> parameters, Expr body) {
      Origin origin =
          new Origin(dice.between(100_000, 999_999), "", Origin.Blame.SELF, "() => ...");
      return Lambda.of(origin, Name.of("s0"), parameters, body);
    }

    private Expr either(Expr taken, Expr skipped) {
      Expr one = Foreign.of(Here.of(), POWER, Num.of(1), Num.of(1));
      return dice.percent(50)
          ? If.of(Apply.of(Primitive.LESS, one, Num.of(2)), taken, skipped)
          : If.of(Apply.of(Primitive.LESS, one, Num.of(0)), skipped, taken);
    }

    private Expr other() {
      return dice.<Expr>oneOf(Num.of(0), Text.of("a"), Bool.of(true), Null.of());
    }

    private static Expr display(Expr e) {
      return Foreign.of(Here.of(), DISPLAY, e, Undefined.of());
    }
  }
}
