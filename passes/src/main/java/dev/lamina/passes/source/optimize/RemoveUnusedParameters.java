package dev.lamina.passes.source.optimize;

import static java.util.stream.Collectors.groupingBy;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.ParameterDropper;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.Written;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Dead-argument elimination: removes a parameter whose value is only ever handed on to other such
 * parameters. Most are the sites of library functions whose checks have all been removed.
 */
@Register
public class RemoveUnusedParameters extends CoreRewriter {
  /** For each parameter, the arguments that it gets. */
  private final Supplier<Map<Name, java.util.List<Tuple2<Name, Expr>>>> arguments =
      analysis(
          p -> p.descendants(Invoke.class).flatMap(this::passed).collect(groupingBy(Tuple2::_1)));

  @Override
  protected Program program(Program p) {
    java.util.Set<Name> used = new java.util.HashSet<>();
    noteUses(p, used);
    Set<Name> needed = FixedPoint.reachable(used, this::suppliers);
    List<Procedure> all = p.descendants(Procedure.class);
    for (Procedure f : all) {
      for (Name x : f.parameters().filter(x -> !needed.contains(x) && Written.names(f, x))) {
        did(f, "removed the parameter %s, which %s never uses", x, f.name());
      }
    }
    return Program.of(new ParameterDropper(all, needed::contains).from(p.body()));
  }

  /** An atom that is handed on is not yet a use. Any other argument must still be evaluated. */
  private void noteUses(Node e, java.util.Set<Name> used) {
    if (e instanceof Variable variable) {
      used.add(variable.name());
    } else if (e instanceof Invoke invoke) {
      for (var each : passed(invoke).filter(pair -> !Trees.isAtom(pair._2()))) {
        used.add(each._1());
        noteUses(each._2(), used);
      }
    } else {
      e.children().forEach(part -> noteUses(part, used));
    }
  }

  private List<Name> suppliers(Name parameter) {
    return List.ofAll(arguments.get().getOrDefault(parameter, java.util.List.of()))
        .map(Tuple2::_2)
        .filter(Trees::isAtom)
        .flatMap(atom -> atom.descendants(Name.class));
  }

  private List<Tuple2<Name, Expr>> passed(Invoke e) {
    return definition(Procedure.class, e.procedure()).get().parameters().zip(e.arguments());
  }
}
