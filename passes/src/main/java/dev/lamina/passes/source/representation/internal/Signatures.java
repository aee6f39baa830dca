package dev.lamina.passes.source.representation.internal;

import static dev.lamina.languages.source.Representation.BOXED;
import static dev.lamina.languages.source.Representation.SITE;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Represented;
import io.vavr.control.Option;

/** The representation that each expression of a program gives. */
public final class Signatures implements Represented {
  private final java.util.Map<Name, Representation> names = new java.util.HashMap<>();

  public Signatures(Program p) {
    p.procedures()
        .flatMap(Procedure::parameters)
        .appendAll(p.codes().flatMap(Code::captured))
        .forEach(local -> names.put(local.name(), local.representation()));
    p.procedures().forEach(procedure -> names.put(procedure.name(), procedure.result()));
    p.codes().forEach(code -> names.put(code.caller(), SITE));
    p.descendants(Let.class).forEach(let -> names.put(let.name(), let.representation()));
    p.body()
        .descendants(Define.class)
        .forEach(each -> names.put(each.name(), each.representation()));
  }

  /** None where {@code e} fails, or hands on the value of a part. */
  public Option<Representation> result(Expr e) {
    if (e instanceof Variable || e instanceof Global || e instanceof Invoke) {
      return Option.some(names.getOrDefault((Name) e.fieldValues().head(), BOXED));
    }
    boolean handsOn = e instanceof If || e instanceof Fail || e.grammar().isChained(e);
    return Option.when(!handsOn, () -> Representation.of(e.evidentType()));
  }
}
