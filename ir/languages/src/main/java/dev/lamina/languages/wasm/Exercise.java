package dev.lamina.languages.wasm;

import dev.lamina.ir.Execution;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.internal.ExerciseHost;
import dev.lamina.languages.wasm.internal.NumberText;
import io.vavr.collection.List;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * What it means to run a module that is a library and no program: each exported function is called
 * on fixed arguments, and each call out of the module is logged and given a fixed answer. Every
 * interpreter of such a language runs this one exercise, so their behaviours can be compared.
 *
 * <p>A value is its bits in a {@code long}; those of an {@code i32} or {@code f32} are
 * sign-extended.
 */
public final class Exercise {
  /** The value of every run that does not trap. */
  public static final String DONE = "done";

  /**
   * What stands for the position of a failure, since compiled code does not know where it traps.
   */
  public static final String TRAP = "a trap";

  // Small, so that real programs end; and zero comes late, since a trap ends the run.
  private static final List<Long> SIGNED = List.of(5L, 3L, 1L, -1L, 0L);
  private static final List<Long> UNSIGNED = List.of(5L, 3L, 1L, 2L, 0L);
  private static final List<Double> FLOATS = List.of(2.5, 0.1, 1e3, -1.5, -0.0);
  private static final int ROUNDS = 4;

  /** One call of an exported function. */
  public record Call(ExportedFunction function, List<Long> arguments) {
    /** The line of output for this call: {@code add(5, 3) = 8}. */
    public String line(List<Long> results) {
      return function.name()
          + text(function.parameters(), arguments).mkString("(", ", ", ")")
          + (results.isEmpty() ? "" : text(function.results(), results).mkString(" = ", ", ", ""));
    }
  }

  private Exercise() {}

  /** What stands outside such a module while it is interpreted. */
  public static WasmHost host() {
    return new ExerciseHost();
  }

  /** The calls to make, in order. */
  public static List<Call> calls(List<ExportedFunction> functions) {
    return functions.flatMap(
        function ->
            List.range(0, function.parameters().isEmpty() ? 1 : ROUNDS)
                .map(round -> new Call(function, samples(function.parameters(), round))));
  }

  /** Makes the calls through {@code callExport}, prints a line for each, and gives the value. */
  public static String run(
      Execution execution,
      List<ExportedFunction> functions,
      BiFunction<String, List<Long>, List<Long>> callExport) {
    for (Execution.Invocation invocation : execution.optional(Execution.Invocation.class)) {
      return invoke(invocation.words().orElse(List.of("main")), functions, callExport);
    }
    for (Call call : calls(functions)) {
      execution.print(call.line(callExport.apply(call.function().name(), call.arguments())));
    }
    return DONE;
  }

  /** A user who runs the interpreter wants one call, and its results. */
  private static String invoke(
      List<String> words,
      List<ExportedFunction> functions,
      BiFunction<String, List<Long>, List<Long>> callExport) {
    ExportedFunction function =
        functions
            .find(
                each ->
                    each.name().equals(words.head())
                        && each.parameters().size() == words.size() - 1)
            .getOrElseThrow(
                () ->
                    new UsageException(
                        "name a function with --invoke NAME ARG...; the exported ones are: "
                            + functions
                                .map(
                                    each ->
                                        each.name()
                                            + each.parameters()
                                                .mkString("(", ", ", ")")
                                                .toLowerCase(Locale.ROOT))
                                .mkString(", ")));
    List<Long> arguments = function.parameters().zipWith(words.tail(), ExportedFunction.Type::read);
    return text(function.results(), callExport.apply(function.name(), arguments)).mkString(", ");
  }

  /** Carries out an imported function. */
  public static List<Long> callImport(
      Execution execution, ImportName function, Signature signature, List<Long> arguments) {
    if (execution.optional(Execution.Invocation.class).isDefined()) {
      throw execution.inconclusive(
          "it calls the host's " + function.field() + ", as only compiled code can");
    }
    execution.print(importLine(function, signature, arguments));
    return answer(signature);
  }

  public static String importLine(ImportName function, Signature signature, List<Long> arguments) {
    return "import "
        + (function.module().isEmpty() ? "" : function.module() + ".")
        + function.field()
        + text(signature.parameters().map(ExportedFunction.Type::of), arguments)
            .mkString("(", ", ", ")");
  }

  /** What an imported function gives. */
  public static List<Long> answer(Signature signature) {
    return signature.results().map(Exercise::global);
  }

  /** What an imported global starts with. The integer is 1, which suits a boolean too. */
  public static long global(ValueType type) {
    return type == ValueType.I32 || type == ValueType.I64 ? 1 : Numerics.bits(type, 1.5);
  }

  /** The end of a run that traps. {@code reason} is worded as the Wasm-level interpreter's are. */
  public static RuntimeException trap(Execution execution, String reason) {
    return execution.failure(TRAP, reason);
  }

  private static List<Long> samples(List<ExportedFunction.Type> types, int round) {
    return types.zipWithIndex((type, index) -> sample(type, (round + index) % SIGNED.size()));
  }

  private static long sample(ExportedFunction.Type type, int index) {
    return switch (type) {
      case S32, I32, S64, I64 -> SIGNED.get(index);
      case U32, U64 -> UNSIGNED.get(index);
      case F32, F64 -> Numerics.bits(type.valueType(), FLOATS.get(index));
      case BOOL -> index % 2;
    };
  }

  private static List<String> text(List<ExportedFunction.Type> types, List<Long> values) {
    return types.zipWith(values, NumberText::of);
  }
}
