package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.passes.blocks.EquationRewriter;
import dev.lamina.passes.blocks.Equations;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Replaces a call on constants with its result, if the interpreter finds that the call soon returns
 * and prints nothing. This carries constant folding through the loops and recursions of a callee.
 */
@Register
public class EvaluateCalls extends EquationRewriter {
  private static final long MOST_STEPS = 100_000;

  /** Each trial takes time in proportion to the program, so their number is bounded. */
  private int trialsLeft = 16;

  private final Supplier<Program> whole = analysis(p -> p);

  @Override
  protected Option<Instr> instr(Instr instr, Equations known) {
    if (instr instanceof Assign a
        && a.value() instanceof Call call
        && a.type().kind() != Type.Kind.POINTER) {
      List<Option<Value>> arguments = call.arguments().map(each -> literal(each, known));
      if (arguments.forAll(Option::isDefined) && trialsLeft-- > 0) {
        return Option.some(
            result(a, call, arguments.flatMap(each -> each))
                .peek(value -> did(a, "ran %s while compiling, and got %s", call.function(), value))
                .onEmpty(
                    () ->
                        declined(
                            a,
                            "kept the call of %s: it prints, fails or takes over %s steps",
                            call.function(),
                            MOST_STEPS))
                .map(a::withValue)
                .getOrElse(a));
      }
    }
    return Option.some(instr);
  }

  /** Runs a new {@code main}, which makes the call and prints the bits of its result. */
  private Option<Value> result(Assign a, Call call, List<Value> arguments) {
    Name bits = fresh("bits");
    boolean isPlain = a.type().equals(Type.INT) || a.type().equals(Type.BOOL);
    Value asNumber =
        isPlain
            ? Variable.of(a.target())
            : Op.of(
                a.type().equals(Type.FLOAT) ? Operator.FLOAT2BITS : Operator.CHAR2INT,
                List.of(Variable.of(a.target())));
    List<Instr> instrs =
        call.used()
            .<Value, Instr>zipWith(arguments, (name, value) -> Assign.of(name, typeOf(name), value))
            .appendAll(
                List.of(
                    a,
                    Assign.of(bits, isPlain ? a.type() : Type.INT, asNumber),
                    Perform.of(Op.of(Operator.PRINT, List.of(Variable.of(bits))))));
    Function main =
        Function.of(
            Routines.MAIN,
            List.empty(),
            Option.none(),
            List.of(Block.of(bits, instrs, Return.of(Option.none()))));
    List<Function> others = whole.get().functions().reject(f -> f.name().equals(Routines.MAIN));
    if (others
        .append(main)
        .flatMap(f -> f.descendants(Call.class))
        .exists(each -> each.function().equals(Routines.MAIN))) {
      return Option.none();
    }
    Behaviour run =
        Blocks.GRAMMAR.interpret(
            Program.of(List.empty(), others.append(main)),
            Execution.Options.withBudget(MOST_STEPS));
    return Option.when(
            run.ending() instanceof Behaviour.Value && run.output().size() == 1,
            () -> run.output().head())
        .map(
            text ->
                a.type().equals(Type.BOOL)
                    ? ExportedFunction.Type.BOOL.read(text)
                    : Long.parseLong(text))
        .filter(a.type()::isPortable)
        .map(
            each ->
                switch (a.type().kind()) {
                  case BOOL -> Bool.of(each != 0);
                  case FLOAT -> Real.of(Double.longBitsToDouble(each));
                  case CHAR -> Char.of(each.intValue());
                  default -> Int.of(each);
                });
  }
}
