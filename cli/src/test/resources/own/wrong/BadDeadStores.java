import dev.lamina.ir.*;
import io.vavr.collection.*;

/** Drops each assignment to a variable that is not live after it. */
public class BadDeadStores extends CfgRewriter {
  private Map<Name, Set<Name>> liveIn;

  @Override
  protected Fun fun(Fun f) {
    liveIn = HashMap.empty();
    for (Map<Name, Set<Name>> old = null; old == null; ) {
      old = liveIn;
      for (Block b : f.blocks().reverse())
        liveIn = liveIn.put(b.label(), b.stmts().foldRight(atEnd(b), this::before));
    }
    return super.fun(f);
  }

  @Override
  protected Block block(Block b) {
    Set<Name> live = atEnd(b);
    List<Stmt> kept = List.empty();
    for (Stmt s : b.stmts().reverse()) {
      if (!(s instanceof Assign a) || live.contains(a.name())) kept = kept.prepend(s);
      else if (a.value() instanceof Call || a.value() instanceof Print)
        kept = kept.prepend(Do.of(a.value()));
      live = before(s, live);
    }
    return b.withStmts(kept);
  }

  private Set<Name> before(Stmt s, Set<Name> after) {
    return (s instanceof Assign a ? after.remove(a.name()) : after).union(reads(s));
  }

  private Set<Name> atEnd(Block b) {
    return targets(b.end())
        .foldLeft(reads(b.end()), (all, l) -> all.union(liveIn.getOrElse(l, HashSet.empty())));
  }

  private static Set<Name> reads(Node n) {
    return n.descendants(Var.class).map(Var::name).toSet();
  }

  static List<Name> targets(Tail t) {
    return t instanceof Goto g
        ? List.of(g.label())
        : t instanceof Branch b ? List.of(b.then(), b.otherwise()) : List.empty();
  }
}
