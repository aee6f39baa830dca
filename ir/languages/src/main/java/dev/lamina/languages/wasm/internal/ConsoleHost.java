package dev.lamina.languages.wasm.internal;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmHost;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs an interpreted module's {@code main} with the {@link Console}, as {@code console.js} does.
 */
public final class ConsoleHost implements WasmHost {
  private static final Pattern OUTPUT = Pattern.compile("(print|write)_([suif](?:32|64)|bool)");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final String FAIL = "fail:";
  private static final Pattern UNFIT_FOR_NAMES = Pattern.compile("[\\x00%\\p{Cs}]");
  private static final Pattern ESCAPE = Pattern.compile("%([0-9a-f]{4})");
  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  /** The function that fails with this message. A name cannot hold NUL or a lone surrogate. */
  public static String failing(String message) {
    return FAIL
        + UNFIT_FOR_NAMES
            .matcher(message)
            .replaceAll(unit -> "%%%04x".formatted((int) unit.group().charAt(0)));
  }

  private static String messageOf(String field) {
    return ESCAPE
        .matcher(field.substring(FAIL.length()))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** None if the console has no function of this name. */
  public static Option<Signature> signatureOf(String field) {
    Matcher output = OUTPUT.matcher(field);
    if (output.matches()) {
      return Option.some(new Signature(List.of(typeIn(output).valueType()), List.empty()));
    }
    return switch (field) {
      case "write_char" -> Option.some(new Signature(List.of(ValueType.I32), List.empty()));
      case "write_decimals" -> Option.some(new Signature(List.of(ValueType.F64), List.empty()));
      case "read_s64" -> Option.some(new Signature(List.empty(), List.of(ValueType.I64)));
      case "read_f64" -> Option.some(new Signature(List.empty(), List.of(ValueType.F64)));
      default -> Option.when(field.startsWith(FAIL), new Signature(List.empty(), List.empty()));
    };
  }

  public static long readInteger(Execution execution) {
    String word = word(execution);
    if (!INTEGER.matcher(word).matches()
        || new java.math.BigInteger(word).bitLength() >= Long.SIZE) {
      throw misread(execution, "an integer", word);
    }
    return Long.parseLong(word);
  }

  public static double readFloat(Execution execution) {
    String word = word(execution);
    if (!DECIMAL.matcher(word).matches()) {
      throw misread(execution, "a number", word);
    }
    return Double.parseDouble(word);
  }

  private static String word(Execution execution) {
    return execution.read().getOrElseThrow(() -> failure(execution, "there is no more input"));
  }

  private static RuntimeException misread(Execution execution, String wanted, String word) {
    return failure(execution, "expected " + wanted + " in the input, but got '" + word + "'");
  }

  private static RuntimeException failure(Execution execution, String message) {
    return execution.failure(Position.NONE.toString(), message);
  }

  @Override
  public String run(Instance instance) {
    ExportedFunction main =
        instance
            .strings(ExportedFunction.SECTION)
            .map(ExportedFunction::parse)
            .find(each -> each.name().equals("main") && each.parameters().isEmpty())
            .getOrElseThrow(
                () ->
                    instance
                        .execution()
                        .stuck("the module lists no main to run; Console.program writes that"));
    List<Long> results = instance.callExport("main", List.empty());
    if (results.size() < main.results().size()) {
      throw instance.execution().stuck("main gives fewer results than the module lists for it");
    }
    return main.results().zipWith(results, NumberText::of).mkString(", ");
  }

  @Override
  public List<Long> call(
      Instance instance, ImportName function, Signature signature, List<Long> arguments) {
    Execution execution = instance.execution();
    String field = function.field();
    String name = function.module() + "." + field;
    if (!function.module().equals(Console.MODULE)) {
      throw execution.inconclusive("the module calls " + name + ", which needs a --host file");
    } else if (!signatureOf(field).contains(signature)) {
      throw execution.stuck("the host has no function " + name + " of that type");
    }
    Matcher output = OUTPUT.matcher(field);
    if (output.matches()) {
      String text = NumberText.of(typeIn(output), arguments.head());
      execution.write(output.group(1).equals("print") ? text + "\n" : text);
      return List.empty();
    }
    return switch (field) {
      case "write_char" -> {
        execution.write(character(arguments.head().intValue()));
        yield List.empty();
      }
      case "write_decimals" -> {
        execution.write(NumberText.decimals(Double.longBitsToDouble(arguments.head())));
        yield List.empty();
      }
      case "read_s64" -> List.of(readInteger(execution));
      case "read_f64" -> List.of(Double.doubleToRawLongBits(readFloat(execution)));
      default -> throw failure(execution, messageOf(field));
    };
  }

  @Override
  public RuntimeException trap(Execution execution, String reason) {
    return failure(execution, "trap: " + reason);
  }

  private static String character(int code) {
    boolean isValid =
        Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    return Character.toString(isValid ? code : REPLACEMENT_CHARACTER);
  }

  private static ExportedFunction.Type typeIn(Matcher output) {
    return ExportedFunction.Type.valueOf(output.group(2).toUpperCase(Locale.ROOT));
  }
}
