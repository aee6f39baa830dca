package dev.lamina.languages.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class SourceVerifierTest {
  private static <T extends Node> List<String> problems(Grammar<T> language, String fields) {
    String dump = "lamina-ir 1 " + language + " (program " + fields + ")";
    return language.verify(language.parse(SourceFile.of("m.lir", dump))).map(Diagnostic::message);
  }

  @Test
  void aConstraintIsATypeThatCanBeTested() {
    String rest = " f (origin 1 \"f\" self \"\") [(x %s)] false (return x))";
    for (String type : List.of("any", "pair", "cell", "site", "nothing")) {
      int expected = type.equals("any") || type.equals("pair") ? 0 : 1;
      assertThat(problems(Linked.GRAMMAR, "(block (direct-function" + rest.formatted(type) + ")"))
          .as(type)
          .hasSize(expected);
      assertThat(problems(Lifted.GRAMMAR, "[(overload" + rest.formatted(type) + "]"))
          .as(type)
          .hasSize(expected);
    }
  }

  @Test
  void aCheckIsForATypeThatHasValues() {
    assertThat(problems(Known.GRAMMAR, "(check nothing 1 \"\")"))
        .containsExactly("no value passes this check");
    assertThat(problems(Core.GRAMMAR, "(check (here) nothing 1 \"\")"))
        .containsExactly("no value passes this check");
  }
}
