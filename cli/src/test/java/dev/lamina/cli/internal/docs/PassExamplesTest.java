package dev.lamina.cli.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.Subject;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each registered pass, on the small program that stands beside it. */
class PassExamplesTest {
  private static final String EXAMPLES = "dev.lamina.cli.internal.docs.PassExample#all";
  private static final long BUDGET = 1_000_000;
  private static final Registry REGISTRY = Registry.load();
  private static final Map<String, Subject> SUBJECTS = new HashMap<>();

  @AfterAll
  static void closeSubjects() {
    SUBJECTS.values().forEach(Subject::close);
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void theAfterFileIsWhatThePassGives(PassExample example) throws IOException {
    String result = DeepStack.call(example::result);
    Path file = example.file(".after.lir");
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, result);
    }
    assertThat(file).as("if this is right, run: %s", PassExample.REGENERATE).hasContent(result);
    assertThat(example.pass().getResource(example.file(".before.lir").getFileName().toString()))
        .as("the example on the class path")
        .isNotNull();
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void thePassChangesTheProgramButNotItsBehaviour(PassExample example) {
    Node before = DeepStack.call(example::before);
    assertThat(problems(before.grammar(), before)).as("%s, before", example).isEmpty();
    Node after = DeepStack.call(() -> example.step().run(before));
    assertThat(problems(after.grammar(), after)).as("%s, after", example).isEmpty();
    assertThat(shape(after)).as("%s changes something", example).isNotEqualTo(shape(before));

    Subject subject = subjectFor(example);
    Behaviour expected = DeepStack.call(() -> subject.interpret(before, BUDGET));
    Behaviour actual = DeepStack.call(() -> subject.interpret(after, BUDGET));
    assertThat(expected.ending()).as("%s", example).isInstanceOf(Behaviour.Value.class);
    assertThat(actual.describe()).as("%s", example).isEqualTo(expected.describe());
  }

  @Test
  void eachFileBelongsToAPass() throws IOException {
    try (var files = Files.walk(PassExample.SOURCES)) {
      assertThat(files.filter(file -> file.toString().endsWith(".lir")))
          .isNotEmpty()
          .isSubsetOf(
              PassExample.all().flatMap(it -> List.of(".before.lir", ".after.lir").map(it::file)));
    }
  }

  /** Without the line that names the language, which alone would be no change. */
  private static String shape(Node program) {
    return DeepStack.call(program::toString);
  }

  private static <T extends Node> List<Diagnostic> problems(Grammar<T> language, Node program) {
    return DeepStack.call(() -> language.verify(language.cast(program)));
  }

  /** That of the first chain that meets the pass's language. */
  private static Subject subjectFor(PassExample example) {
    FrontEnd frontEnd =
        REGISTRY
            .frontEnds()
            .sortBy(FrontEnd::name)
            .find(
                each ->
                    REGISTRY
                        .pipeline(each.language(), 3)
                        .steps()
                        .exists(step -> step.from().equals(example.step().from())))
            .get();
    return SUBJECTS.computeIfAbsent(
        frontEnd.name(), unused -> Subject.of(frontEnd, Subject.Options.DEFAULT).get());
  }
}
