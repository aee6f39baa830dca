package dev.lamina.check.internal.source;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashSet;
import java.util.Set;

/**
 * The rule that sites and cells are no values of Source. One goes only from where it is made,
 * through variables and the parameters of procedures, to an operation that wants it.
 */
final class Confinement implements Core {
  private final Type type;
  private final Set<Name> holders = new HashSet<>();

  private Confinement(Type type) {
    this.type = type;
  }

  /** {@code all} is every expression of a program. */
  static boolean holds(List<Expr> all) {
    Map<Name, List<Name>> parameters =
        all.flatMap(
                e -> e instanceof Procedures group ? group.procedures() : List.<Procedure>empty())
            .toMap(Procedure::name, Procedure::parameters);
    List<Tuple2<Name, Expr>> flows =
        all.flatMap(
            e ->
                e instanceof Let let
                    ? List.of(Tuple.of(let.name(), let.value()))
                    : e instanceof Invoke call
                        ? parameters.get(call.procedure()).get().zip(call.arguments())
                        : List.<Tuple2<Name, Expr>>empty());
    return List.of(Type.SITE, Type.CELL).forAll(type -> new Confinement(type).holds(all, flows));
  }

  private boolean holds(List<Expr> all, List<Tuple2<Name, Expr>> flows) {
    List<Expr> wanted = all.flatMap(this::wantedBy);
    wanted.forEach(this::mark);
    for (Expr e : all) {
      if (type == Type.SITE && e instanceof Lambda lambda) {
        holders.add(lambda.caller());
      }
    }
    for (int known = -1; known < holders.size(); ) {
      known = holders.size();
      for (Tuple2<Name, Expr> flow : flows) {
        if (isOne(flow._2()) || holders.contains(flow._1())) {
          holders.add(flow._1());
          mark(flow._2());
        }
      }
    }
    List<Expr> allowed =
        wanted.appendAll(flows.filter(flow -> holders.contains(flow._1())).map(Tuple2::_2));
    return allowed.forAll(this::isOne)
        && allowed.size() == all.count(this::isOne)
        && !all.exists(
            e -> e instanceof Lambda lambda && lambda.parameters().exists(holders::contains));
  }

  private void mark(Expr e) {
    if (e instanceof Variable variable) {
      holders.add(variable.name());
    }
  }

  private boolean isOne(Expr e) {
    if (e instanceof Variable variable) {
      return holders.contains(variable.name());
    }
    return type == Type.SITE
        ? e instanceof Here || e instanceof Within
        : (e instanceof Apply apply && apply.primitive() == Primitive.NEW_CELL)
            || (e instanceof Operate operate && operate.operation().result() == type);
  }

  private List<Expr> wantedBy(Expr e) {
    if (e instanceof Apply apply) {
      return wantedOf(apply.operands(), apply.primitive().operands());
    } else if (e instanceof Operate operate) {
      return wantedOf(operate.operands(), operate.operation().operands());
    }
    boolean takesSite =
        e instanceof Within
            || e instanceof Check
            || e instanceof Fail
            || e instanceof Foreign
            || e instanceof Call;
    return type == Type.SITE && takesSite ? List.of((Expr) e.children().head()) : List.empty();
  }

  private List<Expr> wantedOf(List<Expr> operands, List<Type> types) {
    return operands.zip(types).filter(each -> each._2() == type).map(Tuple2::_1);
  }
}
