package dev.lamina.check.internal.jqwik;

import dev.lamina.check.internal.verdict.Excerpts;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Node;
import net.jqwik.api.SampleReportingFormat;

/** Keeps a program short in jqwik's report, which also shows it as it was before shrinking. */
public final class ProgramFormat implements SampleReportingFormat {
  private static final int MOST_LINES = 20;

  @Override
  public boolean appliesTo(Object value) {
    return value instanceof Node node && node.grammar().root().isInstance(node);
  }

  @Override
  public Object report(Object value) {
    return Excerpts.start(DeepStack.call(() -> Dump.withoutLibrary((Node) value)), MOST_LINES);
  }
}
