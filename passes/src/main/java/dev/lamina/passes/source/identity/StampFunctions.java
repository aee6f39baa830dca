package dev.lamina.passes.source.identity;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.ResolvedRewriter;
import dev.lamina.passes.source.identity.internal.ComparedFunctions;
import dev.lamina.passes.source.identity.internal.Stamps;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Rewrites {@code x => e} to {@code stamp(x => e)} where the program may compare two of its
 * closures. Later passes copy and rebuild closures, so they take all those of one lambda to be the
 * same function; a stamp makes a new one, as each evaluation does in JavaScript. A declared
 * function is stamped once, just after its declaration, and is still called by its name.
 */
@Register
public class StampFunctions extends ResolvedRewriter {
  private final Supplier<Set<Integer>> compared = analysis(ComparedFunctions::repeatable);
  private final Supplier<Stamps> stamps = analysis(this::stampsOfDeclarations);

  private Stamps stampsOfDeclarations(Program p) {
    return new Stamps(
        p.descendants(FunctionDeclaration.class)
            .filter(f -> compared.get().contains(f.origin().id()))
            .toMap(f -> Variable.of(f.name()), f -> fresh(f.name())));
  }

  @Override
  protected Program program(Program p) {
    return compared.get().isEmpty() ? p : super.program(p);
  }

  @Override
  protected Expr lambda(Lambda e) {
    return compared.get().contains(e.origin().id())
        ? Stamps.stamp(super.lambda(e))
        : super.lambda(e);
  }

  @Override
  protected List<Stmt> stmts(List<Stmt> body) {
    return super.stmts(body)
        .flatMap(
            s ->
                s.definedName()
                    .flatMap(name -> stamps.get().declaration(Variable.of(name)))
                    .toList()
                    .prepend(s));
  }

  @Override
  protected Expr variable(Variable e) {
    return stamps.get().value(e);
  }

  @Override
  protected Expr call(Call e) {
    return e.callee() instanceof Variable ? e.withArguments(exprs(e.arguments())) : super.call(e);
  }
}
