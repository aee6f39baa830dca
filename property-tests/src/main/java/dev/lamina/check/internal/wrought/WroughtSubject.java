package dev.lamina.check.internal.wrought;

import dev.lamina.check.Editing;
import dev.lamina.check.ModuleSubject;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.check.TreeSamples;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Wrought;
import dev.lamina.passes.wrought.WroughtChain;
import io.vavr.collection.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;

/** Wrought programs, and the languages of their chain. */
public final class WroughtSubject extends ModuleSubject {
  /** Serves {@code wrought}. */
  public static final class Provider implements Subject.Provider {
    @Override
    public List<String> frontEnds() {
      return List.of("wrought");
    }

    @Override
    public Subject open(FrontEnd frontEnd, Options options) {
      return new WroughtSubject(frontEnd, options);
    }
  }

  private final FrontEnd frontEnd;

  private WroughtSubject(FrontEnd frontEnd, Options options) {
    super(options);
    this.frontEnd = frontEnd;
  }

  /** Programs are written and shrunk as text, which a tree's position leads back to. */
  @Override
  public Arbitrary<Sample> samples() {
    return new TreeSamples(
        random -> read(new ProgramWriter(random).program()),
        tree -> TextShrinks.of(tree.position().file().text()).flatMap(this::ifValid),
        tree -> List.of(tree.position().file()),
        files -> frontEnd.read(files.last(), FrontEnd.Options.DEFAULT));
  }

  @Override
  public List<Editing> editings() {
    return Editing.along(new WroughtChain().pipeline(0), program -> true)
        .prepend(Editing.ofDumps(Wrought.GRAMMAR, program -> true).withBatch(Watching::batch));
  }

  private Node read(String text) {
    return frontEnd.read(SourceFile.of("generated.wrt", text), FrontEnd.Options.DEFAULT);
  }

  private Stream<Node> ifValid(String text) {
    try {
      return Stream.of(read(text));
    } catch (CompileException invalid) {
      return Stream.empty();
    }
  }
}
