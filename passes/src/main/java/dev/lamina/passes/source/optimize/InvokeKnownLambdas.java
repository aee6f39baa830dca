package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Where a name is bound to a lambda and is called, makes the lambda's body a procedure and invokes
 * that: {@code let f = x => b in f(a)} becomes {@code procedure p(x) b; let f = x => p(x) in p(a)}.
 * If {@code f} has no other use, no closure is left to build.
 */
@Register
public class InvokeKnownLambdas extends CoreRewriter {
  /** For each variable whose lambda is called, the name of its procedure. */
  private final Supplier<Map<Name, Name>> procedures =
      analysis(
          p ->
              p.descendants(Call.class).flatMap(this::known).distinct().toMap(f -> f, this::fresh));

  @Override
  protected Expr let(Let e) {
    if (!(e.value() instanceof Lambda lambda) || !procedures.get().containsKey(e.name())) {
      return super.let(e);
    }
    Name name = procedures.get().get(e.name()).get();
    List<Name> parameters = lambda.parameters().prepend(lambda.caller());
    Procedure procedure = Procedure.of(name, parameters, expr(lambda.body())).at(lambda.position());
    Expr value =
        freshCopy(lambda.withBody(Invoke.of(name, parameters.map(Variable::of)).at(e.position())));
    return Procedures.of(List.of(procedure), Let.of(e.name(), value, expr(e.body())));
  }

  @Override
  protected Expr call(Call e) {
    return known(e)
        .flatMap(procedures.get()::get)
        .onEmpty(
            () ->
                declined(
                    e, "%s calls a closure: it is not known which function that is", e.position()))
        .filter(procedure -> did(e, "%s calls a known lambda, so it is now direct", e.position()))
        .<Expr>map(procedure -> Invoke.of(procedure, exprs(e.arguments().prepend(e.site()))))
        .getOrElse(() -> super.call(e));
  }

  /** The variable that is called, if its lambda takes these arguments. Its check cannot fail. */
  private Option<Name> known(Call e) {
    Expr callee =
        e.callee() instanceof Check check
                && check.type() == Type.FUNCTION
                && Trees.isAtom(check.site())
            ? check.value()
            : e.callee();
    return (callee instanceof Variable f ? definition(Let.class, f.name()) : Option.<Let>none())
        .filter(
            let -> let.value() instanceof Lambda f && f.parameters().size() == e.arguments().size())
        .map(Let::name);
  }
}
