package dev.lamina.passes.source.direct;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Lifted;
import dev.lamina.languages.source.LiftedToDispatched;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.passes.source.direct.internal.ArgumentLists;
import dev.lamina.passes.source.direct.internal.OverloadSet;
import io.vavr.collection.List;

/**
 * Rewrites a call of overloaded direct functions to type tests that pick the latest that matches:
 * {@code f(a)} becomes {@code is_string(a) ? f.2(a) : is_number(a) ? f.1(a) : fail}. Anywhere else,
 * {@code f} is a bind site and becomes {@code x => f(x)}. The direct functions become constants.
 */
@Register
public class DispatchOverloads extends LiftedToDispatched {
  private final Down<Origin.Blame> blame = new Down<>(Origin.Blame.SELF);

  @Override
  protected Program program(Lifted.Program p) {
    return Program.of(Block.of(p.overloads().map(this::constant).appendAll(stmts(p.body()))));
  }

  private Stmt constant(Lifted.Overload f) {
    Expr lambda =
        lambda(Lifted.Lambda.of(f.origin(), f.parameters().map(Parameter::name), f.body()));
    return Const.of(f.name(), lambda).at(f.position());
  }

  @Override
  protected Expr lambda(Lifted.Lambda e) {
    return blame.with(e.origin().blame(), () -> super.lambda(e));
  }

  @Override
  protected Expr call(Lifted.Call e) {
    if (!(e.callee() instanceof Lifted.Overloads callee)) {
      return super.call(e);
    }
    OverloadSet set = setOf(callee);
    List<Expr> arguments = exprs(e.arguments());
    return set.mayTakeUnnamed(arguments.size())
        ? set.call(arguments)
        : callWithNamed(set, arguments);
  }

  @Override
  protected Expr overloads(Lifted.Overloads e) {
    OverloadSet set = setOf(e);
    Origin origin = set.origin().blaming(Origin.Blame.CALLER);
    if (set.hasOneArity()) {
      List<Name> parameters = set.candidates().last().parameters().map(p -> fresh(p.name()));
      return Lambda.of(origin, parameters, Return.of(set.call(parameters.map(Variable::of))));
    }
    Name list = fresh("arguments");
    Expr body =
        set.arities()
            .foldRight(
                set.callWithList(Variable.of(list)),
                (arity, otherwise) ->
                    If.of(
                        ArgumentLists.hasLength(list, arity),
                        callWithNamed(set, ArgumentLists.items(list, arity)),
                        otherwise));
    return Apply.of(
        Primitive.VARIADIC,
        Num.of(set.leastArity()),
        Lambda.of(origin, List.of(list), Return.of(body)));
  }

  /** All the arguments are evaluated, once, before any is tested. */
  private Expr callWithNamed(OverloadSet set, List<Expr> arguments) {
    List<Name> names = arguments.map(unused -> fresh("argument"));
    return names
        .zip(arguments)
        .foldRight(
            set.call(names.map(Variable::of)),
            (named, body) -> Let.of(named._1(), named._2(), body));
  }

  private OverloadSet setOf(Lifted.Overloads e) {
    return new OverloadSet(
        e.candidates().flatMap(f -> definition(Lifted.Overload.class, f)), blame.get());
  }
}
