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
import java.util.ArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The programs that are one cut smaller than a Bril program, the largest cuts first. Each is mended
 * and run before it is offered, since a filter takes a hundred times as long to try.
 */
final class BrilShrinks implements Bril {
  private static final long BUDGET = 3_000_000;

  /**
   * What each cut removed that lost the fault. A cut that removes as much will likely lose it too.
   */
  private final ArrayList<Set<Instr>> needed = new ArrayList<>();

  private Option<Set<Instr>> offered = Option.none();

  Stream<Node> of(Program p) {
    boolean isConventional = BrilText.isConventional(p);
    long budget = 2 * run(p, BUDGET).steps() + 1000;
    Set<Instr> all = instrsOf(p);
    Predicate<Program> isLikely =
        each -> needed.stream().noneMatch(all.diff(instrsOf(each))::containsAll);
    Program clean = withoutDeadCode(p);
    io.vavr.collection.Stream<Program> cuts =
        cuts(p, () -> isLikely.test(clean))
            .map(BrilShrinks::mended)
            .filter(each -> !each.equals(p));
    offered = Option.none();
    return Stream.concat(cuts.toJavaStream().filter(isLikely), cuts.toJavaStream())
        .filter(
            each -> hasMeaning(each, budget) && (!isConventional || BrilText.isConventional(each)))
        .map(each -> offer(each, all));
  }

  /** Another is asked for only if the last was refused. */
  private Node offer(Program candidate, Set<Instr> all) {
    offered.filter(removed -> !removed.isEmpty()).forEach(needed::add);
    Set<Instr> left = instrsOf(candidate);
    offered = Option.when(all.containsAll(left), () -> all.diff(left));
    return candidate;
  }

  private static Set<Instr> instrsOf(Program p) {
    return p.functions().flatMap(Function::instrs).toSet();
  }

  private static io.vavr.collection.Stream<Program> cuts(
      Program p, java.util.function.BooleanSupplier mayClean) {
    int longest = p.functions().map(f -> f.instrs().size()).max().getOrElse(0);
    List<Instr> prints =
        p.functions().flatMap(Function::instrs).filter(BrilShrinks::isPrint).distinct();
    io.vavr.collection.Stream<Function> functions = p.functions().reverse().toStream();
    io.vavr.collection.Stream<Program> simpler =
        functions.flatMap(f -> simplified(f).map(each -> with(p, each)));
    return halvings(prints.size() / 2)
        .take(2)
        .flatMap(prints::grouped)
        .map(kept -> pruned(p, f -> i -> isPrint(i) && !kept.contains(i)))
        .prependAll(functions.map(f -> asMain(p, f)))
        .appendAll(
            halvings(longest)
                .flatMap(n -> functions.flatMap(f -> cut(f, n).map(each -> with(p, each)))))
        .appendAll(functions.flatMap(f -> merged(f).map(each -> with(p, each))))
        .appendAll(simpler)
        .prepend(p)
        .takeWhile(unused -> mayClean.getAsBoolean())
        .map(BrilShrinks::withoutDeadCode)
        .prepend(p.withArguments(p.arguments().map(word -> word.replaceFirst("^(\\d+)\\d$", "$1"))))
        .appendAll(
            functions.flatMap(
                f -> List.range(0, f.parameters().size()).map(i -> withoutParameter(p, f, i))))
        // The fault may need dead code.
        .appendAll(
            halvings(longest)
                .flatMap(n -> functions.flatMap(f -> cut(f, n).map(each -> with(p, each)))))
        .appendAll(simpler);
  }

  private static io.vavr.collection.Stream<Integer> halvings(int first) {
    return io.vavr.collection.Stream.iterate(first, n -> n / 2).takeWhile(n -> n > 0);
  }

  private static boolean isPrint(Instr instr) {
    return instr instanceof Perform perform
        && perform.value() instanceof Op op
        && op.operator() == Operator.PRINT;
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

  /** Without an assignment, whose variable becomes one of the few before it of the same type. */
  private static io.vavr.collection.Stream<Function> merged(Function f) {
    List<Assign> all = f.descendants(Assign.class).distinctBy(Assign::target).reverse();
    return all.toStream()
        .flatMap(
            a ->
                all.drop(all.indexOf(a) + 1)
                    .filter(each -> each.type().equals(a.type()))
                    .sortBy(each -> !each.value().equals(a.value()))
                    .take(3)
                    .toStream()
                    .map(
                        kept ->
                            renamed(
                                f.withInstrs(f.instrs().remove(a)), a.target(), kept.target())));
  }

  private static Function renamed(Function f, Name from, Name to) {
    BrilRewriter renaming =
        new BrilRewriter() {
          @Override
          protected Name name(Name name) {
            return name.equals(from) ? to : name;
          }
        };
    return renaming.run(Program.of(List.empty(), List.of(f))).functions().head();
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
        f -> {
          java.util.Set<Name> used =
              f.instrs().flatMap(i -> i.used().removeAll(i.assigned())).toJavaSet();
          return i ->
              i instanceof Assign a && !(a.value() instanceof Call) && !used.contains(a.target());
        });
  }

  /** Without what a cut has orphaned: uses of lost variables, labels, jumps and functions. */
  private static Program mended(Program p) {
    Program whole =
        pruned(
            p,
            f -> {
              java.util.Set<Name> assigned =
                  f.instrs()
                      .flatMap(Instr::assigned)
                      .appendAll(f.parameters().map(Parameter::name))
                      .toJavaSet();
              java.util.Set<Name> targets =
                  f.instrs()
                      .flatMap(i -> i instanceof Go go ? go.exit().targets() : List.<Name>empty())
                      .toJavaSet();
              return i ->
                  !i.used().forAll(assigned::contains)
                      || (i instanceof Label label && !targets.contains(label.name()));
            });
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

  private static Program pruned(
      Program p, java.util.function.Function<Function, Predicate<Instr>> useless) {
    return p.withFunctions(p.functions().map(f -> pruned(f, useless)));
  }

  private static Function pruned(
      Function f, java.util.function.Function<Function, Predicate<Instr>> useless) {
    List<Instr> left = reachable(f.instrs()).reject(useless.apply(f));
    return left.size() == f.instrs().size() ? f : pruned(f.withInstrs(left), useless);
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
