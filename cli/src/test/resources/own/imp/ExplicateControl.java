import dev.lamina.ir.*;
import io.vavr.collection.*;
import java.util.function.Function;

/** Makes the order of evaluation explicit, as basic blocks. */
public class ExplicateControl extends MonToCfg {
  private record Code(List<Stmt> stmts, Tail end) {
    Code after(Stmt s) {
      return new Code(stmts.prepend(s), end);
    }
  }

  private List<Block> blocks;

  @Override
  protected Program program(Mon.Program p) {
    return Program.of(
        p.defs().map(d -> fun(d.name(), d.params().map(Param::name), d.body())),
        fun(fresh("main"), List.empty(), p.body()));
  }

  private Fun fun(Name name, List<Name> params, Mon.Expr body) {
    blocks = List.empty();
    label(fresh("start"), value(body, v -> end(Return.of(v))));
    return Fun.of(name, params, blocks);
  }

  private static Code end(Tail t) {
    return new Code(List.empty(), t);
  }

  private Name label(Name l, Code c) {
    blocks = blocks.prepend(Block.of(l, c.stmts, c.end));
    return l;
  }

  private Name label(Code c) {
    return c.stmts.isEmpty() && c.end instanceof Goto g ? g.label() : label(fresh("block"), c);
  }

  private Code shared(Code c) {
    return end(Goto.of(label(c)));
  }

  private Code assign(Name x, Mon.Expr e, Code k) {
    Code j = e instanceof Mon.Atom || e instanceof Mon.Prim ? k : shared(k);
    return value(e, v -> j.after(Assign.of(x, v)));
  }

  private Code effect(Mon.Expr e, Code k) {
    Code j = e instanceof Mon.Atom || e instanceof Mon.SetBang ? k : shared(k);
    return value(e, v -> v instanceof Atom ? j : j.after(Do.of(v)));
  }

  private Code test(Mon.Expr e, Code yes, Code no) {
    Name y = label(yes), n = label(no);
    return value(
        e, v -> end(v instanceof Bool b ? Goto.of(b.value() ? y : n) : Branch.of(v, y, n)));
  }

  private Code value(Mon.Expr e, Function<Expr, Code> k) {
    if (e instanceof Mon.Let l) return assign(l.name(), l.value(), value(l.body(), k));
    if (e instanceof Mon.SetBang s) return assign(s.name(), s.value(), k.apply(Void.of()));
    if (e instanceof Mon.If i) return test(i.test(), value(i.then(), k), value(i.otherwise(), k));
    if (e instanceof Mon.Begin b) return b.effects().foldRight(value(b.last(), k), this::effect);
    if (e instanceof Mon.While w) {
      Name loop = fresh("loop");
      return end(
          Goto.of(
              label(
                  loop, test(w.test(), effect(w.body(), end(Goto.of(loop))), k.apply(Void.of())))));
    }
    return k.apply(expr(e));
  }

  @Override
  protected Expr let(Mon.Let e) {
    throw new AssertionError();
  }

  @Override
  protected Expr setBang(Mon.SetBang e) {
    throw new AssertionError();
  }

  @Override
  protected Expr ifExpr(Mon.If e) {
    throw new AssertionError();
  }

  @Override
  protected Expr begin(Mon.Begin e) {
    throw new AssertionError();
  }

  @Override
  protected Expr whileExpr(Mon.While e) {
    throw new AssertionError();
  }
}
