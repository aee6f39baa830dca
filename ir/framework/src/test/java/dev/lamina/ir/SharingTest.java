package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.toy.Sugared;
import dev.lamina.ir.toy.SugaredRewriter;
import dev.lamina.ir.toy.Toy;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

/** The programs here are long enough for a rewriter to start skipping trees. */
class SharingTest {
  private static final int LINES = 3000;
  private static final Sugared.Program LONG =
      Toy.parse("(let x (apply add 1 2) (apply add (twice x) (let y 3 4)))\n".repeat(LINES));

  private static class Untwice extends SugaredRewriter {
    @Override
    protected Expr twice(Twice e) {
      return expr(e.operand());
    }
  }

  @Test
  void aPassThatRebuildsANodeGivesBackTheOriginal() {
    var rebuild =
        new SugaredRewriter() {
          @Override
          protected Expr let(Let e) {
            return Let.of(e.name(), expr(e.init()), expr(e.body()));
          }

          @Override
          protected Expr apply(Apply e) {
            return e.withOperands(e.operands().map(this::expr));
          }
        };
    assertThat(rebuild.run(LONG)).isSameAs(LONG);
  }

  @Test
  void aNewLeafOrANewPositionIsKept() {
    Sugared.Program program = Toy.parse("(twice 1) x");
    Position elsewhere = program.lines().last().position();
    var result =
        new SugaredRewriter() {
          @Override
          protected Expr twice(Twice e) {
            return Twice.of(e.operand()).at(elsewhere);
          }

          @Override
          protected Expr use(Use e) {
            return Use.of(e.name());
          }
        }.run(program);
    assertThat(result).isEqualTo(program);
    assertThat(result.lines().head().position()).isEqualTo(elsewhere);
    assertThat(result.lines().last()).isNotSameAs(program.lines().last());
  }

  @Test
  void anInheritedHandlerSeesEveryNodeOfItsProduction() {
    Sugared.Program result = new Untwice() {}.run(LONG);
    assertThat(LONG.descendants(Sugared.Twice.class)).hasSize(LINES);
    assertThat(result.toString()).doesNotContain("twice");
    assertThat(result.lines().last().children().head())
        .isSameAs(LONG.lines().last().children().head());
  }

  @Test
  void aHandlerOfNamesSeesEveryName() {
    var renamed =
        new SugaredRewriter() {
          @Override
          protected Name name(Name name) {
            return Name.of("z");
          }
        }.run(LONG);
    assertThat(renamed.descendants(Name.class)).hasSize(3 * LINES).containsOnly(Name.of("z"));
  }

  @Test
  void aHandlerOfListsSeesEveryList() {
    var reversed =
        new SugaredRewriter() {
          @Override
          protected List<Expr> exprs(List<Expr> all) {
            return super.exprs(all).reverse();
          }
        }.run(LONG);
    assertThat(reversed.lines().map(Object::toString).distinct())
        .containsExactly("(let x (apply add 2 1) (apply add (let y 3 4) (twice x)))");
  }

  @Test
  void aHandlerOfANonterminalSeesEveryNode() {
    int[] seen = {0};
    new SugaredRewriter() {
      @Override
      protected Expr expr(Expr e) {
        seen[0]++;
        return super.expr(e);
      }
    }.run(LONG);
    assertThat(seen[0]).isEqualTo(10 * LINES);
  }

  @Test
  void aSearchLooksIntoAListTooLongToSummarize() {
    Sugared.Program wide = Toy.parse("1 (apply add 1 1) (apply add " + "1 ".repeat(99) + "x)");
    assertThat(wide.descendants(Sugared.Use.class)).hasSize(1);
  }
}
