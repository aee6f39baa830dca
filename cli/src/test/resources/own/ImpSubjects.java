import dev.lamina.check.*;
import dev.lamina.ir.*;
import io.vavr.collection.List;
import net.jqwik.api.*;

/** A generator of texts, made with jqwik's own arbitraries. */
public class ImpSubjects implements Subject.Provider {
  public List<String> frontEnds() {
    return List.of("imp");
  }

  public Subject open(FrontEnd frontEnd, Subject.Options options) {
    return new ProgramSubject(frontEnd.language(), options) {
      @Override
      public Arbitrary<Sample> samples() {
        return Arbitraries.integers()
            .between(0, 9)
            .map(
                n -> {
                  SourceFile file =
                      SourceFile.of(
                          "sample.imp",
                          "(let ([i " + n + "]) (begin (while (< 0 i) (set! i (- i 1))) 7))\n");
                  return new Sample(List.of(file), frontEnd.read(file, FrontEnd.Options.DEFAULT));
                });
      }
    };
  }
}
