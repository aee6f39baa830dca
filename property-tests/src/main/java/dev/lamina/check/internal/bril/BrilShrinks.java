package dev.lamina.check.internal.bril;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Arguments;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.bril.BrilRewriter;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.stream.Stream;

/**
 * The programs that are one cut smaller than a Bril program, the largest cuts first. Each is mended
 * and run before it is offered, since a filter takes a hundred times as long to try.
 */
final class BrilShrinks implements Bril {
  private static final long BUDGET = 3_000_000;

  private BrilShrinks() {}

  static Stream<Node> of(Program p) {
    boolean isConventional = BrilText.isConventional(p);
    long budget = 2 * run(p, BUDGET).steps() + 1000;
    int longest = p.functions().map(f -> f.instrs().size()).max().getOrElse(0);
    io.vavr.collection.Stream<Integer> lengths =
        io.vavr.collection.Stream.iterate(longest, n -> n / 2).takeWhile(n -> n > 1);
    io.vavr.collection.Stream<Function> functions = p.functions().reverse().toStream();
    io.vavr.collection.Stream<Program> simpler =
        functions.flatMap(f -> simplified(f).map(each -> with(p, each)));
    return functions
        .map(f -> asMain(p, f))
        .prepend(withoutDeadCode(p))
        .prepend(p.withArguments(p.arguments().map(word -> word.replaceFirst("^(\\d+)\\d$", "$1"))))
        .appendAll(
            lengths.flatMap(
                n -> functions.flatMap(f -> cut(f, n).map(each -> withoutDeadCode(with(p, each))))))
        .appendAll(simpler.map(BrilShrinks::withoutDeadCode))
        .appendAll(functions.flatMap(f -> cut(f, 1).map(each -> with(p, each))))
        .appendAll(
            functions.flatMap(
                f -> List.range(0, f.parameters().size()).map(i -> withoutParameter(p, f, i))))
        .appendAll(simpler)
        .toJavaStream()
        .map(BrilShrinks::mended)
        .filter(
            each -> hasMeaning(each, budget) && (!isConventional || BrilText.isConventional(each)))
        .map(Node.class::cast);
  }

  private static boolean hasMeaning(Program p, long budget) {
    if (!Bril.GRAMMAR.verify(p).isEmpty()) {
      return false;
    }
    Behaviour run = run(p, budget);
    return run.agreesWith(run);
  }

  private static Behaviour run(Program p, long budget) {
    return Bril.GRAMMAR.interpret(p, Execution.Options.withBudget(budget));
  }

  private static Program with(Program p, Function changed) {
    return p.withFunctions(p.functions().map(f -> f.name().equals(changed.name()) ? changed : f));
  }

  /** Without each run of so many instructions. Labels stay, and so does a last return. */
  private static io.vavr.collection.Stream<Function> cut(Function f, int length) {
    int end = f.instrs().size() - (f.result().isDefined() ? 1 : 0);
    return io.vavr.collection.Stream.rangeBy(0, end, length)
        .reverse()
        .map(
            start ->
                f.withInstrs(
                    f.instrs()
                        .zipWithIndex()
                        .filter(
                            each ->
                                each._1() instanceof Label
                                    || each._2() < start
                                    || each._2() >= Math.min(end, start + length))
                        .map(Tuple2::_1)));
  }

  private static io.vavr.collection.Stream<Function> simplified(Function f) {
    return f.instrs()
        .zipWithIndex()
        .reverse()
        .toStream()
        .flatMap(
            each ->
                simpler(each._1()).map(instr -> f.withInstrs(f.instrs().update(each._2(), instr))));
  }

  private static List<Instr> simpler(Instr instr) {
    if (instr instanceof Go go && go.exit() instanceof Branch branch) {
      return branch.targets().map(label -> Go.of(Jump.of(label)));
    } else if (instr instanceof Perform perform
        && perform.value() instanceof Op op
        && op.operator() == Operator.PRINT) {
      return op.operands().map(operand -> Perform.of(op.withOperands(List.of(operand))));
    } else if (instr instanceof Assign a) {
      return literals(a.type())
          .takeWhile(each -> !each.equals(a.value()))
          .appendAll(a.used().map(Variable::of))
          .map(a::withValue);
    }
    return List.empty();
  }

  private static List<Value> literals(Type type) {
    return switch (type.kind()) {
      case INT -> List.of(Int.of(1), Int.of(0));
      case BOOL -> List.of(Bool.of(true), Bool.of(false));
      case FLOAT -> List.of(Real.of(1));
      case CHAR -> List.of(Char.of('a'));
      default -> List.empty();
    };
  }

  /** A fault in a callee may show without its callers. It then prints what it returned. */
  private static Program asMain(Program p, Function f) {
    List<Instr> instrs =
        f.instrs()
            .flatMap(
                i ->
                    i instanceof Go go && go.exit() instanceof Return r && r.value().isDefined()
                        ? List.of(
                            Perform.of(Op.of(Operator.PRINT, r.value().toList())),
                            Go.of(Return.of(Option.none())))
                        : List.of(i));
    return with(p, Function.of(Routines.MAIN, f.parameters(), Option.none(), instrs))
        .withArguments(Arguments.orSamples(List.empty(), f.parameters().map(Parameter::type)));
  }

  private static Program withoutParameter(Program p, Function f, int index) {
    Program shorter = with(p, f.withParameters(f.parameters().removeAt(index)));
    if (f.name().equals(Routines.MAIN)) {
      return p.arguments().isEmpty()
          ? shorter
          : shorter.withArguments(p.arguments().removeAt(index));
    }
    return new BrilRewriter() {
      @Override
      protected Value call(Call call) {
        return call.function().equals(f.name())
            ? call.withArguments(call.arguments().removeAt(index))
            : call;
      }
    }.run(shorter);
  }

  private static Program withoutDeadCode(Program p) {
    return pruned(
        mended(p),
        (f, instr) ->
            instr instanceof Assign a
                && !(a.value() instanceof Call)
                && !f.instrs().exists(i -> i.used().contains(a.target())));
  }

  /** Without what a cut has orphaned: uses of lost variables, labels, jumps and functions. */
  private static Program mended(Program p) {
    Program whole =
        pruned(
            p,
            (f, instr) ->
                instr.used().exists(name -> !isAssigned(f, name))
                    || (instr instanceof Label label && !isTarget(f, label.name())));
    Set<Name> called =
        FixedPoint.reachable(
            List.of(Routines.MAIN),
            name ->
                whole
                    .functions()
                    .filter(f -> f.name().equals(name))
                    .flatMap(f -> f.descendants(Call.class))
                    .map(Call::function));
    return whole.withFunctions(whole.functions().filter(f -> called.contains(f.name())));
  }

  private static boolean isAssigned(Function f, Name name) {
    return f.parameters().exists(each -> each.name().equals(name))
        || f.instrs().exists(i -> i.assigned().contains(name));
  }

  private static boolean isTarget(Function f, Name label) {
    return f.instrs().exists(i -> i instanceof Go go && go.exit().targets().contains(label));
  }

  private static Program pruned(
      Program p, java.util.function.BiPredicate<Function, Instr> isUseless) {
    Program next =
        p.withFunctions(
            p.functions()
                .map(f -> f.withInstrs(reachable(f.instrs()).reject(i -> isUseless.test(f, i)))));
    return next.equals(p) ? p : pruned(next, isUseless);
  }

  private static List<Instr> reachable(List<Instr> instrs) {
    return instrs
        .foldLeft(
            List.<Instr>empty(),
            (kept, instr) ->
                kept.headOption().exists(Go.class::isInstance) && !(instr instanceof Label)
                    ? kept
                    : kept.prepend(instr))
        .reverse();
  }
}
