package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.CoreRewriter;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Predicate;

/** Takes parameters away from procedures, and the matching arguments, which must be pure. */
public final class ParameterDropper extends CoreRewriter {
  private final Map<Name, List<Name>> parameters;
  private final Predicate<Name> isKept;

  public ParameterDropper(List<Procedure> procedures, Predicate<Name> isKept) {
    this.parameters = procedures.toMap(Procedure::name, Procedure::parameters);
    this.isKept = isKept;
  }

  public Expr from(Expr e) {
    return expr(e);
  }

  @Override
  protected Procedure procedure(Procedure p) {
    return super.procedure(p.withParameters(kept(p.name(), p.parameters())));
  }

  @Override
  protected Expr invoke(Invoke e) {
    return super.invoke(e.withArguments(kept(e.procedure(), e.arguments())));
  }

  private <T> List<T> kept(Name procedure, List<T> all) {
    return parameters
        .get(procedure)
        .map(names -> names.zip(all).filter(each -> isKept.test(each._1())).map(Tuple2::_2))
        .getOrElse(all);
  }
}
