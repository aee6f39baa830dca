package dev.lamina.passes.source.closures;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Functional;
import dev.lamina.languages.source.FunctionalToKnown;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Known-call optimization: rewrites a call of a named function {@code f} to an invocation, which
 * needs no closure and no check. Where {@code f} is wanted as a value, it becomes {@code x =>
 * invoke f(x)}. No closure is recursive any more, so each can be built in one step.
 */
@Register
@Translates(FunctionalToKnown.class)
@Rule("(let-rec [(function ,f ,o ,xs ,b)...] ,e) => (procedures [(procedure ,f ,o ,xs ,b)...] ,e)")
public class InvokeKnownFunctions extends InvokeKnownFunctionsRules {
  @Rule("(call (variable ,f) ,arguments...) => (invoke ,f ,arguments...)")
  boolean fits(Name f, List<Functional.Expr> arguments) {
    return known(f).exists(each -> each.parameters().size() == arguments.size());
  }

  @Rule("(variable ,f)")
  Option<Expr> asValue(Name f) {
    return known(f).map(each -> invoking(each, each.parameters().map(this::fresh)));
  }

  private static Expr invoking(Functional.Function f, List<Name> parameters) {
    return Lambda.of(f.origin(), parameters, Invoke.of(f.name(), parameters.map(Variable::of)));
  }

  private Option<Functional.Function> known(Name name) {
    return definition(Functional.Function.class, name);
  }
}
