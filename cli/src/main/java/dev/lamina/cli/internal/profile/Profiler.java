package dev.lamina.cli.internal.profile;

import dev.lamina.api.Lowering;
import dev.lamina.cli.internal.profile.Profile.Part;
import dev.lamina.engine.Counts;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompiledFunction;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Joins the engine's tally of each instruction to what the back end knows of its origin. */
final class Profiler {
  private record Address(int module, int offset) {}

  private record Place(SourceFile file, int line) {}

  private final Lowering.Lowered lowered;
  private final BackEnd.Options emitting;
  private final byte[] wasm;
  private final SourceRuntime runtime;
  private final Map<Address, Counts.Tally> tallies = new HashMap<>();
  private final Map<Part, Figures> parts = new EnumMap<>(Part.class);
  private final java.util.List<Profile.Function> functions = new ArrayList<>();
  private final Map<Place, Figures> lines =
      new TreeMap<>(
          Comparator.comparing((Place each) -> each.file.isLibrary())
              .thenComparing(each -> each.file.name())
              .thenComparingInt(Place::line));

  Profiler(Lowering.Lowered lowered, BackEnd.Options emitting) {
    this.lowered = lowered;
    this.emitting = emitting;
    this.runtime = new SourceRuntime(lowered.program());
    this.wasm = lowered.emit(emitting);
  }

  int wasmBytes() {
    return wasm.length;
  }

  Profile run(Engine engine, RunOptions options, Terminal terminal) {
    List<List<CompiledFunction>> modules = lowered.backEnd().functions(lowered.program(), emitting);
    if (modules.isEmpty()) {
      throw new UsageException(lowered.backEnd().name() + " does not tell what a profile needs");
    }
    Counts counts =
        engine.count(wasm, modules.head().flatMap(runtime::mayAllocate), options, terminal);
    for (List<Counts.Tally> all : counts.tallies()) {
      all.forEach(each -> tallies.put(new Address(each.module(), each.offset()), each));
      modules.forEachWithIndex((module, index) -> module.forEach(f -> add(index, f)));
      parts.putIfAbsent(Part.PROGRAM, Figures.NONE);
      addUnseenAllocation(counts.outcome());
    }
    return new Profile(
        lowered.placed(counts.outcome(), emitting),
        LinkedHashMap.ofAll(parts),
        List.ofAll(functions).sortBy(each -> -each.figures().instructions()),
        List.ofAll(lines.entrySet())
            .map(
                each -> new Profile.Line(each.getKey().file, each.getKey().line, each.getValue())));
  }

  private void add(int module, CompiledFunction f) {
    Option<Part> ofRuntime = runtime.partOf(f.name());
    Figures sum = Figures.NONE;
    for (CompiledFunction.Instruction it : f.instructions()) {
      Figures figures = figuresOf(module, it);
      if (!figures.equals(Figures.NONE)) {
        Position at = it.position().isKnown() ? it.position() : f.position();
        sum = sum.plus(figures);
        parts.merge(ofRuntime.getOrElse(partAt(at)), figures, Figures::plus);
        if (ofRuntime.isEmpty() && at.isKnown()) {
          lines.merge(new Place(at.file(), at.line()), figures, Figures::plus);
        }
      }
    }
    if (sum.instructions() > 0) {
      functions.add(
          new Profile.Function(
              SourceRuntime.titleOf(f.name()),
              ofRuntime.getOrElse(partAt(f.position())),
              ofRuntime.isDefined() ? Position.NONE : f.position(),
              sum));
    }
  }

  private Figures figuresOf(int module, CompiledFunction.Instruction it) {
    Counts.Tally tally = tallies.get(new Address(module, it.offset()));
    int checks = it.isCheck() ? 1 : 0;
    return tally == null
        ? new Figures(0, 0, 0, 0, checks)
        : new Figures(
            tally.times(), tally.allocations(), tally.bytes(), checks * tally.times(), checks);
  }

  private static Part partAt(Position at) {
    return at.file().isLibrary() ? Part.LIBRARY : Part.PROGRAM;
  }

  /** A tail call of the runtime, for one, cannot be watched. */
  private void addUnseenAllocation(Outcome outcome) {
    long seen = parts.values().stream().mapToLong(Figures::allocatedBytes).sum();
    if (outcome instanceof Outcome.Finished end && end.heap().allocatedBytes() > seen) {
      parts.merge(
          Part.RUNTIME, new Figures(0, 0, end.heap().allocatedBytes() - seen, 0, 0), Figures::plus);
    }
  }
}
