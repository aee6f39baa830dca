import dev.lamina.ir.*;
import io.vavr.collection.*;

/** The type checker's environment. */
public record Scope(Verification out, Map<Name, Sig> functions, Map<Name, Ty> variables) {
  record Sig(List<Ty> params, Ty result) {}

  Scope bind(Name x, Ty t) {
    return new Scope(out, functions, variables.put(x, t));
  }

  Ty of(Object at, Name x) {
    return variables.get(x).onEmpty(() -> out.report(at, x + " is not in scope")).getOrElse(Ty.INT);
  }

  Ty want(ImpGrammar.Expr e, Ty t) {
    Ty got = e.type(this);
    if (got != t) out.report(e, "expected " + t + " but got " + got);
    return t;
  }

  Ty apply(Object at, List<? extends ImpGrammar.Expr> args, Sig sig) {
    if (args.size() != sig.params.size())
      out.report(at, "expected " + sig.params.size() + " operands");
    args.zip(sig.params).forEach(p -> want(p._1(), p._2()));
    return sig.result;
  }
}
