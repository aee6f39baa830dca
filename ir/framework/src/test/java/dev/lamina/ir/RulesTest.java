package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.lisp.Lisps;
import dev.lamina.ir.lisp.Shrink;
import dev.lamina.ir.lisp.Small;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (or x x)                               | x
      (or t.1 (or y y))                      | (block (define t.2 t.1) (if t.2 t.2 y))
      (if (apply not (or c c)) 1 2)          | (if c 2 1)
      (if (apply not c d) 1 2)               | (if (apply not c d) 1 2)
      (if true 1 2)                          | 1
      (if false (or 1 1) 2)                  | (if false 1 2)
      (let [(a (or 1 1)) (b 2)] a)           | (call (lambda [(a any) (b any)] a) 1 2)
      (let [] 3)                             | (call (lambda [] 3))
      (let-star [(a 1) (b a)] b)             | (block (define a 1) (define b a) b)
      (apply + x y 0)                        | (apply + x y)
      (apply +)                              | (apply +)
      (apply + 2 3)                          | 5
      (apply / 6 3)                          | 2
      (apply / 6 0)                          | (apply / 6 0)
      (break out #none)                      | (break out 0)
      (break out 7)                          | (break out 7)
      (assign x x)                           | x
      (assign x y)                           | (assign x y)
      (get r size)                           | (call sizeOf r)
      (get r other)                          | (get r other)
      (get 0 other)                          | 0
      (get r length)                         | (get r count)
      (call (lambda [(x int)] 0))            | (get x ints)
      (call (lambda [(x int) (y int)] 7))    | (call 7 x y)
      (apply store a b)                      | (apply store 2 a b)
      (call (lambda [] (or 1 1)))            | 1
      (call (lambda [(x int)] 1))            | (call (lambda [(x int)] 1))
      (loop l (or 1 1))                      | (loop l (apply print 1))
      (graph [(b (or 1 1)) (a 2)] [y x])     | (graph [(b 1) (a 2)] [y x])
      """)
  void theFirstRuleThatMatchesIsTakenAndTheRestIsCopied(String before, String after) {
    assertThat(
            new Shrink()
                .run(Lisps.program(before))
                .body()
                .single()
                .toString()
                .replaceAll("\\s+", " "))
        .isEqualTo(after);
  }

  @Test
  void aResultTakesThePositionOfWhatItReplacesAndItsHolesKeepTheirs() {
    Small.Program result = new Shrink().run(Lisps.program("(or a\n b)"));
    assertThat(result.descendants(Small.If.class).single().position().line()).isEqualTo(3);
    assertThat(result.descendants(Small.Var.class).last().position().line()).isEqualTo(4);
  }

  @Test
  void aRepeatedNodeTakesThePositionOfTheItemThatItIsMadeFrom() {
    Small.Program result = new Shrink().run(Lisps.program("(let-star [(a 1)\n (b 2)] b)"));
    assertThat(result.descendants(Small.Define.class).map(each -> each.position().line()))
        .containsExactly(3, 4);
  }

  @Test
  void aPassMayHaveRulesOverALanguageThatIsCompiledWithIt() throws Exception {
    assertThat(
            Javac.errors(
                folder,
                """
        enum Sign { PLUS("+"), MINUS("-"); final String text; Sign(String text) { this.text = text; } public String toString() { return text; } }
        @Language(root = SumGrammar.Term.class) interface SumGrammar {
          interface Term {}
          @Bare record Real(double value) implements Term {}
          record List(Sign sign, io.vavr.collection.List<Term> terms) implements Term {}
          record Count(int times) implements Term {}
        }
        @Translates(SumRewriter.class)
        @Rule("(list - (list minus ,x)) => (list + ,x -0 +inf)")
        @Rule("(count ,n) => ,n")
        class Mine extends MineRules {}
        @Translates(Mine.class) @Rule("+nan => 0") class More extends MoreRules {}
        @Translates(SumRewriter.class) class Count extends CountRules { @Rule("1") Term one() { return Real.of(2); } }
        """))
        .isEmpty();
  }

  @Test
  void aLanguageMayLowerToAnUnrelatedOne() throws Exception {
    String code =
        """
        @Language(root = TinyGrammar.Program.class, lowersTo = LispGrammar.class) interface TinyGrammar {
          record Program(List<Expr> body) {}
          interface Expr {}
          interface Atom extends Expr {}
          record Zero() implements Atom {}
          record Or(Expr left, Expr right) implements Expr {}
        }
        @Translates(TinyToLisp.class) @Rule("(zero) => 0") class Mine extends MineRules {}
        class Forgetful extends TinyToLisp {}
        """;
    assertThat(Javac.errors(folder, code))
        .singleElement()
        .asString()
        .startsWith("9: ")
        .contains("does not override abstract method zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (iff ,a ,b ,c) => (if ,a ,b ,c)         | Lisp has no production 'iff'; the choices are apply,
      (if ,a ,b _) => (iff ,a ,b 0)           | Small has no production 'iff'
      (if ,a ,b) => (if ,a ,b 0)              | wrong number of fields in (if ,a ,b); expected (if test then otherwise)
      (if ,a ,b _) => (if ,a ,b)              | wrong number of fields
      (if ,a ,b _) => (or ,a ,b)              | Small has no production 'or', since Small removes it
      (if ,a ,b _) => (if ,a ,b ,c)           | ,c is neither a hole of the pattern nor a method
      (if ,a ,b ,c) => (if ,a ,b ,b)          | ,c is never used
      (if ,a ,b _) => (if ,a b ,b)            | write ,b for a hole
      (if ,a ,b _) => (if ,a ,b fals)         | fals would be a fresh name that nothing binds
      (if a _ _) => 0                         | write ,a for a hole, or 'a' for that very name
      (apply plus ,a) => ,a                   | 'plus' is no Op; the choices are +, not, /
      (apply ,op _...) => ,op                 | ,op stands for Op, but here the grammar wants Expr
      (call _ ,all...) => ,all                | ,all stands for List<Expr>, but here the grammar wants Expr
      (call _ _... _...) => 0                 | may have one '...'
      (if ,a _ _) => (binding x ,a)           | 'binding' cannot stand here
      (if ,a _ _) => (if ,a 1.5 0)            | 1.5 is not a valid long
      (if ,a _ _) => (if ,a _ 0)              | belongs in a pattern
      ,e@(if _...) => ,e                      | would never end
      (lambda [,p] _) => (var ,p.nome)        | no enum or record with a public method nome
      (lambda [,p] _) => (num ,p.name)        | but here the grammar wants long
      (lambda [,p] _) => (var ,p.suffixed(1)) | expected String, but found 1
      (lambda _...) => (var ,p.name)          | ,p is not a hole of the pattern
      (lambda [,p.name] _) => 0               | belongs in a template
      (if ,a _ _) => (if ,a 1 0               | ends too early
      (if ,a _ _) -> ,a                       | expected '=>'
      (if _ _ _)                              | stands on a method
      (or 1 _) => 1                           | never applies
      (let [] ,body) => ,body                 | a Let cannot be copied into Small
      """)
  void aMistakeInARuleIsReportedAtItsLine(String rule, String message) throws Exception {
    assertThat(
            Javac.errors(
                folder,
                """
        @Translates(LispToSmall.class)
        @Rule("(or ,a _) => ,a")
        @Rule("%s")
        @Rule("(let-star _...) => 0")
        class Mine extends MineRules {}
        """
                    .formatted(rule)))
        .singleElement()
        .asString()
        .startsWith("3: ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @Translates(LispRewriter.class) class Mine extends MineRules { @Rule("(num ,n)") Expr f(~String n) { return null; } } | the hole ,n stands for long
      @Translates(LispRewriter.class) class Mine extends MineRules { @Rule("(num ,n)") ~String f(long n) { return null; } } | to give Lisp.Expr
      @Translates(LispRewriter.class) class Mine extends MineRules { ~@Rule("(num ,n)") Expr f(long m) { return null; } }   | no hole ,m
      @Translates(LispRewriter.class) class Mine extends MineRules { ~@Rule("(num _)") private Expr f() { return null; } }  | must not be private
      @Translates(LispRewriter.class) class Mine extends MineRules { ~@Rule("(num _) => 1") Expr f() { return null; } }     | neither the rule's condition
      @Rule("0 => 1") ~class Mine extends LispRewriter {}                                                                   | @Translates(LispRewriter.class), and extends MineRules
      @Translates(LispRewriter.class) @Rule("0 => 1") ~class Mine extends LispRewriter {}                                   | extends MineRules
      @Translates(LispToSmall.class) @Rule("(or _...) => 1") ~class Mine extends MineRules {}                               | does not override abstract method let
      """)
  void aMistakeAroundARuleIsReportedAtItsLine(String code, String message) throws Exception {
    assertThat(Javac.errors(folder, code.replace("~", "\n")))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains(message);
  }
}
