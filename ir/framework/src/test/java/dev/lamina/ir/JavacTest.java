package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in passes and language declarations must fail in javac, at the user's line. */
class JavacTest {
  @TempDir Path folder;

  private List<String> errors(String code) throws IOException {
    return Javac.errors(folder, code);
  }

  @Test
  void aRightLanguageAndPassCompile() throws IOException {
    assertThat(
            errors(
                """
        @Language(removing = SugaredGrammar.Let.class)
        interface LetlessGrammar extends SugaredGrammar {}
        class Mine extends SugaredToLetless {
          @Override protected Expr let(Sugared.Let e) { return expr(e.body()); }
        }
        """))
        .isEmpty();
  }

  @Test
  void aPassToTheParentMustHandleJustWhatTheChildAdds() throws IOException {
    String language =
        """
        @Language(lowersToParent = true)
        interface MarkedGrammar extends BareGrammar {
          interface Mark {}
          record Star() implements Mark {}
          record Marking(List<Mark> marks, Term term) implements Term {}
        }
        @Language(root = BareGrammar.Term.class)
        interface BareGrammar {
          interface Term {}
          record Branch(List<Term> terms) implements Term {}
        }
        class Mine extends MarkedToBare {
        """;
    assertThat(errors(language + "}"))
        .singleElement()
        .asString()
        .contains("does not override abstract method marking(");
    assertThat(
            errors(
                language + "protected Term marking(Marked.Marking e) { return term(e.term()); }}"))
        .isEmpty();
  }

  @Test
  void passesAndVisitorsThatDoNotKnowAnAddedProductionStillCompile() throws IOException {
    assertThat(
            errors(
                """
        @Language(root = OldGrammar.Term.class)
        interface OldGrammar {
          interface Term {}
          @Added record Late() implements Term {}
          record Leaf() implements Term {}
        }
        @Language(removing = OldGrammar.Late.class)
        interface LowGrammar extends OldGrammar {}
        class Mine extends OldToLow {}
        class Size implements OldVisitor<Integer> { public Integer leaf(Old.Leaf e) { return 1; } }
        """))
        .isEmpty();
  }

  @Test
  void aLanguageWithoutAParentCannotLowerToIt() throws IOException {
    assertThat(
            errors(
                "@Language(root = LoneGrammar.Leaf.class, lowersToParent = true)"
                    + " interface LoneGrammar { record Leaf() {} }"))
        .containsExactly("1: this language extends none that it could lower to");
  }

  @Test
  void productionsMayBeNamedLikeTheClassesThatGeneratedCodeUses() throws IOException {
    assertThat(
            errors(
                """
        @Language(root = LispGrammar.Form.class)
        interface LispGrammar {
          interface Form {}
          record List(io.vavr.collection.List<Form> items) implements Form {}
          record Name(dev.lamina.ir.Name symbol) implements Form {}
          record Node(io.vavr.control.Option<Form> next, io.vavr.collection.List<io.vavr.collection.List<Name>> rows) implements Form {}
          record If() implements Form {}
        }
        """))
        .isEmpty();
  }

  @Test
  void omittingARemovedProductionDoesNotCompile() throws IOException {
    assertThat(errors("class Mine extends SugaredToPlain {}"))
        .singleElement()
        .asString()
        .contains("does not override abstract method twice(");
  }

  @Test
  void returningARemovedProductionDoesNotCompile() throws IOException {
    assertThat(
            errors(
                "class Mine extends SugaredToPlain {\n protected Expr twice(Sugared.Twice e) { return e; } }"))
        .singleElement()
        .asString()
        .startsWith("2: incompatible types");
  }

  @Test
  void buildingARemovedProductionDoesNotCompile() throws IOException {
    assertThat(
            errors(
                "class Mine extends SugaredToPlain {\n protected Expr twice(Sugared.Twice e) { return Twice.of(expr(e.operand())); } }"))
        .singleElement()
        .asString()
        .startsWith("2: cannot find symbol");
  }

  @Test
  void forgettingToTranslateAChildDoesNotCompile() throws IOException {
    assertThat(
            errors(
                "class Mine extends SugaredToPlain {\n protected Expr twice(Sugared.Twice e) { return e.operand(); } }"))
        .singleElement()
        .asString()
        .startsWith("2: incompatible types");
  }

  @Test
  void anOperandThatIsNoAtomDoesNotCompile() throws IOException {
    assertThat(
            errors(
                "class Mine { Object make(Flat.Expr e) {\n return Flat.Apply.of(Operator.ADD, e); } }"))
        .singleElement()
        .asString()
        .startsWith("2: ");
  }

  @Test
  void anIllFittingPipelineDoesNotCompile() throws IOException {
    assertThat(
            errors(
                "class Mine { Object p = Pipeline.from(Sugared.GRAMMAR)\n.then(NameOperands::new); }"))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains("NameOperands cannot be converted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @Language(~removing = SugaredGrammar.Twice.class) interface AGrammar extends PlainGrammar {}  | cannot remove Twice: it is not in Plain
      @Language(~removing = String.class) interface AGrammar extends PlainGrammar {}                | cannot remove String
      @Language ~interface A extends PlainGrammar {}                                                | name this AGrammar
      @Language ~interface AGrammar extends Runnable {}                                             | extends only other @Language
      @Language ~interface AGrammar { record P() {} }                                               | say what a whole program is
      @Language(removing = PlainGrammar.Expr.class) ~interface AGrammar extends PlainGrammar {}     | Program.lines holds Expr, which is not in this language
      @Language interface AGrammar extends PlainGrammar { ~record P(java.util.List<Expr> e) {} }    | a field cannot hold java.util.List
      @Language interface AGrammar extends PlainGrammar { ~record P(Twice e) {} }                   | P.e holds Twice, which is not in this language
      @Language interface AGrammar extends PlainGrammar { ~record P(int position) {} }              | every node has 'position' already
      @Language interface AGrammar extends PlainGrammar { ~interface Stmt {} }                      | Stmt has no productions
      @Language interface AGrammar extends PlainGrammar { ~interface Expr {} }                      | Expr is inherited
      @Language interface AGrammar extends PlainGrammar { ~class P {} }                             | a production is a record
      @Language interface AGrammar extends FlatGrammar { ~record P(Atom a) {} }                     | as @Only(Atom.class) Expr
      @Language interface AGrammar extends PlainGrammar { interface S {} interface T {} ~record P() implements S, T {} } | one nonterminal only
      @Language interface AGrammar extends PlainGrammar { interface S {} @Bare record P(int a) implements S {} ~@Bare record Q(double b) implements S {} } | would print alike
      @Language interface AGrammar extends PlainGrammar { ~record P(Missing e) {} }                 | Missing
      @Register ~class Mine extends PlainRewriter {}                                                | @Register needs a public Pass
      """)
  void aMistakeInADeclarationIsReportedAtItsLine(String code, String message) throws IOException {
    assertThat(errors(code.replace("~", "\n")))
        .anySatisfy(error -> assertThat(error).startsWith("2: ").contains(message));
  }
}
