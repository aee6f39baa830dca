package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every language's interpreter does, whatever the passes. */
class InterpreterTest {
  private static final Subject SUBJECT = Source.SUBJECTS.get();

  @AfterAll
  static void close() {
    SUBJECT.close();
  }

  private static List<Node> stages(String text) {
    return Source.REGISTRY
        .pipeline(Surface.GRAMMAR, 0)
        .steps()
        .scanLeft(Source.read(text), (program, step) -> step.run(program));
  }

  @Test
  void tailCallsTakeNoStack() {
    Node waiting = Source.read("const f = n => n === 0 ? 0 : 1 + f(n - 1); f(2000);");
    assertThat(SUBJECT.interpret(waiting, Long.MAX_VALUE).describe())
        .as("this thread's stack is too small for half as many calls that wait")
        .contains("recursed too deeply");
    List<Node> stages =
        stages(
            "const loop = (f, n) => n === 0 || f(f, n - 1); function down(n) { if (n > 0) { return down(n - 1); } else { return 0; } } loop(loop, 4000) && down(4000);");
    assertThat(stages.map(program -> SUBJECT.interpret(program, Long.MAX_VALUE).describe()))
        .containsOnly("gives 0");
  }

  @Test
  void theBudgetEndsAnEndlessLoopAndKeepsItsOutput() {
    assertThat(
            stages("display(1); const f = () => f(); f();")
                .map(program -> SUBJECT.interpret(program, 5000).describe()))
        .containsOnly("prints 1\nis inconclusive: it did not end within 5000 steps");
  }

  @Test
  void operationsAreCountedByProduction() {
    Map<String, Long> counts =
        SUBJECT.interpret(Source.read("const f = x => x + 1; f(f(1));"), 100).operations();
    assertThat(counts.filterKeys(List.of("Binary", "Call", "Lambda")::contains))
        .isEqualTo(TreeMap.of("Binary", 2L, "Call", 2L, "Lambda", 1L));
  }

  @Test
  void chanceAndTimeAreTheSameInEveryRun() {
    assertThat(
            DeepStack.call(
                () ->
                    new Checker(SUBJECT, Source.CHAIN, 1000)
                        .check(Source.read("list(math_random(), math_random(), get_time());"))))
        .isInstanceOf(Verdict.Preserved.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Guarded (program (block (evaluate x) (const x 1)))                        | x is not in scope
      Linked (program (block (const x 1) (block (const x 2))))                  | x is bound twice
      Linked (program (return 1))                                               | returns from no function
      Core (program (procedures [(procedure f [x] x)] f))                       | f is a procedure, but is used as a variable
      Core (program (procedures [(procedure f [x] x)] (invoke f)))              | there should be 1
      Core (program (fail 1 "m" 2))                                             | wants a site, but gets a number
      Hoisted (program [(procedure f [] y)] (let y 1 (invoke f)))               | y is not in scope
      Boxed (program [] [] (let x number true (box number x)))                  | wants the representation 'number', but gets the representation 'boolean'
      Tailed (program [(procedure f [] boxed (invoke f))] [] (null))            | is in tail position, but is not marked so
      Polled (program [] [] (apply pair (null) (null)))                         | allocates without a poll
      """)
  void verifiersFindWhatIsWrong(String dump, String problem) {
    Node program =
        Dump.parse(SourceFile.of("a.lir", "lamina-ir 1 " + dump), Source.REGISTRY.languages());
    assertThat(problems(program.grammar(), program)).singleElement().asString().contains(problem);
  }

  private static <T extends Node> List<String> problems(Grammar<T> language, Node program) {
    return language.verify(language.cast(program)).map(Diagnostic::message);
  }
}
