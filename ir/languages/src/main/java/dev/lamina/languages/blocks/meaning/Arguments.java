package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.Execution;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.wasm.ExportedFunction;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;

/** The arguments of {@code main}. */
public final class Arguments {
  private Arguments() {}

  /**
   * The words to run a program with while it is checked: its own, or small values if it has none.
   */
  public static List<String> orSamples(List<String> own, List<Type> types) {
    return !own.isEmpty() ? own : types.zipWithIndex(Arguments::sample);
  }

  private static String sample(Type type, int index) {
    return switch (type.kind()) {
      case BOOL -> String.valueOf(index % 2 == 0);
      case CHAR -> "a";
      default -> List.of("5", "3", "8", "2").get(index % 4);
    };
  }

  /** The bits of each argument, for this run. */
  static List<Long> of(Execution execution, Routines program, Routine main) {
    List<Type> types = main.parameters().map(Parameter::type);
    List<String> words =
        execution
            .optional(Execution.Invocation.class)
            .map(call -> call.words().isEmpty() ? program.arguments() : afterMain(call.words()))
            .getOrElse(() -> orSamples(program.arguments(), types));
    return bits(words, types);
  }

  /** The bits that these words spell, or a {@link UsageException}. */
  public static List<Long> bits(List<String> words, List<Type> types) {
    if (words.size() != types.size()) {
      throw new UsageException(
          "main(%s) takes %d argument%s, but got %d; give them with --invoke main ARG..."
              .formatted(
                  types.mkString(", "), types.size(), types.size() == 1 ? "" : "s", words.size()));
    }
    return types.zipWith(words, Arguments::read);
  }

  /** What is wrong with a program's own arguments, which may be left out. */
  public static Option<String> misfit(List<String> own, List<Type> types) {
    return Try.of(() -> bits(orSamples(own, types), types))
        .failed()
        .toOption()
        .map(refusal -> String.valueOf(refusal.getMessage()));
  }

  private static long read(Type type, String word) {
    if (type.kind() == Type.Kind.CHAR) {
      if (word.codePoints().count() != 1) {
        throw new UsageException("an argument must be one character, but is '" + word + "'");
      }
      return word.codePointAt(0);
    }
    return switch (type.kind()) {
      case INT -> ExportedFunction.Type.S64.read(word);
      case BOOL -> ExportedFunction.Type.BOOL.read(word);
      case FLOAT -> ExportedFunction.Type.F64.read(word);
      default -> throw new UsageException("main cannot be given a " + type);
    };
  }

  /** The words of an invocation that follow the function's name, which must be {@code main}. */
  public static List<String> afterMain(List<String> invocation) {
    if (!invocation.head().equals(Routines.MAIN.text())) {
      throw new UsageException("only main can be invoked, and not '" + invocation.head() + "'");
    }
    return invocation.tail();
  }
}
