package dev.lamina.check.internal.wasm;

import dev.lamina.check.Dice;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;

/**
 * Modules that are generated in the Wasm-level language itself, to put the back end to the test.
 */
public final class WasmSubject extends ModuleSubject {
  /** Makes {@code wasm} a language that {@code --lang} takes. Its only text is its dumps. */
  public static final class Dumps implements FrontEnd {
    @Override
    public String name() {
      return "wasm";
    }

    @Override
    public List<String> endings() {
      return List.empty();
    }

    @Override
    public Grammar<?> language() {
      return Wasm.GRAMMAR;
    }

    @Override
    public Node read(SourceFile file, FrontEnd.Options options) {
      return Wasm.GRAMMAR.parse(file);
    }
  }

  /** Serves {@code wasm}. */
  public static final class Provider implements Subject.Provider {
    @Override
    public List<String> frontEnds() {
      return List.of("wasm");
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return new WasmSubject(options);
    }
  }

  private WasmSubject(Options options) {
    super(options);
  }

  @Override
  public Arbitrary<Sample> samples() {
    return TreeSamples.of(
        Wasm.GRAMMAR, (Random random) -> new ModuleGenerator(new Dice(random)).module());
  }
}
