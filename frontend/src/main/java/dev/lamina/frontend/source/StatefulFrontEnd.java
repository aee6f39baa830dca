package dev.lamina.frontend.source;

import dev.lamina.frontend.source.internal.loading.ProgramLoader;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Imperative;
import io.vavr.collection.List;

/**
 * Reads the dialects of Source that have assignment, as {@link SourceFrontEnd} reads the others.
 */
public abstract class StatefulFrontEnd implements FrontEnd {
  /** Source §3, which adds assignment, loops, arrays and streams. */
  @Register
  public static final class Source3 extends StatefulFrontEnd {
    public Source3() {
      super(Dialect.SOURCE_3);
    }
  }

  /** Source §4, which adds {@code parse} and what else an evaluator needs. */
  @Register
  public static final class Source4 extends StatefulFrontEnd {
    public Source4() {
      super(Dialect.SOURCE_4);
    }
  }

  private final Dialect dialect;

  private StatefulFrontEnd(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public String name() {
    return dialect.toString();
  }

  @Override
  public List<String> endings() {
    return List.empty();
  }

  @Override
  public Grammar<?> language() {
    return Imperative.GRAMMAR;
  }

  @Override
  public Node read(SourceFile file, Options options) {
    return ProgramLoader.read(file, dialect, options);
  }
}
