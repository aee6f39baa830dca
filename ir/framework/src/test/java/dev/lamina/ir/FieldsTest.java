package dev.lamina.ir;

import static dev.lamina.ir.lisp.Lisps.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.lisp.Lisp;
import dev.lamina.ir.lisp.LispFold;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

/** Sets and maps in fields, and the helper methods of productions. */
class FieldsTest {
  private final Lisp.Expr graph =
      Lisp.Graph.of(
          HashMap.of(Name.of("z"), Lisp.Num.of(1), Name.of("a"), Lisp.Num.of(2)),
          HashSet.of("q", "b", "k").map(Name::of));

  @Test
  void setsAndMapsPrintInAFixedOrderAndParseBack() {
    assertThat(graph.toString().replaceAll("\\s+", " ")).isEqualTo("(graph [(a 2) (z 1)] [b k q])");
    assertThat(expr(graph.toString())).isEqualTo(graph).hasSameHashCodeAs(graph);
    assertThat(Lisp.GRAMMAR.describe()).contains("(graph blocks:[(Name Expr)...] live:[Name...])");
  }

  @Test
  void aMapCannotHaveAKeyTwice() {
    assertThatThrownBy(() -> expr("(graph [(a 1) (a 2)] [])"))
        .hasMessageContaining("this key already");
  }

  @Test
  void traversalsReachTheValuesOfAMap() {
    var sum =
        new LispFold<Long>(0L, Long::sum) {
          @Override
          public Long num(Num e) {
            return e.value();
          }
        };
    assertThat(sum.expr(graph)).isEqualTo(3);
    assertThat(graph.children()).hasSize(2);
    assertThat(graph.descendants(Name.class)).hasSize(5);
  }

  @Test
  void aHelperGivesTheVeryNodesOfTheTree() {
    Lisp.If choice = (Lisp.If) expr("(if 1 1 (if 1 x 1))");
    List<Lisp.Expr> results = choice.results();
    assertThat(results.map(each -> each.position().column())).containsExactly(7, 15, 17);
    assertThat(results.head()).isSameAs(choice.then());
  }

  @Test
  void aHelperMayBuildNodes() {
    assertThat(Lisp.Num.of(1).plus(2)).isEqualTo(expr("(apply + 1 2)"));
  }
}
