package dev.lamina.backend.scripted;

import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Scripted.Line;
import dev.lamina.languages.wasm.Scripted.Sequence;
import dev.lamina.languages.wasm.Scripted.Unit;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The JavaScript of a sequence: its own lines, and before each module's a line that names it. */
final class Script {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]*");
  private static final Set<String> RESERVED =
      HashSet.of(
          """
          await break case catch class const continue debugger default delete do else enum export \
          extends false finally for function if import in instanceof new null return super switch \
          this throw true try typeof var void while with"""
              .split(" ", -1));

  /** What {@code lamina run} provides, for an engine that lacks it. */
  private static final String PRELUDE =
      """
      globalThis.print ??= (...items) => console.log(items.map(String).join(" "));
      globalThis.assertEq ??= (actual, expected) => {
        if (!Object.is(actual, expected)) {
          throw new Error(`assertion failed: got ${String(actual)}, expected ${String(expected)}`);
        }
      };
      WebAssembly.Global = new Proxy(WebAssembly.Global, {
        construct: (Standard, [first, value]) => first?.type
          ? new Standard({ value: first.type, mutable: first.mutable }, first.value)
          : new Standard(first, value),
      });
      """;

  /** Lets the module {@code ""} give the import {@code module:entity}, under that whole name. */
  private static final String WHOLE_NAMES =
      """
      {
        const table = (find) => new Proxy({}, { get: (_, key) => find(key) });
        const wholeNames = ([module, all]) => [module, all?.[""]
          ? table((from) => table((name) => all[""][from ? `${from}:${name}` : name] ?? all[from]?.[name]))
          : all];
        WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
          construct: (Standard, given, made) => Reflect.construct(Standard, wholeNames(given), made),
        });
        WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
          apply: (standard, _, given) => standard(...wholeNames(given)),
        });
      }
      """;

  private Script() {}

  /** A script that needs nothing else. */
  static String standalone(Sequence sequence, Function<Unit, byte[]> binary) {
    List<Line> lines =
        lines(
            sequence,
            (unit, index) -> {
              List<Integer> bytes = List.ofAll(binary.apply(unit)).map(Byte::toUnsignedInt);
              return bytes.mkString("new WebAssembly.Module(new Uint8Array([", ",", "]))");
            });
    boolean namesModules =
        sequence
            .descendants(Scripted.FunctionImport.class)
            .map(Scripted.FunctionImport::from)
            .appendAll(
                sequence.descendants(Scripted.GlobalImport.class).map(Scripted.GlobalImport::from))
            .exists(source -> !source.module().isEmpty());
    return PRELUDE
        + (namesModules ? WHOLE_NAMES : "")
        + lines.map(line -> line.text() + "\n").mkString();
  }

  /** The sections in which the first module carries the rest for the host. */
  static List<Scripted.Item> sections(Sequence sequence, Function<Unit, byte[]> binary) {
    List<Scripted.Item> sections = List.empty();
    if (sequence.prologue().nonEmpty() || sequence.units().exists(unit -> unit.js().nonEmpty())) {
      List<Line> lines = lines(sequence, (unit, index) -> "$modules[" + index + "]");
      sections = List.of(Scripted.Strings.of("lamina.script", lines.map(Script::placed)));
    }
    List<String> modules =
        sequence
            .units()
            .zipWithIndex(
                (unit, index) ->
                    unit.name()
                        + "\t"
                        + (index == 0 ? "" : HexFormat.of().formatHex(binary.apply(unit))));
    return sections.append(Scripted.Strings.of("lamina.modules", modules));
  }

  private static String placed(Line line) {
    return line.position().toString().replace('\t', ' ') + "\t" + line.text();
  }

  private static List<Line> lines(Sequence sequence, BiFunction<Unit, Integer, String> module) {
    return sequence
        .units()
        .zipWithIndex(
            (unit, index) ->
                unit.js()
                    .prepend(
                        Line.of(variable(unit.name()) + " = " + module.apply(unit, index) + ";")
                            .at(unit.position())))
        .flatMap(lines -> lines)
        .prependAll(sequence.prologue());
  }

  /** A name that JavaScript cannot spell becomes a property of the global object. */
  private static String variable(String name) {
    if (IDENTIFIER.matcher(name).matches() && !RESERVED.contains(name)) {
      return "var " + name;
    }
    return List.ofAll(name.toCharArray())
        .map(unit -> "\\u" + HexFormat.of().toHexDigits(unit))
        .mkString("globalThis[\"", "", "\"]");
  }
}
