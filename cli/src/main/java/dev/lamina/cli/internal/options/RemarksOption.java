package dev.lamina.cli.internal.options;

import dev.lamina.api.Lowering;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Remark;
import dev.lamina.ir.Remarks;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import picocli.CommandLine.Option;

/** The options that ask what the optimizations did. */
public final class RemarksOption {
  @Option(
      names = "--remarks",
      description = "Say what each optimization did or declined, and why, by source line.")
  boolean ofUsersCode;

  @Option(names = "--all-remarks", description = "As --remarks, but for the library's code too.")
  boolean ofAllCode;

  public boolean isGiven() {
    return ofUsersCode || ofAllCode;
  }

  /** {@code pipeline} itself if nobody asked. */
  public Pipeline<?, ?> heard(Pipeline<?, ?> pipeline, Remarks remarks) {
    return isGiven() ? pipeline.reportingTo(remarks) : pipeline;
  }

  public Lowering heard(Lowering lowering, Remarks remarks) {
    return new Lowering(lowering.registry(), heard(lowering.pipeline(), remarks));
  }

  /** None if nobody asked. */
  public io.vavr.control.Option<List<Remark>> chosen(Remarks remarks) {
    return io.vavr.control.Option.when(
        isGiven(), () -> ofAllCode ? remarks.all() : remarks.onUsersCode());
  }

  /** On standard error, since standard output may hold a dump or what the program displays. */
  public void print(Remarks remarks, Streams streams) {
    chosen(remarks).forEach(all -> streams.warn(text(all)));
  }

  public static String text(List<Remark> remarks) {
    return remarks.isEmpty()
        ? "note: no optimization had anything to remark on\n"
        : remarks.mkString("", "\n", "\n");
  }

  public static List<Map<String, Object>> json(List<Remark> remarks) {
    return remarks.map(
        each ->
            LinkedHashMap.of(
                "file", each.position().file().name(),
                "line", each.position().line(),
                "column", each.position().column(),
                "pass", each.pass(),
                "kind", each.kind(),
                "message", each.text()));
  }
}
