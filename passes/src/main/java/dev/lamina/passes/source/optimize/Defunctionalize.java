package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.KnownClosures;
import dev.lamina.passes.source.optimize.internal.Records;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Where all the calls of a lambda are known, makes its closures records and its body a procedure.
 * {@code y => x + y} becomes {@code record(7, x)}, and {@code f(a)} becomes {@code tag(f) == 7 ?
 * invoke p(field(f), a) : ...}. This is defunctionalization. Such a call needs no table and no
 * check of the arity, and can be inlined.
 */
@Register
public class Defunctionalize extends CoreRewriter {
  private final Supplier<KnownClosures> known = analysis(KnownClosures::new);
  private final Up<Procedure> moved = new Up<>();
  private final java.util.Map<Name, Name> bodies = new java.util.HashMap<>();

  @Override
  protected Program program(Program p) {
    if (!TypeFlow.followsObjects(p) || p.descendants(Call.class).isEmpty()) {
      return p;
    }
    var body = moved.collect(() -> expr(p.body()));
    return Program.of(within(body.results(), body.value()));
  }

  @Override
  protected Expr lambda(Lambda e) {
    for (int tag : known.get().tag(e)) {
      did(e, "made this closure a record, so its calls are direct");
      List<Name> fields = known.get().fields(e);
      move(
          Procedure.of(bodyOf(e), e.parameters().prepend(e.caller()), expr(e.body()))
              .at(e.position()),
          fields);
      return Records.make(tag, freshCopy(e.withBody(Undefined.of())), fields.map(Variable::of));
    }
    known.get().obstacle(e).forEach(reason -> declined(e, "this stays a closure: %s", reason));
    return super.lambda(e);
  }

  @Override
  protected Expr procedures(Procedures e) {
    var split = procedures(e.procedures()).partition(p -> known.get().isMoved(p.name()));
    split._1().forEach(p -> move(p, known.get().extras(p.name())));
    return within(split._2(), expr(e.body()));
  }

  @Override
  protected Expr invoke(Invoke e) {
    return e.withArguments(
        exprs(e.arguments()).appendAll(known.get().extras(e.procedure()).map(Variable::of)));
  }

  @Override
  protected Expr call(Call e) {
    List<Lambda> cases = known.get().cases(e);
    if (cases.isEmpty()) {
      return super.call(e);
    }
    List<Expr> parts = e.arguments().prepend(known.get().callee(e)).prepend(e.site());
    List<Name> names = parts.map(unused -> fresh("t"));
    Name f = names.get(1);
    List<Name> given = names.removeAt(1);
    boolean isOpen = known.get().hasOtherCallees(e);
    Expr choice =
        isOpen
            ? Call.of(Variable.of(names.head()), Variable.of(f), given.tail().map(Variable::of))
            : enter(cases.last(), f, given);
    for (Lambda each : cases.dropRight(isOpen ? 0 : 1).reverse()) {
      choice = If.of(Records.is(known.get().tag(each).get(), f), enter(each, f, given), choice);
    }
    return Trees.letAll(names, exprs(parts), choice);
  }

  private Expr enter(Lambda e, Name f, List<Name> given) {
    int tag = known.get().tag(e).get();
    List<Expr> fields = List.tabulate(known.get().fields(e).size(), i -> Records.field(tag, i, f));
    return Invoke.of(bodyOf(e), fields.prependAll(given.map(Variable::of)));
  }

  private void move(Procedure p, List<Name> free) {
    List<Name> extras = free.map(this::fresh);
    Expr body = substitute(p.body(), free.zip(extras.map(Variable::of)).toMap(each -> each));
    moved.add(p.withParameters(p.parameters().appendAll(extras)).withBody(body));
  }

  private Name bodyOf(Lambda e) {
    return bodies.computeIfAbsent(
        e.caller(), unused -> fresh(e.origin().name().isEmpty() ? "lambda" : e.origin().name()));
  }

  private static Expr within(List<Procedure> group, Expr body) {
    return group.isEmpty() ? body : Procedures.of(group, body);
  }
}
