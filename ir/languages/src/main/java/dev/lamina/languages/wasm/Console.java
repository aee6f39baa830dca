package dev.lamina.languages.wasm;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.internal.ConsoleHost;
import dev.lamina.languages.wasm.internal.NumberText;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * How a compiled program prints, reads, fails and gives its result. A lowering pass builds its
 * module from these pieces, and then {@code run}, {@code check}, scripts and pages all know it:
 *
 * <pre>{@code
 * Expr body = Block.of(List.of(Console.print(Type.S32, I32.of(1)), I32.of(42)));
 * Console.program(main, List.of(Type.S32), List.of(Function.of(main, ..., body)));
 * }</pre>
 *
 * <p>The methods that take an {@link Execution} do the same in the interpreter of an upper
 * language.
 */
public final class Console {
  /** The module name of the imports that the host provides. */
  public static final String MODULE = "lamina";

  private static final String PREFIX = MODULE + ":";

  private Console() {}

  /**
   * A module that runs the function {@code main}, which has no parameters, and shows its results as
   * values of these types. It imports what {@code items} use of this class.
   */
  public static Wasm.Program program(
      Name main, List<ExportedFunction.Type> results, List<? extends Wasm.Item> items) {
    List<Wasm.Item> imports =
        items
            .flatMap(item -> item.descendants(Wasm.Call.class))
            .map(Wasm.Call::function)
            .filter(name -> name.text().startsWith(PREFIX))
            .distinct()
            .flatMap(Console::importOf);
    String entry = new ExportedFunction("main", List.empty(), results, "").entry();
    return Wasm.Program.of(
        imports
            .appendAll(items)
            .append(Wasm.Export.of("main", ExportKind.FUNCTION, main))
            .append(Wasm.Strings.of(ExportedFunction.SECTION, List.of(entry))));
  }

  /** Prints a value, and ends the line. */
  public static Wasm.Expr print(ExportedFunction.Type type, Wasm.Expr value) {
    return call("print_" + type.name().toLowerCase(Locale.ROOT), List.of(value));
  }

  /** Prints a value, and stays on the line. */
  public static Wasm.Expr write(ExportedFunction.Type type, Wasm.Expr value) {
    return call("write_" + type.name().toLowerCase(Locale.ROOT), List.of(value));
  }

  /** Prints an {@code f64} as {@link #decimals} spells it, and stays on the line. */
  public static Wasm.Expr writeDecimals(Wasm.Expr value) {
    return call("write_decimals", List.of(value));
  }

  /** With 17 digits after the point, and from 1e10 up or 1e-10 down with an exponent, as Bril. */
  public static String decimals(double value) {
    return NumberText.decimals(value);
  }

  /** Prints a text, in which only a line break ends the line. */
  public static Wasm.Expr write(String text) {
    return Wasm.Block.of(
        List.ofAll(text.codePoints().mapToObj(code -> writeCharacter(Wasm.I32.of(code)))));
  }

  /** Prints the character whose code point is an {@code i32}. The code 10 ends the line. */
  public static Wasm.Expr writeCharacter(Wasm.Expr code) {
    return call("write_char", List.of(code));
  }

  /** Gives the next word of the input as an {@code i64}, and fails if it is no such integer. */
  public static Wasm.Expr readInteger() {
    return call("read_s64", List.empty());
  }

  public static long readInteger(Execution execution) {
    return ConsoleHost.readInteger(execution);
  }

  /** Gives the next word of the input as an {@code f64}, and fails if it is no decimal number. */
  public static Wasm.Expr readFloat() {
    return call("read_f64", List.empty());
  }

  public static double readFloat(Execution execution) {
    return ConsoleHost.readFloat(execution);
  }

  /** Ends the run with an error. It never finishes, so it fits where any type is wanted. */
  public static Wasm.Expr fail(String message) {
    return Wasm.Block.of(
        List.of(call(ConsoleHost.failing(message), List.empty()), Wasm.Unreachable.of()));
  }

  /** An {@code f64} as a compiled program prints it: {@code 2}, {@code 0.1}, {@code 1e+21}. */
  public static String text(double value) {
    return NumberText.of(ExportedFunction.Type.F64, Double.doubleToRawLongBits(value));
  }

  /** What stands outside such a module while it is interpreted. */
  public static WasmHost host() {
    return new ConsoleHost();
  }

  private static Wasm.Expr call(String field, List<Wasm.Expr> arguments) {
    return Wasm.Call.of(Name.of(PREFIX + field), arguments);
  }

  private static Option<Wasm.Item> importOf(Name name) {
    String field = name.text().substring(PREFIX.length());
    return ConsoleHost.signatureOf(field)
        .map(signature -> Wasm.FunctionImport.of(name, new ImportName(MODULE, field), signature));
  }
}
