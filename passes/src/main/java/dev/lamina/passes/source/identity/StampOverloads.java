package dev.lamina.passes.source.identity;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.ResolvedRewriter;
import dev.lamina.passes.source.identity.internal.ComparedOverloads;
import dev.lamina.passes.source.identity.internal.Stamps;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Gives a direct function that the program may compare one stamped value, which is made as its
 * block is entered: {@code f} becomes {@code f.1}, after {@code const f.1 = stamp(f)}. Most need
 * none, since they are made once and their last declaration tells them from all others.
 */
@Register
public class StampOverloads extends ResolvedRewriter {
  private final Supplier<Stamps> stamps =
      analysis(p -> new Stamps(ComparedOverloads.of(p).toLinkedMap(set -> set, this::nameFor)));

  private Name nameFor(Overloads set) {
    return fresh(set.candidates().last());
  }

  @Override
  protected List<Stmt> stmts(List<Stmt> body) {
    List<Name> declared = body.flatMap(Stmt::definedName);
    return List.ofAll(stamps.get().constants().keySet())
        .filter(set -> declared.contains(((Overloads) set).candidates().last()))
        .flatMap(stamps.get()::declaration)
        .appendAll(super.stmts(body));
  }

  @Override
  protected Expr overloads(Overloads e) {
    return stamps.get().value(e);
  }

  @Override
  protected Expr call(Call e) {
    return e.callee() instanceof Overloads ? e.withArguments(exprs(e.arguments())) : super.call(e);
  }
}
