import dev.lamina.api.*;
import dev.lamina.check.Preservation;
import dev.lamina.engine.*;
import dev.lamina.ir.*;
import dev.lamina.languages.source.*;
import java.time.Duration;

/** Uses the Java API, the registry, a fold and the harness. A wrong answer is an exception. */
public class User implements Runnable {
  static class CountNumbers extends SurfaceFold<Integer> {
    CountNumbers() { super(0, Integer::sum); }
    @Override public Integer num(Surface.Num number) { return 1; }
  }

  public static class Nothing extends CoreRewriter {}

  @Override
  public void run() {
    try (Lamina lamina = Lamina.builder().sandbox().optimizationLevel(1).timeout(Duration.ofMinutes(1)).build()) {
      Program program = lamina.compile("a.js", "display('hello'); 6 * 7;");
      Result result = lamina.run(program);
      expect("\"hello\"", result.output().get(0));
      expect("42", ((Outcome.Finished) result.outcome()).value());
      expect(2, ((Outcome.Failed) lamina.run(lamina.compile("b.js", "1;\nhead(1);")).outcome()).line());
      expect("3", ((Outcome.Finished) lamina.run(
          lamina.compile("c.wrt", "export fn next(n: s32) -> s32 { n + 1 }"), "next", "2").outcome()).value());
      expect(true, Bundle.page("a", program.wasm(), RunOptions.DEFAULT).contains("<script"));
      try {
        lamina.compile("d.js", "\n\nunknown;");
        expect("an exception", "none");
      } catch (CompileException wrong) {
        expect(3, wrong.diagnostics().head().position().line());
      }
    }
    Registry registry = Registry.load();
    Node read = registry.frontEnd("source2").read(SourceFile.of("e.js", "1 + 2;"), FrontEnd.Options.DEFAULT);
    expect(2, new CountNumbers().program(Surface.GRAMMAR.cast(read)));
    expect("Wasm", registry.pipeline(read.grammar(), 2).run(read).grammar().name());
    Preservation.of(Nothing::new).seed(1).tries(2).assertHolds();
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + ", but got " + actual);
    }
  }
}
