package dev.lamina.languages.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class SwatVerifierTest {
  private static List<String> problems(String fields) {
    String dump = "lamina-ir 1 Swat (program [] (unit \"M\" " + fields + "))";
    return Swat.GRAMMAR
        .verify(Swat.GRAMMAR.parse(SourceFile.of("m.lir", dump)))
        .map(Diagnostic::message);
  }

  @Test
  void checksTheNamesThatTheHostSees() {
    for (String fields :
        List.of(
            "[(imported-global 'a\\u0000' i32 false)] [] [] []",
            "[] [(imported-function 'a\\u0000' [] void)] [] []",
            "[] [] [(global 'a\\u0000' i32 false true 0)] []",
            "[] [] [] [(function 'a\\u0000' [] i32 true 0)]")) {
      assertThat(problems(fields).mkString()).as(fields).contains("cannot hold NUL");
    }
    assertThat(problems("[] [] [] [(function 'a\\u0000' [] i32 false 0)]")).isEmpty();
    assertThat(problems("[] [] [(global f i32 false true 0)] [(function f.1 [] i32 true 0)]"))
        .containsExactly("\"f\" is exported twice");
  }
}
