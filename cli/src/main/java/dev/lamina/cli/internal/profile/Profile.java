package dev.lamina.cli.internal.profile;

import dev.lamina.api.Lowering;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.Locale;

/**
 * Where one run's instructions, allocations and checks went. The lists are empty if the run was
 * stopped, or if its module is too large to take counters.
 *
 * @param functions those of the module that ran, the costliest first
 * @param lines those that ran or hold a check, in the order of the text, the user's first
 */
public record Profile(
    Outcome outcome, Map<Part, Figures> parts, List<Function> functions, List<Line> lines) {
  /** Whose code it is. Library code that is inlined into the program counts as the program's. */
  public enum Part {
    PROGRAM,
    LIBRARY,
    RUNTIME,
    COLLECTOR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A function as it was compiled, with all that was inlined into it, and without its callees. */
  public record Function(String name, Part part, Position position, Figures figures) {}

  /** A line, counted from 1. Its allocations include those of the runtime on its behalf. */
  public record Line(SourceFile file, int line, Figures figures) {}

  /**
   * Emits a program that was lowered for {@code wasm}, and runs it with counters. Like any run, it
   * keeps to the limits of {@code options}, and stops when its thread is interrupted.
   */
  public static Profile of(
      Lowering.Lowered lowered,
      BackEnd.Options emitting,
      Engine engine,
      RunOptions options,
      Terminal terminal) {
    return new Profiler(lowered, emitting).run(engine, options, terminal);
  }

  public Figures total() {
    return parts.values().foldLeft(Figures.NONE, Figures::plus);
  }

  /** The figures, as {@code profile --json} has them. */
  public Map<String, Object> fields() {
    return parts.isEmpty()
        ? LinkedHashMap.empty()
        : total()
            .fields()
            .put("parts", parts.mapValues(Figures::fields))
            .put("functions", functions.map(Profile::fields))
            .put("lines", lines.map(Profile::fields));
  }

  private static Map<String, Object> fields(Function f) {
    Map<String, Object> named = LinkedHashMap.of("name", f.name, "part", f.part.toString());
    return (f.position.isKnown()
            ? named.put("file", f.position.file().name()).put("line", f.position.line())
            : named)
        .merge(f.figures.fields());
  }

  private static Map<String, Object> fields(Line each) {
    return LinkedHashMap.<String, Object>of(
            "file", each.file.name(), "line", each.line, "library", each.file.isLibrary())
        .merge(each.figures.fields());
  }
}
