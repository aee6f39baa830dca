package dev.lamina.check.internal.wasm;

import dev.lamina.check.Dice;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.check.TreeShrinks;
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

  private static final List<Node> STAND_INS =
      List.of(Wasm.Block.of(), Wasm.I32.of(1), Wasm.I64.of(1), Wasm.F32.of(1), Wasm.F64.of(1));

  private WasmSubject(Options options) {
    super(options);
  }

  @Override
  public Arbitrary<Sample> samples() {
    TreeSamples dumps =
        TreeSamples.of(
            Wasm.GRAMMAR, (Random random) -> new ModuleGenerator(new Dice(random)).module());
    TreeShrinks shrinks =
        new TreeShrinks(
            node ->
                node instanceof Wasm.Expr && !node.children().isEmpty() ? STAND_INS : List.empty());
    return new TreeSamples(dumps.generate(), shrinks::of, dumps.write(), dumps.read());
  }
}
