import dev.lamina.ir.*;
import dev.lamina.languages.wasm.*;
import io.vavr.collection.List;

public class Lower extends Pass<K.Program, Wasm.Program> implements Wasm {
  public Lower() {
    super(K.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(K.Program p) {
    Name main = Name.of("main");
    return Program.of(
        List.of(
            Function.of(
                main, List.empty(), List.of(ValueType.I32), List.empty(), I32.of(p.value())),
            Export.of("main", ExportKind.FUNCTION, main),
            Strings.of("lamina.exports", List.of("main\t\ts32"))));
  }
}
