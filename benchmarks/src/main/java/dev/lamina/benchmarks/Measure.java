package dev.lamina.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lamina.check.Transcript;
import dev.lamina.engine.Engine;
import dev.lamina.engine.JavaScript;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs one program by turns: compiled by Lamina, as plain JavaScript on the same embedded V8, and
 * perhaps on Chez Scheme. It prints the figures as JSON. Every run starts cold.
 */
public final class Measure {
  private static final int CHEZ_SECONDS = 120;

  private record Plain(String value, double milliseconds, long peakBytes) {}

  private record Round(Plain v8, Outcome.Finished lamina, Option<JsonNode> chez) {}

  private Measure() {}

  /** Takes the file, the number of turns, and whether Chez takes part. */
  public static void main(String[] arguments) throws IOException {
    SourceFile file = SourceFile.read(Path.of(arguments[0]));
    byte[] wasm = DeepStack.call(() -> compile(file));
    String script = asJavaScript(file.text());
    boolean withChez = Boolean.parseBoolean(arguments[2]);
    List<Round> runs =
        List.fill(
            Integer.parseInt(arguments[1]),
            () ->
                new Round(
                    runPlainly(script), run(wasm), Option.when(withChez, () -> runOnChez(file))));
    Outcome.Finished first = runs.head().lamina();
    ObjectNode figures =
        new ObjectMapper()
            .createObjectNode()
            .put("value", first.value())
            .put("runMs", Processes.median(runs.map(each -> each.lamina().time().toNanos() / 1e6)))
            .put("peakBytes", first.heap().peakBytes())
            .put("liveBytes", first.heap().liveBytes())
            .put("wasmBytes", wasm.length);
    figures
        .putObject("v8")
        .put("value", runs.head().v8().value())
        .put("peakBytes", runs.head().v8().peakBytes())
        .put("runMs", Processes.median(runs.map(each -> each.v8().milliseconds())));
    List<JsonNode> onChez = runs.flatMap(Round::chez);
    if (withChez && onChez.forAll(each -> each.has("runMs"))) {
      figures
          .putObject("chez")
          .put("value", onChez.head().get("value").asText())
          .put("runMs", Processes.median(onChez.map(each -> each.get("runMs").asDouble())));
    }
    System.out.println(figures);
  }

  private static JsonNode runOnChez(SourceFile file) {
    return Processes.json(
        Processes.output(Processes.peer("chez", Path.of(file.name()), CHEZ_SECONDS)));
  }

  private static byte[] compile(SourceFile file) {
    Registry registry = Registry.load();
    Node program =
        registry
            .frontEnd(Suite.dialectOf(Path.of(file.name())))
            .read(file, FrontEnd.Options.DEFAULT);
    return registry
        .backEnd(Wasm.GRAMMAR)
        .emit(
            registry.pipeline(program.grammar(), 2).run(program),
            "wasm",
            BackEnd.Options.atLevel(2));
  }

  private static Outcome.Finished run(byte[] wasm) {
    try (Engine engine = new Engine()) {
      return (Outcome.Finished) engine.run(wasm, RunOptions.DEFAULT, new Transcript());
    }
  }

  /** The program's last line gives its value. */
  private static String asJavaScript(String code) throws IOException {
    try (InputStream library =
        requireNonNull(Measure.class.getResourceAsStream("/plain-library.txt"))) {
      String math =
          "${Object.getOwnPropertyNames(Math).map(name => `const math_${name} = Math.${name};`).join('')}";
      String body =
          new String(library.readAllBytes(), UTF_8)
              + "return () => {"
              + code.strip().replaceFirst("[^\n]*$", "return $0")
              + "};";
      return "var program = new Function(`'use strict'; "
          + math
          + "` + "
          + JavaScript.quote(body)
          + ")();";
    }
  }

  private static Plain runPlainly(String script) {
    try (JavaScript v8 = new JavaScript()) {
      v8.evaluate(script);
      long before = residentBytes("VmRSS");
      long start = System.nanoTime();
      String value = v8.evaluate("program()");
      return new Plain(value, (System.nanoTime() - start) / 1e6, residentBytes("VmHWM") - before);
    }
  }

  /** Zero where there is no such file, as outside Linux. */
  private static long residentBytes(String field) {
    try {
      Matcher line =
          Pattern.compile(field + ":\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/self/status")));
      return line.find() ? 1024 * Long.parseLong(line.group(1)) : 0;
    } catch (IOException absent) {
      return 0;
    }
  }
}
