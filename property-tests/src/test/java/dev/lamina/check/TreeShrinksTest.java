package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.blocks.Blocks;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class TreeShrinksTest {
  /** A branch tests a variable, and no other kind of value. */
  @Test
  void aFieldThatWantsOneProductionGetsNoOther() {
    Node branch = Blocks.Branch.of(Blocks.Variable.of(Name.of("c")), Name.of("a"), Name.of("b"));
    Blocks.Variable other = Blocks.Variable.of(Name.of("d"));
    assertThat(new TreeShrinks(node -> List.of(other)).of(branch))
        .containsExactly(Blocks.Branch.of(other, Name.of("a"), Name.of("b")));
  }
}
