package dev.lamina.passes.source.representation;

import static dev.lamina.languages.source.Representation.BOXED;
import static dev.lamina.languages.source.Representation.SITE;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Represented;
import dev.lamina.languages.source.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The representations that each operation of a program takes and gives. */
final class Signatures implements Represented {
  private final java.util.Map<Name, Representation> names = new java.util.HashMap<>();
  private Map<Name, List<Local>> receivers = HashMap.empty();

  void read(Program p) {
    receivers =
        p.procedures()
            .toMap(Procedure::name, Procedure::parameters)
            .merge(p.codes().toMap(Code::name, Code::captured));
    receivers
        .values()
        .forEach(
            locals -> locals.forEach(local -> names.put(local.name(), local.representation())));
    p.procedures().forEach(procedure -> names.put(procedure.name(), procedure.result()));
    p.codes().forEach(code -> names.put(code.caller(), SITE));
    p.descendants(Let.class).forEach(let -> names.put(let.name(), let.representation()));
    p.descendants(Define.class)
        .forEach(define -> names.put(define.name(), define.representation()));
  }

  /** For each atom in the fields of {@code e}, in order. */
  List<Representation> operands(Expr e) {
    if (e instanceof Apply apply) {
      return apply.primitive().operands().map(Representation::of);
    } else if (e instanceof Foreign foreign) {
      return foreign.function().parameters().map(Representation::of).prepend(SITE);
    } else if (e instanceof Invoke invoke) {
      return receivers.get(invoke.procedure()).get().map(Local::representation);
    } else if (e instanceof Closure closure) {
      return closure.captured().map(unused -> BOXED);
    }
    // Whatever else has operands takes a site and then boxed values.
    return List.fill(e instanceof Call call ? call.arguments().size() + 1 : 1, BOXED).prepend(SITE);
  }

  /** None where {@code e} fails, or hands on the value of a part. */
  Option<Representation> result(Expr e) {
    if (e instanceof Let
        || e instanceof Define
        || e instanceof If
        || e instanceof Sequence
        || e instanceof Fail) {
      return Option.none();
    }
    return Option.some(
        e instanceof Variable variable
            ? named(variable.name())
            : e instanceof Global global
                ? named(global.name())
                : e instanceof Invoke invoke
                    ? named(invoke.procedure())
                    : Representation.of(type(e)));
  }

  private Representation named(Name name) {
    return names.getOrDefault(name, BOXED);
  }

  private static Type type(Expr e) {
    if (e instanceof Apply apply) {
      return apply.primitive().result();
    } else if (e instanceof Foreign foreign) {
      return foreign.function().result();
    } else if (e instanceof Check check) {
      return check.type();
    } else if (e instanceof Here || e instanceof Within) {
      return Type.SITE;
    }
    return e instanceof Num ? Type.NUMBER : e instanceof Bool ? Type.BOOLEAN : Type.ANY;
  }
}
