package dev.lamina.passes.source.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Typed;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class EraseTypesTest {
  private final Registry registry = Registry.load();

  private Node read(String dialect, String text) {
    return registry.frontEnd(dialect).read(SourceFile.of("main", text), FrontEnd.Options.DEFAULT);
  }

  private Surface.Program erase(String text) {
    return new EraseTypes().run(Typed.GRAMMAR.cast(read("source2-typed", text)));
  }

  @Test
  void whatIsLeftIsTheUntypedProgram() {
    assertThat(erase("type N = number; const a: N = (1 as any) + 2; a;"))
        .isEqualTo(read("source2", "{} const a = 1 + 2; a;"));
  }

  @Test
  void typeofEvaluatesItsOperandOnceInAFunctionOfItsOwn() {
    Surface.Program erased = erase("const f = () => 1; typeof f(); typeof f(); typeof f;");
    assertThat(
            erased
                .descendants(Surface.Call.class)
                .count(call -> call.callee() instanceof Surface.Variable))
        .isEqualTo(2);
    assertThat(erased.descendants(Origin.class).map(Origin::id)).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void onlyTypedProgramsAreErased() {
    List<String> untyped = registry.pipeline(Surface.GRAMMAR, 2).steps().map(Step::name);
    assertThat(untyped).isNotEmpty().doesNotContain("erase-types");
    assertThat(registry.pipeline(Typed.GRAMMAR, 2).steps().map(Step::name))
        .isEqualTo(untyped.prepend("erase-types"));
    assertThat(registry.pipeline(Core.GRAMMAR, 2).steps().map(Step::name))
        .as("a dump goes on through the chain of Source §2")
        .isSubsetOf(untyped);
  }
}
