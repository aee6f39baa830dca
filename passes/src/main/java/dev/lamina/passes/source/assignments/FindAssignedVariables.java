package dev.lamina.passes.source.assignments;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Looping;
import dev.lamina.languages.source.LoopingToMarked;
import dev.lamina.languages.source.Parameter;
import dev.lamina.passes.source.assignments.internal.Assignments;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Supplier;

/**
 * Sorts the variables into three kinds. One that is never assigned becomes a {@code const}, one
 * that is assigned and that an inner function captures becomes {@code shared}, and the others stay
 * {@code let}. An assigned parameter is copied first: {@code x => b} becomes {@code x.1 => { let x
 * = x.1; b }}.
 */
@Register
@Translates(LoopingToMarked.class)
@Rule("(lambda ,origin ,xs ,body)                  => (lambda ,origin ,incoming ,entered)")
@Rule(
    "(function-declaration ,f ,origin ,xs ,body) => (function-declaration ,f ,origin ,incoming ,entered)")
public class FindAssignedVariables extends FindAssignedVariablesRules {
  private final Supplier<Assignments> found = analysis(p -> Assignments.of(p, this::fresh));
  private final Supplier<Map<Name, Name>> originals =
      analysis(p -> found.get().assigned().toSortedMap(x -> x, x -> x).mapValues(this::fresh));

  @Override
  protected Program translate(Looping.Program p) {
    return super.translate(found.get().program());
  }

  @Override
  protected Stmt let(Looping.Let s) {
    return declare(s.name(), expr(s.value()));
  }

  @Override
  protected Stmt directFunction(Looping.DirectFunction s) {
    List<Name> xs = s.parameters().map(Parameter::name);
    List<Parameter> parameters =
        incoming(xs).zipWith(s.parameters().map(Parameter::type), Parameter::new);
    return DirectFunction.of(s.name(), s.origin(), parameters, s.variadic(), entered(xs, s.body()));
  }

  List<Name> incoming(List<Name> xs) {
    return xs.map(x -> originals.get().getOrElse(x, x));
  }

  Stmt entered(List<Name> xs, Looping.Stmt body) {
    List<Stmt> copies =
        xs.flatMap(x -> originals.get().get(x).map(from -> declare(x, Variable.of(from))));
    return copies.isEmpty() ? stmt(body) : Block.of(copies.append(stmt(body)));
  }

  private Stmt declare(Name x, Expr value) {
    return found.get().captured().contains(x)
        ? Shared.of(x, value)
        : found.get().assigned().contains(x) ? Let.of(x, value) : Const.of(x, value);
  }
}
