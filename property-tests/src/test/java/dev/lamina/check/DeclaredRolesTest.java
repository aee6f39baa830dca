package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Binders;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Effects;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.Function1;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What our grammars declare of their binders and effects is so. */
class DeclaredRolesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final int PROGRAMS = 12;
  private static final long BUDGET = 2_000_000;

  @ParameterizedTest
  @ValueSource(strings = {"source2", "source2-typed", "source3", "wrought", "swat"})
  void renamingEveryBinderChangesNothingAtAnyStage(String language) {
    FrontEnd frontEnd = REGISTRY.frontEnd(language);
    try (Subject subject = Subject.of(frontEnd, Subject.Options.DEFAULT).get()) {
      Random random = new Random(1);
      var samples = subject.samples().generator(100);
      int renamed = 0;
      for (int i = 0; i < PROGRAMS; i++) {
        Node program = samples.next(random).value().program();
        // Many passes change nothing.
        Function1<Node, Boolean> once =
            Function1.of((Node it) -> isRenamed(it, subject)).memoized();
        renamed += DeepStack.call(() -> stages(program).count(once::apply));
      }
      assertThat(renamed).as("programs that have binders").isGreaterThan(10 * PROGRAMS);
    }
  }

  private static List<Node> stages(Node program) {
    ArrayList<Node> stages = new ArrayList<>();
    stages.add(program);
    REGISTRY.pipeline(program.grammar(), 2).run(program, stage -> stages.add(stage.after()));
    return List.ofAll(stages);
  }

  /** Checks a fresh copy of {@code program}, and says whether it differs. */
  private static boolean isRenamed(Node program, Subject subject) {
    // The text stays, since the error for a name that is read too early shows it.
    AtomicInteger count = new AtomicInteger(100_000);
    Node copy = Binders.freshCopy(program, name -> new Name(name.text(), count.incrementAndGet()));
    assertThat(problems(copy.grammar(), copy)).as("in %s", copy.grammar()).isEmpty();
    assertThat(Binders.equivalent(program, copy)).as("in %s", copy.grammar()).isTrue();
    Behaviour expected = subject.interpret(program, BUDGET);
    assertThat(subject.interpret(copy, BUDGET).describe()).isEqualTo(expected.describe());
    return !copy.equals(program);
  }

  private static <T extends Node> List<Diagnostic> problems(Grammar<T> language, Node program) {
    return language.verify(language.cast(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Wasm    | (op i32.add x (global-get g))                    | true
          Wasm    | (op i32.trunc_sat_f64_s x)                       | true
          Wasm    | (op f64.div (op f64.trunc x) x)                  | true
          Wasm    | (op i32.trunc_f64_s x)                           | false
          Wasm    | (op i64.rem_u x x)                               | false
          Wasm    | (load i32 0 x)                                   | false
          Wasm    | (local-set x 1)                                  | false
          Wasm    | (local-set-all [x y] (values 1 2))               | false
          Wasm    | (call f)                                         | false
          Wrought | (block (let y (s32) x) (apply * s32 y y))        | true
          Wrought | (let y (s32) x)                                  | false
          Wrought | (assign x x)                                     | false
          Wrought | (update + s32 x x)                               | false
          Wrought | (apply / s32 x x)                                | false
          Wrought | (element (u8 (slice 0)) x x)                     | false
          Wrought | (invoke memory-size)                             | true
          Wrought | (invoke trap)                                    | false
          Swat    | (let [(y i32 1)] (increment y i32 1))            | true
          Swat    | (increment x i32 1)                              | false
          Swat    | (apply div i32 x x)                              | false
          Swat    | (convert f64-to-u32 x)                           | false
          Swat    | (convert f64-to-u32-sat x)                       | true
          Swat    | (while x (begin))                                | false
          """)
  void onlyWhatCannotShowMayBeDropped(String language, String expression, boolean mayDrop) {
    String program =
        switch (language) {
          case "Wasm" -> "(program (global g i32 true %s))";
          case "Wrought" -> "(program [] (global g (s32) true %s))";
          default -> "(program [] (unit \"M\" [] [] [(global g i32 true false %s)] []))";
        };
    String dump = "lamina-ir 1 " + language + " " + program.formatted(expression);
    Node tree = REGISTRY.language(language).parse(SourceFile.of("test.lir", dump));
    Node global =
        tree.descendants(Node.class).find(it -> it.toString().startsWith("(global g")).get();
    assertThat(Effects.mayDrop(global.children().single())).isEqualTo(mayDrop);
  }
}
