import dev.lamina.ir.*;
import io.vavr.collection.*;

/** Gives each variable a name of its own. */
public class BadUniquify extends ShrunkRewriter {
  private final Down<Map<Name, Name>> env = new Down<>(HashMap.empty());

  @Override
  protected Def def(Def d) {
    Map<Name, Name> m = d.params().toMap(Param::name, p -> fresh(p.name().text()));
    return Def.of(
        d.name(),
        d.params().map(p -> new Param(m.get(p.name()).get(), p.type())),
        d.result(),
        env.with(m, () -> expr(d.body())));
  }

  @Override
  protected Expr let(Let e) {
    Name x = env.get().getOrElse(e.name(), fresh(e.name().text())); // reuses an outer name
    return Let.of(x, expr(e.value()), env.with(env.get().put(e.name(), x), () -> expr(e.body())));
  }

  @Override
  protected Expr var(Var e) {
    return Var.of(env.get().get(e.name()).get());
  }

  @Override
  protected Expr setBang(SetBang e) {
    return SetBang.of(env.get().get(e.name()).get(), expr(e.value()));
  }
}
