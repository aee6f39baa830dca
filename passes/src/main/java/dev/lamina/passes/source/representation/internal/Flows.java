package dev.lamina.passes.source.representation.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Flat;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** The type of what can flow into each name. A procedure's name stands for its result. */
public final class Flows implements Flat {
  private final java.util.Map<Name, List<Expr>> inflows = new java.util.HashMap<>();
  private final FixedPoint<Name, Type> types =
      FixedPoint.of(Type.NOTHING, Flows::join, (name, unused) -> arriving(name));

  public Flows(Program p) {
    Map<Name, List<Name>> receivers =
        p.procedures()
            .toMap(Procedure::name, Procedure::parameters)
            .merge(p.codes().toMap(Code::name, Code::captured));
    p.procedures().forEach(procedure -> flow(procedure.name(), procedure.body()));
    for (Code code : p.codes()) {
      types.add(code.caller(), Type.SITE);
      code.parameters().forEach(parameter -> types.add(parameter, Type.ANY));
    }
    for (Node e : p.descendants(Node.class)) {
      if (e instanceof Let let) {
        flow(let.name(), let.value());
      } else if (e instanceof Define global) {
        flow(global.name(), global.value());
      } else if (e instanceof Invoke invoke) {
        flow(receivers.get(invoke.procedure()).get(), invoke.arguments());
      } else if (e instanceof Closure closure) {
        flow(receivers.get(closure.code()).get(), closure.captured());
      }
    }
  }

  /** Where nothing flows, any representation will do. */
  public Representation into(Name name) {
    return Representation.of(types.get(name));
  }

  private void flow(List<Name> targets, List<Atom> values) {
    targets.zip(values).forEach(each -> flow(each._1(), each._2()));
  }

  private void flow(Name target, Expr value) {
    inflows.put(target, inflows.getOrDefault(target, List.empty()).prepend(value));
  }

  private Type arriving(Name name) {
    return inflows.getOrDefault(name, List.empty()).map(this::type).fold(Type.NOTHING, Flows::join);
  }

  private Type type(Expr e) {
    if (e instanceof Variable || e instanceof Global || e instanceof Invoke) {
      return types.get((Name) e.fieldValues().head());
    } else if (e instanceof If choice) {
      return join(type(choice.then()), type(choice.otherwise()));
    }
    return e.grammar().isChained(e) ? type((Expr) e.children().last()) : e.evidentType();
  }

  private static Type join(Type one, Type other) {
    return one.includes(other) ? one : other.includes(one) ? other : Type.ANY;
  }
}
