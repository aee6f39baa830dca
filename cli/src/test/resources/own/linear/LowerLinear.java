import dev.lamina.ir.*;
import dev.lamina.languages.wasm.*;
import io.vavr.collection.List;

/** Wrong for a factor that does not fit in 32 bits. */
public class LowerLinear extends Pass<Linear.Scale, Wasm.Program> implements Wasm {
  public LowerLinear() {
    super(Linear.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(Linear.Scale p) {
    Name f = Name.of("f"), x = Name.of("x");
    Expr body = Op.of(Opcode.I64_MUL, List.of(LocalGet.of(x), I64.of((int) p.factor())));
    return Program.of(
        List.of(
            Function.of(
                f, List.of(new Slot(x, ValueType.I64)), List.of(ValueType.I64), List.empty(), body),
            Export.of("f", ExportKind.FUNCTION, f),
            Strings.of(ExportedFunction.SECTION, List.of(LinearGrammar.F.entry()))));
  }
}
