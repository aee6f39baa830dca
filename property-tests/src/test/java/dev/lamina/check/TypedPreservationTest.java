package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Typed;
import dev.lamina.passes.source.types.EraseTypes;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TypedPreservationTest {
  private static final FrontEnd TYPED = Registry.load().frontEnd("source2-typed");

  private static Preservation of(Supplier<EraseTypes> pass) {
    return Preservation.of(
            Pipeline.from(Typed.GRAMMAR).then(pass), Subject.of(TYPED, Subject.Options.DEFAULT))
        .tries(60);
  }

  @Test
  void aWrongTypeofIsCaught() {
    assertThat(of(TakesNumbersForObjects::new).run().counterexample()).isNotEmpty();
  }

  static final class TakesNumbersForObjects extends EraseTypes {
    @Override
    protected Surface.Expr typeof(Typed.Typeof e) {
      Expr isString = Apply.of(Primitive.IS_STRING, expr(e.operand()));
      return If.of(isString, Text.of("string"), Text.of("object"));
    }
  }
}
