package dev.lamina.passes.source.checks;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Checked;
import dev.lamina.languages.source.CheckedToCore;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import io.vavr.collection.List;

/**
 * Tells whatever can fail where to report it. In the user's code that is {@code here}. A library
 * function gets its caller's site as one more argument, so that {@code length(1)} is reported at
 * the user's line and not somewhere inside {@code length}.
 */
@Register
@Translates(CheckedToCore.class)
@Rule("(call ,callee ,arguments...) => (call ,site ,callee ,arguments...)")
@Rule("(foreign ,f ,arguments...)   => (foreign ,site ,f ,arguments...)")
@Rule("(check ,type ,value ,role)   => (check ,site ,type ,value ,role)")
@Rule("(fail ,message ,culprit)     => (fail ,site ,message ,culprit)")
public class BlameCallers extends BlameCallersRules {
  private record Frame(Blame blame, Expr site) {}

  private static final Frame OWN = new Frame(Blame.SELF, Here.of());

  private final Down<Frame> frame = new Down<>(OWN);

  @Override
  protected Procedure procedure(Checked.Procedure p) {
    Blame blame = p.origin().blame();
    Name site = fresh("site");
    List<Name> parameters = blame == Blame.SELF ? p.parameters() : p.parameters().prepend(site);
    return Procedure.of(p.name(), parameters, body(blame, site, p.body()));
  }

  @Override
  protected Expr lambda(Checked.Lambda e) {
    Name site = fresh("site");
    return Lambda.of(e.origin(), site, e.parameters(), body(e.origin().blame(), site, e.body()));
  }

  @Override
  protected Expr invoke(Checked.Invoke e) {
    Origin callee = definition(Checked.Procedure.class, e.procedure()).get().origin();
    boolean entersLibrary = callee.blame() == Blame.LIBRARY && frame.get().blame() != Blame.LIBRARY;
    List<Expr> arguments = exprs(e.arguments());
    Expr site = entersLibrary ? Within.of(callee.name(), site()) : site();
    return Invoke.of(
        e.procedure(), callee.blame() == Blame.SELF ? arguments : arguments.prepend(site));
  }

  private Expr body(Blame blame, Name site, Checked.Expr body) {
    return frame.with(
        blame == Blame.SELF ? OWN : new Frame(blame, Variable.of(site)), () -> expr(body));
  }

  Expr site() {
    return frame.get().site();
  }
}
