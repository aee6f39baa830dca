package dev.lamina.languages.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwatVerifierTest {
  private static List<String> problems(String fields) {
    String dump = "lamina-ir 1 Swat (program [] (unit \"M\" " + fields + "))";
    return Swat.GRAMMAR
        .verify(Swat.GRAMMAR.parse(SourceFile.of("m.lir", dump)))
        .map(Diagnostic::message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (let [(a i32 1) (b i32 a)] b)                  | a is not in scope
          (begin (drop (let [(a i32 1)] a)) a)           | a is not in scope
          (call g)                                       | g is a variable, but is used as a function
          (begin (break out #none) 1)                    | out is not in scope
          (loop out i32 (break out #none))               | out needs i32, but this gives it void
          (let [(g i32 1)] g)                            | g is bound twice
          (let [(f i32 1)] f)                            | f is bound twice
          (let [(a i32 (let [(a i32 1)] a))] a)          | a is bound twice
          """)
  void checksTheNamesInAFunction(String body, String problem) {
    assertThat(
            problems("[] [] [(global g i32 true false 0)] [(function f [] i32 true " + body + ")]"))
        .containsExactly(problem);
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
