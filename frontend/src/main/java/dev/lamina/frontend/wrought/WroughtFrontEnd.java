package dev.lamina.frontend.wrought;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Register;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;

/** Reads Wrought and checks its types. It reports as many errors as it can tell apart. */
@Register
public final class WroughtFrontEnd implements FrontEnd {
  @Override
  public String name() {
    return "wrought";
  }

  @Override
  public List<String> endings() {
    return List.of(".wrt");
  }

  @Override
  public Grammar<Wrought.Program> language() {
    return Wrought.GRAMMAR;
  }

  @Override
  public Wrought.Program read(SourceFile file, Options options) {
    return Problems.gather(
        options,
        problems ->
            ProgramChecker.check(
                    new ItemParser(new WroughtTokens(file, problems)).items(), problems)
                .at(file.span(0, 0)));
  }
}
