package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.notation.Noted;
import dev.lamina.ir.notation.Noted.Apply;
import dev.lamina.ir.notation.Noted.Expr;
import dev.lamina.ir.notation.Noted.Num;
import dev.lamina.ir.notation.Noted.Program;
import dev.lamina.ir.notation.Sign;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotationTest {
  private static Program program(String items) {
    return Noted.GRAMMAR.parse(SourceFile.of("a.lir", "lamina-ir 1 Noted (program " + items + ")"));
  }

  private static String text(Program program, int width, Style style) {
    return Listing.of(program, width, true, style).text().replaceFirst("^; Noted\n", "").strip();
  }

  private static String shown(String items) {
    return text(program(items), 60, Style.NOTATION);
  }

  @Test
  void aChainIsFlatAndAnyOtherScopeHasBraces() {
    assertThat(shown("(let a (let b 1 b) (let c 2 c)) (let d 3 d)"))
        .isEqualTo(
            """
            {
              let a = {
                let b = 1
                b
              }
              let c = 2
              c
            }
            let d = 3
            d\
            """);
  }

  @Test
  void detailsAreFoldedUntilAskedFor() {
    Program call = program("(call f.7 \"why\" x) (call g \"not\")");
    assertThat(text(call, 60, Style.NOTATION)).isEqualTo("f(x)\ng()");
    assertThat(text(call, 60, Style.DETAILS)).isEqualTo("f.7(x, \"why\")\ng(\"not\")");
  }

  @Test
  void aNameKeepsItsNumberWhereItCouldBeMistaken() {
    assertThat(shown("(fun f.1 false [x.1 y.1] y.2) (fun g.1 true [x.2 f.2] x.2) (nil) nil"))
        .isEqualTo(
            """
            fun f.1(x, y.1) {
              y.2
            }

            exported fun g(x, f.2) {
              x
            }

            nil
            'nil'\
            """);
  }

  @Test
  void emptyPartsAreLeftOutAndConditionalsChain() {
    assertThat(shown("(if a 0 #none)")).isEqualTo("if (a) { 0 }");
    assertThat(shown("(if a (let x 1 x) (if b 2 3))"))
        .isEqualTo("if (a) {\n  let x = 1\n  x\n} else if (b) {\n  2\n} else {\n  3\n}");
  }

  @Test
  void separatorsEscapesAndProductionsWithoutANotation() {
    assertThat(shown("(either a b (apply + 1 2))")).isEqualTo("$( (a | b | (1 + 2)) )");
    assertThat(shown("(step 1 (step 2 (table #none [(a 1) (b (nil))])))"))
        .isEqualTo("step(1)\nstep(2)\ntable(#none, [a: 1, b: nil])");
  }

  @Test
  void parenthesesAreFew() {
    assertThat(shown("(apply < (apply - (apply + a (apply times b c)) (apply - d)) -1)"))
        .isEqualTo("a + b * c - -d < -1");
    assertThat(shown("(call (apply - f) \"\" (apply & (apply + a b) c))"))
        .isEqualTo("(-f)((a + b) & c)");
  }

  @Test
  void aParserForCReadsEachExpressionBackAtAnyWidth() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Expr tree = anyExpr(random, 5);
      String text = text(Program.of(List.of(tree)), 20 + random.nextInt(60), Style.NOTATION);
      ArrayDeque<String> tokens = new ArrayDeque<>();
      Pattern.compile("\\d+|\\|\\||&&|==|<<|--|\\S")
          .matcher(text + ";")
          .results()
          .forEach(token -> tokens.add(token.group()));
      assertThat(parse(tokens, 0)).as(text).isEqualTo(tree);
    }
  }

  private static Expr anyExpr(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return Num.of(random.nextInt(1000));
    }
    Expr first = anyExpr(random, depth - 1);
    Sign sign = List.of(Sign.values()).get(random.nextInt(Sign.values().length));
    return random.nextInt(6) == 0
        ? Apply.of(Sign.MINUS, List.of(first))
        : Apply.of(sign, List.of(first, anyExpr(random, depth - 1)));
  }

  private static Expr parse(ArrayDeque<String> tokens, int above) {
    String first = tokens.pop();
    Expr left =
        switch (first) {
          case "(" -> parse(tokens, 0);
          case "-" -> Apply.of(Sign.MINUS, List.of(parse(tokens, Integer.MAX_VALUE)));
          default -> Num.of(Integer.parseInt(first));
        };
    if (first.equals("(")) {
      assertThat(tokens.pop()).isEqualTo(")");
    }
    while (true) {
      var next = List.of(Sign.values()).find(sign -> sign.symbol.equals(tokens.peek()));
      if (!next.exists(sign -> sign.precedence > above)) {
        return left;
      }
      tokens.pop();
      left = Apply.of(next.get(), List.of(left, parse(tokens, next.get().precedence)));
    }
  }

  @Test
  void eachNodeKnowsItsText() {
    Program program = program("(let x.1 (apply + 1 y) (call f \"\" x.1))");
    Listing listing = Listing.of(program, 60, true, Style.NOTATION);
    assertThat(listing.spans().tail().map(s -> listing.text().substring(s.start(), s.end())))
        .containsExactly("let x = 1 + y", "1 + y", "1", "y", "f(x)", "f", "x");
    assertThat(listing.keywords()).containsExactly("let");
    assertThat(Listing.ofDefinition(program.items().head(), 60, Style.NOTATION).text())
        .isEqualTo("let x.1 = 1 + y\n...\n");
  }

  @Test
  void deepTreesStayWithinTheWidthAndGrowLinearly() {
    Expr f = Noted.Variable.of(Name.of("f"));
    List<UnaryOperator<Expr>> shapes =
        List.of(
            inner -> Noted.Let.of(Name.of("x"), f, inner),
            inner -> Noted.Let.of(Name.of("x"), inner, f),
            inner -> Noted.Call.of(f, "", List.of(f, inner)),
            inner -> Noted.Call.of(f, "", List.of(inner)),
            inner -> Noted.Call.of(inner, "", List.of(f)),
            inner -> Apply.of(Sign.MINUS, List.of(inner)),
            inner -> Apply.of(Sign.MINUS, List.of(f, inner)),
            inner -> Apply.of(Sign.SHIFT, List.of(inner, f)));
    for (UnaryOperator<Expr> shape : shapes) {
      Program program =
          Program.of(List.of(List.range(0, 5000).foldLeft(f, (e, i) -> shape.apply(e))));
      String text = DeepStack.call(() -> text(program, 80, Style.NOTATION));
      assertThat(text.length()).isLessThan(5000 * 200);
      assertThat(text.lines().mapToInt(String::length).max().orElseThrow())
          .as(shape.apply(f).toString())
          .isLessThan(90);
    }
  }

  @Test
  void aMistakeIsReportedAtItsLine(@TempDir Path folder) throws IOException {
    List<String> notations =
        List.of(
            "$left + $rihgt",
            "$left",
            "$left $right $left",
            "f($left, $right",
            "f($left`, $right)`",
            "~x~ $left $right",
            "$left, ... $right",
            "$left $right $",
            "$left\\n$right",
            "$($left$~ `$right | ...`");
    String code =
        notations
            .zipWithIndex(
                (text, i) ->
                    "@Notation(\"" + text + "\") record R" + i + "(int left, List<Name> right) {}")
            .append("@Notation(\"x\") interface Expr {}")
            .mkString("\n");
    assertThat(Javac.errors(folder, code))
        .containsExactlyInAnyOrder(
            "1: R0 has no field 'rihgt'; its fields are left, right",
            "2: the notation leaves out $right; to fold it away until it is asked for, write `$right`",
            "3: the notation shows $left twice",
            "4: '(' has no partner; write $( for the sign itself",
            "5: '`' has no partner; write $` for the sign itself",
            "6: no field stands between the two '~', so that text is never shown",
            "7: '...' repeats a list, and $left is none; write $... for the dots",
            "8: a field's name must follow '$'; write $$ for the sign itself",
            "9: write a notation as one line of text; a ';' in it starts a new line",
            "11: only a record or a constant of an enum has a notation");
  }
}
