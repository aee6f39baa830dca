package dev.lamina.ir;

import static dev.lamina.ir.lisp.Lisps.expr;
import static dev.lamina.ir.lisp.Lisps.program;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.lisp.Lisp;
import dev.lamina.ir.toy.Toy;
import io.vavr.collection.HashMap;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindersTest {
  private int count;

  private Name fresh(Name name) {
    return new Name(name.text(), ++count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (apply + b a b)                                     | b a
      (lambda [(x int)] (apply + x y))                    | y
      (let [(x y) (y x)] (apply + x y z))                 | y x z
      (let-star [(x y) (y x)] (apply + x y z))            | y z
      (let-rec [(f g) (g (call f h))] g)                  | h
      (block x (define x x) (define y x) y)               | x
      (block (if c (define x 1) 0) x)                     | c
      (block (block (define x 1)) x)                      | x
      (block (recursive f (call f g)) (define g f))       | g
      (loop x (break x x))                                | x
      (get r field)                                       | r
      (assign x 1)                                        | x
      (graph [(a (break b v)) (b (break a #none))] [w])   | v w
      """)
  void freeVariablesComeInTheOrderOfTheirFirstUse(String tree, String free) {
    assertThat(Binders.free(expr(tree)).mkString(" ")).isEqualTo(free);
  }

  @Test
  void labelsAreAKindOfTheirOwn() {
    assertThat(
            Binders.free(
                expr("(let [(out 1)] (loop in (if (break in 1) (break out 2) 3)))"), "label"))
        .containsExactly(Name.of("out"));
  }

  @Test
  void aPartDeclaresWhatNoFieldInsideItTakes() {
    assertThat(Binders.declared(expr("(if (define a (let [(b 1)] b)) (recursive c 1) 0)")))
        .containsExactly(Name.of("a"), Name.of("c"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (lambda [(x x)] (get (or x y) x))            | (lambda [(x.1 x)] (get (or x.1 y) x))
      (let [(x x)] (let [(x x)] x))                | (let [(x.1 x)] (let [(x.2 x.1)] x.2))
      (let-star [(x x) (x x)] x)                   | (let-star [(x.1 x) (x.2 x.1)] x.2)
      (let-rec [(f g) (g f)] f)                    | (let-rec [(f.1 g.2) (g.2 f.1)] f.1)
      (block (recursive f f) (assign f 1))         | (block (recursive f.1 f.1) (assign f.1 1))
      (recursive f (lambda [(x t)] f))             | (recursive f (lambda [(x.1 t)] f))
      (block (export e 1) e)                       | (block (export e 1) e)
      (loop x (let [(x 1)] (break x x)))           | (loop x.1 (let [(x.2 1)] (break x.1 x.2)))
      (let [(v 1)] (graph [(a (break a 0))] [v]))  | (let [(v.1 1)] (graph [(a.2 (break a.2 0))] [v.1]))
      """)
  void aFreshCopyRenamesEachBinderWithItsUses(String tree, String copy) {
    Lisp.Expr copied = Binders.freshCopy(expr(tree), this::fresh);
    assertThat(copied).isEqualTo(expr(copy));
    assertThat(Binders.equivalent(copied, expr(tree))).isTrue();
    assertThat(copied.descendants(Node.class)).allMatch(node -> node.position().isKnown());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (let [(a 1) (b 2)] a)    | (let [(a 1) (b 2)] b)
      (lambda [(x t)] y)       | (lambda [(y t)] y)
      (lambda [(x t)] x)       | (lambda [(x u)] x)
      x                        | y
      (block (export a 1))     | (block (export b 1))
      """)
  void treesThatDifferInMoreThanTheirBindersAreNotEquivalent(String one, String other) {
    assertThat(Binders.equivalent(expr(one), expr(other))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x                                 | (or y 1)            | (or y 1)
      (let [(x x)] x)                   | 5                   | (let [(x 5)] x)
      (lambda [(y t) (z t)] (or x y))   | y                   | (lambda [(y.1 t) (z t)] (or y y.1))
      (loop l (or x (break l 1)))       | (break l 2)         | (loop l.1 (or (break l 2) (break l.1 1)))
      (or x x)                          | (let [(a 1)] a)     | (or (let [(a 1)] a) (let [(a.1 1)] a.1))
      (assign x x)                      | y                   | (assign y y)
      """)
  void substitutionAvoidsCapture(String tree, String valueOfX, String result) {
    assertThat(
            Binders.substitute(expr(tree), HashMap.of(Name.of("x"), expr(valueOfX)), this::fresh))
        .isEqualTo(expr(result));
  }

  @Test
  void onlyAVariableCanReplaceOneThatIsAssigned() {
    assertThatThrownBy(
            () ->
                Binders.substitute(
                    expr("(assign x 1)"), HashMap.of(Name.of("x"), expr("2")), this::fresh))
        .hasMessage("cannot put 2 for x in Assign.name, which takes only a name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (call f) (define f 1)             |
      (block (define x 1) (define x x)) |
      (block x (define x 1))            | 3:8 x is not in scope
      (lambda [(x t) (x t)] 1)          | 3:1 x is bound twice
      (define f 1) (define f 2)         | 3:14 f is bound twice
      (loop l l)                        | 3:9 l is a label, but is used as a variable
      """)
  void theVerifierChecksScopesWithoutBeingWritten(String body, String problem) {
    assertThat(
            Lisp.GRAMMAR
                .verify(program(body))
                .map(
                    each ->
                        each.position().line()
                            + ":"
                            + each.position().column()
                            + " "
                            + each.message())
                .getOrNull())
        .isEqualTo(problem);
  }

  @Test
  void aLanguageThatSaysNothingOfItsNamesIsToldToDoSo() {
    assertThatThrownBy(() -> Binders.free(Toy.parse("x")))
        .hasMessageStartingWith("Sugared does not say what Use.name is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      record P(@Binds(in = "bdy") Name x, Expr body) {}                   | P has no field 'bdy', only x, body
      record P(@Binds Name x, Expr body) {}                               | say where these are in scope
      record P(@Uses Name x, Name y) {}                                   | say what the name in P.y is
      record P(@Uses Name x, List<Typed> y) {}                            | say what the name in P.y is
      record P(@Uses(kind = "lable") Name x) {}                           | nothing binds the kind 'lable'
      record P(@Uses Expr x) {}                                           | holds no Name
      record P(@Uses @Declares Name x) {}                                 | only @Binds and @Declares go together
      record P(@Binds(sequential = true) Expr x) {}                       | a sequential field is a List
      record P(io.vavr.collection.Set<Expr> x) {}                         | cannot be a member of a set
      """)
  void aMistakeInTheBindersIsReportedAtItsLine(
      String production, String message, @TempDir Path folder) throws Exception {
    assertThat(
            Javac.errors(
                folder, "@Language interface AGrammar extends LispGrammar {\n" + production + "}"))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains(message);
  }
}
