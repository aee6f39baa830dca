package dev.lamina.frontend.source;

import dev.lamina.frontend.source.internal.loading.ProgramLoader;
import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Typed;
import io.vavr.collection.List;

/** Reads a Source program with the modules that it imports, and reports every static error. */
public abstract sealed class SourceFrontEnd implements FrontEnd {
  /** Source §1, with MISC and MATH predeclared. */
  @Register
  public static final class Source1 extends SourceFrontEnd {
    public Source1() {
      super(Dialect.SOURCE_1);
    }
  }

  /** Source §1 WebAssembly, where every library name is imported. */
  @Register
  public static final class Source1Wasm extends SourceFrontEnd {
    public Source1Wasm() {
      super(Dialect.SOURCE_1_WASM);
    }
  }

  /** Source §2, which adds {@code null} and the list library. */
  @Register
  public static final class Source2 extends SourceFrontEnd {
    public Source2() {
      super(Dialect.SOURCE_2, ".js", ".source");
    }
  }

  /** Source §2 Typed, which adds type syntax and checks success types. */
  @Register
  public static final class Source2Typed extends SourceFrontEnd {
    public Source2Typed() {
      super(Dialect.SOURCE_2_TYPED, ".ts");
    }
  }

  private final Dialect dialect;
  private final List<String> endings;

  private SourceFrontEnd(Dialect dialect, String... endings) {
    this.dialect = dialect;
    this.endings = List.of(endings);
  }

  @Override
  public String name() {
    return dialect.toString();
  }

  @Override
  public List<String> endings() {
    return endings;
  }

  @Override
  public Grammar<?> language() {
    return dialect.hasTypes() ? Typed.GRAMMAR : Surface.GRAMMAR;
  }

  @Override
  public Node read(SourceFile file, Options options) {
    return ProgramLoader.read(file, dialect, options);
  }
}
