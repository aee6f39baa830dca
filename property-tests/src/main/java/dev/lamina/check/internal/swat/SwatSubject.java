package dev.lamina.check.internal.swat;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.check.TreeShrinks;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Standalone;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.swat.SwatChain;
import io.vavr.collection.List;
import net.jqwik.api.Arbitrary;

/** Swat under check. The {@code js} clauses take no part in a program's behaviour here. */
public final class SwatSubject extends ModuleSubject {
  /** Serves the one front end. */
  public static final class Provider implements Subject.Provider {
    @Override
    public List<String> frontEnds() {
      return List.of("swat");
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return new SwatSubject(frontEnd, options);
    }
  }

  private final FrontEnd frontEnd;

  private SwatSubject(FrontEnd frontEnd, Options options) {
    super(options);
    this.frontEnd = frontEnd;
  }

  @Override
  public Arbitrary<Sample> samples() {
    return trees();
  }

  @Override
  public List<Editing> editings() {
    return Editing.along(new SwatChain().pipeline(0), program -> true)
        .prepend(Editing.ofText(Swat.GRAMMAR, program -> program, trees()));
  }

  private TreeSamples trees() {
    return new TreeSamples(
        random -> new ModuleGenerator(new Dice(random)).program(),
        new TreeShrinks(node -> List.empty())::of,
        tree -> List.of(SourceFile.of("sample.swat", SwatText.of(Swat.GRAMMAR.cast(tree)))),
        files -> frontEnd.read(files.last(), FrontEnd.Options.DEFAULT));
  }

  @Override
  protected List<Wasm.Program> modules(Node program) {
    return program instanceof Scripted.Sequence sequence
        ? sequence.units().map(Standalone::of)
        : List.empty();
  }
}
