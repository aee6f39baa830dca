package dev.lamina.passes.source.identity;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.ResolvedRewriter;
import io.vavr.collection.List;

/**
 * Gives a direct function that the program may compare one stamped value, which is made as its
 * block is entered: {@code f} becomes {@code f.1}, after {@code const f.1 = stamp(f)}. Most need
 * none, since they are made once and their last declaration tells them from all others.
 */
@Register
public class StampOverloads extends ResolvedRewriter {
  private final Down<Stamps> stamps = new Down<>(Stamps.NONE);

  @Override
  protected Program program(Program p) {
    Stamps needed =
        new Stamps(
            ComparedOverloads.of(p).toLinkedMap(set -> set, set -> fresh(set.candidates().last())));
    return stamps.with(needed, () -> super.program(p));
  }

  @Override
  protected List<Stmt> stmts(List<Stmt> body) {
    List<Name> declared = body.flatMap(Stmt::definedName);
    return stamps
        .get()
        .constants()
        .keySet()
        .toList()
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
