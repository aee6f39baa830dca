package example;

import dev.lamina.api.Lamina;
import dev.lamina.api.Program;
import dev.lamina.api.Result;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.CompileException;
import java.time.Duration;

/** Compiles and runs a Source program from Java. */
public final class Embedding {
  private Embedding() {}

  public static void main(String[] arguments) {
    try (Lamina lamina = Lamina.builder().sandbox().timeout(Duration.ofSeconds(5)).build()) {
      Program program = lamina.compile("hello.js", "display('hello'); 6 * 7;");
      Result result = lamina.run(program);
      result.output().forEach(System.out::println);
      if (result.outcome() instanceof Outcome.Finished finished) {
        System.out.println(finished.value());
      } else if (result.outcome() instanceof Outcome.Failed failed) {
        System.out.println("line " + failed.line() + ": " + failed.message());
      } else {
        System.out.println("it ran out of time");
      }
    } catch (CompileException errors) {
      System.out.print(errors.getMessage());
    }
  }
}
