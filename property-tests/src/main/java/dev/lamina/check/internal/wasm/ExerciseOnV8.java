package dev.lamina.check.internal.wasm;

import dev.lamina.engine.JavaScript;
import dev.lamina.engine.ScriptFiles;
import dev.lamina.ir.Behaviour;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;

/** Puts a compiled module through the {@link Exercise}: the Java half of {@code exercise.js}. */
final class ExerciseOnV8 implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
  private static final String DRIVER = ScriptFiles.joined("/dev/lamina/check/", "exercise.js");

  private final JavaScript javaScript = new JavaScript();

  /** Runs {@code binary}, which is compiled from {@code module}. */
  Behaviour run(Wasm.Program module, byte[] binary) {
    Vector<Wasm.Item> items = module.items().toVector();
    List<Exercise.Call> calls =
        Exercise.calls(
            module
                .descendants(Wasm.Strings.class)
                .filter(strings -> strings.section().equals(ExportedFunction.SECTION))
                .flatMap(Wasm.Strings::entries)
                .map(ExportedFunction::parse));
    String script =
        "(() => {%s\nreturn exercise(%s, %s, %s); })()"
            .formatted(
                DRIVER,
                array(List.ofAll(IntStream.range(0, binary.length).mapToObj(i -> binary[i]))),
                array(items.zipWithIndex(ExerciseOnV8::imported).flatMap(each -> each)),
                array(calls.map(ExerciseOnV8::invocation)));
    Option<String> log = javaScript.evaluate(script, TIME_LIMIT);
    if (log.isEmpty()) {
      return behaviour(
          List.empty(),
          new Behaviour.Inconclusive(
              "it did not end within " + TIME_LIMIT.toSeconds() + " seconds"));
    }
    return read(List.ofAll(log.get().lines()), items, calls.toVector());
  }

  private static Behaviour read(
      List<String> log, Vector<Wasm.Item> items, Vector<Exercise.Call> calls) {
    List<String> output =
        log.init().map(event -> line(List.of(event.split(" ", -1)), items, calls));
    String ending = log.last();
    if (ending.equals(Exercise.DONE)) {
      return behaviour(output, new Behaviour.Value(ending));
    } else if (ending.startsWith("RuntimeError: ")) {
      String reason = ending.substring("RuntimeError: ".length());
      return behaviour(
          output,
          new Behaviour.Failure(reason.replace("remainder by", "divide by"), Exercise.TRAP));
    }
    return behaviour(
        output,
        ending.startsWith("RangeError")
            ? new Behaviour.Inconclusive(ending)
            : new Behaviour.Stuck(ending));
  }

  private static String line(
      List<String> event, Vector<Wasm.Item> items, Vector<Exercise.Call> calls) {
    int index = Integer.parseInt(event.get(1));
    if (event.head().equals("import")) {
      Wasm.FunctionImport function = (Wasm.FunctionImport) items.get(index);
      List<Long> arguments =
          function.signature().parameters().zipWith(event.drop(2), ExerciseOnV8::bits);
      return Exercise.importLine(function.from(), function.signature(), arguments);
    }
    Exercise.Call call = calls.get(index);
    return call.line(
        call.function()
            .results()
            .zipWith(event.drop(2), (type, text) -> bits(type.valueType(), text)));
  }

  private static Option<String> imported(Wasm.Item item, int index) {
    if (item instanceof Wasm.FunctionImport function) {
      List<String> answer =
          function
              .signature()
              .results()
              .zipWith(Exercise.answer(function.signature()), ExerciseOnV8::literal);
      return Option.some(entry(function.from(), "logging(" + index + ", " + array(answer) + ")"));
    } else if (item instanceof Wasm.GlobalImport global) {
      String value =
          "new WebAssembly.Global({ value: '%s', mutable: %s }, %s)"
              .formatted(
                  global.type().name().toLowerCase(Locale.ROOT),
                  global.mutable(),
                  literal(global.type(), Exercise.global(global.type())));
      return Option.some(entry(global.from(), value));
    } else if (item instanceof Wasm.Memory memory) {
      return memory
          .from()
          .map(from -> entry(from, sized("Memory", memory.initial(), memory.maximum())));
    } else if (item instanceof Wasm.Table table) {
      return table
          .from()
          .map(from -> entry(from, sized("Table", table.initial(), table.maximum())));
    }
    return Option.none();
  }

  private static String sized(String kind, int initial, Option<Integer> maximum) {
    return "new WebAssembly.%s({ element: 'anyfunc', initial: %s, maximum: %s })"
        .formatted(kind, initial, maximum.map(String::valueOf).getOrElse("undefined"));
  }

  private static String entry(ImportName from, String value) {
    return array(List.of(JavaScript.quote(from.module()), JavaScript.quote(from.field()), value));
  }

  private static String invocation(Exercise.Call call) {
    List<String> arguments =
        call.function()
            .parameters()
            .zipWith(call.arguments(), (type, bits) -> literal(type.valueType(), bits));
    return array(List.of(JavaScript.quote(call.function().name()), array(arguments)));
  }

  private static String literal(ValueType type, long bits) {
    return switch (type) {
      case I32 -> Long.toString(bits);
      case I64 -> bits + "n";
      case F32, F64 -> Double.toString(Numerics.number(type, bits));
    };
  }

  private static long bits(ValueType type, String text) {
    return switch (type) {
      case I32, I64 -> Long.parseLong(text);
      case F32, F64 -> Numerics.bits(type, Double.parseDouble(text));
    };
  }

  private static String array(io.vavr.Value<?> items) {
    return items.toList().mkString("[", ",", "]");
  }

  private static Behaviour behaviour(List<String> output, Behaviour.Ending ending) {
    return new Behaviour(output, ending, HashMap.empty());
  }

  @Override
  public void close() {
    javaScript.close();
  }
}
