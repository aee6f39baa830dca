package dev.lamina.cli.internal.explore;

import dev.lamina.api.Lowering;
import dev.lamina.check.Transcript;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.profile.Profile;
import dev.lamina.engine.Bundle;
import dev.lamina.engine.Engine;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** An explored program that the passes took all the way to a module. */
@SuppressWarnings("ArrayRecordComponent") // None is compared.
public record Executable(Lowering.Lowered lowered, BackEnd.Options options, byte[] wasm) {
  /** None if a pass failed, or no back end writes a module from where they end. */
  public static Option<Executable> of(Lowering way, PassHistory history, BackEnd.Options options) {
    Node source = ((Snapshot.Tree) history.snapshots().head()).program();
    return PassHistory.backEnd(way.registry(), history.lowest().grammar())
        .filter(backEnd -> history.failure().isEmpty() && backEnd.formats().contains("wasm"))
        .map(backEnd -> new Lowering.Lowered(way, source, history.lowest(), backEnd, "wasm"))
        .map(lowered -> new Executable(lowered, options, lowered.emit(options)));
  }

  /** The script with which a fixed page runs it. */
  public String script(RunOptions running) {
    return Bundle.script(wasm, running);
  }

  /** Of a run with no input, and with the same random numbers and times as every other. */
  public Map<String, Object> profile(Exploration exploration, Engine engine, RunOptions running) {
    try {
      RunOptions steady = Transcript.steady(running, lowered.source());
      return exploration.profile(Profile.of(lowered, options, engine, steady, new Transcript()));
    } catch (UsageException | CompileException | PassException refusal) {
      return Exploration.noProfile(String.valueOf(refusal.getMessage()).strip());
    }
  }
}
