import dev.lamina.ir.*;
import dev.lamina.languages.wasm.*;
import io.vavr.collection.*;
import io.vavr.control.Option;

/** Writes each function as a loop around a switch on the next block. */
public class LowerCfg extends Pass<Cfg.Program, Wasm.Program>
    implements Wasm, CfgVisitor<Wasm.Expr> {
  private static final ValueType W = ValueType.I64;
  private Name print, pc, top;
  private List<Name> labels;

  public LowerCfg() {
    super(Cfg.GRAMMAR, Wasm.GRAMMAR);
  }

  @Override
  protected Program translate(Cfg.Program p) {
    print = fresh("print");
    pc = fresh("pc");
    top = fresh("top");
    return Program.of(
        List.<Item>of(
                FunctionImport.of(
                    print, new ImportName("imp", "print"), new Signature(List.of(W), List.empty())),
                Export.of("main", ExportKind.FUNCTION, p.main().name()),
                Strings.of("lamina.exports", List.of("main\t\ts64")))
            .appendAll(p.funs().append(p.main()).map(this::fun)));
  }

  private Item fun(Cfg.Fun f) {
    labels = f.blocks().map(Cfg.Block::label);
    Expr code = Switch.of(LocalGet.of(pc), labels.head(), labels);
    for (Cfg.Block b : f.blocks())
      code =
          Block.of(
              b.stmts()
                  .map(this::stmt)
                  .prepend(Labelled.of(b.label(), code))
                  .append(tail(b.end())));
    List<Name> locals =
        f.descendants(Cfg.Assign.class)
            .map(Cfg.Assign::name)
            .appendAll(f.descendants(Cfg.Var.class).map(Cfg.Var::name))
            .distinct()
            .removeAll(f.params())
            .toList();
    return Function.of(
        f.name(),
        f.params().map(x -> new Slot(x, W)),
        List.of(W),
        locals.map(x -> new Slot(x, W)).prepend(new Slot(pc, ValueType.I32)),
        Block.of(List.of(Loop.of(top, code), Unreachable.of())));
  }

  private Expr jump(Name l) {
    return Block.of(
        List.of(LocalSet.of(pc, I32.of(labels.indexOf(l))), Branch.of(top, Option.none())));
  }

  public Expr assign(Cfg.Assign a) {
    return LocalSet.of(a.name(), expr(a.value()));
  }

  public Expr doStmt(Cfg.Do d) {
    return Drop.of(expr(d.value()));
  }

  public Expr gotoTail(Cfg.Goto g) {
    return jump(g.label());
  }

  public Expr branch(Cfg.Branch b) {
    return If.of(
        Op.of(Opcode.I32_WRAP_I64, List.of(expr(b.test()))), jump(b.then()), jump(b.otherwise()));
  }

  public Expr returnTail(Cfg.Return r) {
    return Return.of(Option.some(expr(r.value())));
  }

  public Expr intAtom(Cfg.Int e) {
    return I64.of(e.value());
  }

  public Expr bool(Cfg.Bool e) {
    return I64.of(e.value() ? 1 : 0);
  }

  public Expr voidAtom(Cfg.Void e) {
    return I64.of(0);
  }

  public Expr var(Cfg.Var e) {
    return LocalGet.of(e.name());
  }

  public Expr call(Cfg.Call e) {
    return Call.of(e.function(), e.args().map(this::expr));
  }

  public Expr print(Cfg.Print e) {
    return Block.of(List.of(Call.of(print, List.of(expr(e.value()))), I64.of(0)));
  }

  public Expr prim(Cfg.Prim e) {
    Opcode code =
        switch (e.op()) {
          case ADD -> Opcode.I64_ADD;
          case SUB -> Opcode.I64_SUB;
          case MUL -> Opcode.I64_MUL;
          case LT -> Opcode.I64_LT_S;
          case EQ -> Opcode.I64_EQ;
          case NOT -> Opcode.I64_EQZ;
        };
    Expr op = Op.of(code, e.args().map(this::expr));
    return e.op().result == Ty.BOOL ? Op.of(Opcode.I64_EXTEND_I32_U, List.of(op)) : op;
  }
}
