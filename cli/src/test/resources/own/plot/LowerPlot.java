import dev.lamina.ir.*;
import dev.lamina.languages.wasm.*;
import dev.lamina.languages.wasm.ExportedFunction.Type;
import io.vavr.collection.List;

public class LowerPlot extends Pass<Plot.Script, Wasm.Program>
    implements Wasm, PlotVisitor<Wasm.Expr> {
  public LowerPlot() {
    super(Plot.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(Plot.Script s) {
    Name main = Name.of("main");
    List<Slot> locals =
        s.descendants(Plot.Put.class)
            .map(p -> new Slot(Name.of(p.name()), ValueType.F64))
            .distinct();
    return Console.program(
        main,
        List.empty(),
        List.of(
            Function.of(
                main, List.empty(), List.empty(), locals, Block.of(s.body().map(this::stmt)))));
  }

  public Expr put(Plot.Put s) {
    return LocalSet.of(Name.of(s.name()), expr(s.value()));
  }

  public Expr point(Plot.Point s) {
    return Block.of(
        List.of(
            Console.write(Type.F64, after("(", expr(s.x()))),
            Console.write(", "),
            Console.write(Type.F64, expr(s.y())),
            Console.write(")\n")));
  }

  private static Expr after(String text, Expr value) {
    return Block.of(List.of(Console.write(text), value));
  }

  public Expr below(Plot.Below s) {
    return Console.print(Type.BOOL, Op.of(Opcode.F64_LT, List.of(expr(s.left()), expr(s.right()))));
  }

  public Expr assertStmt(Plot.Assert s) {
    return If.of(
        Op.of(Opcode.F64_GT, List.of(expr(s.positive()), F64.of(0))),
        Block.of(List.empty()),
        Block.of(s.unless().map(this::stmt).append(Console.fail("it is not positive"))));
  }

  public Expr num(Plot.Num e) {
    return F64.of(e.value());
  }

  public Expr get(Plot.Get e) {
    return LocalGet.of(Name.of(e.name()));
  }

  public Expr ask(Plot.Ask e) {
    return Console.readFloat();
  }

  public Expr minus(Plot.Minus e) {
    return Op.of(Opcode.F64_SUB, List.of(expr(e.left()), expr(e.right())));
  }

  public Expr over(Plot.Over e) {
    return Op.of(Opcode.F64_DIV, List.of(expr(e.left()), expr(e.right())));
  }
}
