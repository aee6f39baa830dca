package dev.lamina.passes.source.closures.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Representation;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;

/** Finds the constants that functions use, and that may live until the program ends. */
public final class LastingConstants implements Core {
  private static final Threshold CROWD = new Threshold(500, 2);

  private LastingConstants() {}

  /**
   * A top-level function is in scope to the end, so the program never drops what it mentions. Such
   * a function has its name as it was written: one from a block, or made by a pass, has a number.
   */
  public static Set<Name> of(Program p) {
    List<Expr> topLevel = Links.from(p.body(), Expr.class).toList();
    Map<Name, Procedure> procedures =
        topLevel
            .flatMap(e -> e instanceof Procedures group ? group.procedures() : List.empty())
            .toMap(Procedure::name, each -> each);
    Set<Name> kept =
        FixedPoint.reachable(
            procedures.keySet().filter(name -> name.number() == 0),
            name ->
                procedures
                    .get(name)
                    .toList()
                    .flatMap(each -> each.descendants(Invoke.class))
                    .map(Invoke::procedure));
    // These sets hold most of the program's names, for which persistent ones would be slow.
    java.util.Set<Name> lasting = variablesIn(kept.toList().flatMap(procedures::get));
    crowds(topLevel).forEach(lasting::add);
    Lazy<java.util.Set<Name>> usedInFunctions = Lazy.of(() -> variablesIn(outermostFunctions(p)));
    return topLevel
        .filter(Let.class::isInstance)
        .map(Let.class::cast)
        .filter(
            let ->
                lasting.contains(let.name())
                    || (holdsNoData(let.value()) && usedInFunctions.get().contains(let.name())))
        .map(Let::name)
        .toSet();
  }

  /**
   * The constants of which one statement reads hundreds. As variables, they would be handed from
   * each part of that statement to the next, which takes code quadratic in their number.
   */
  private static List<Name> crowds(List<Expr> topLevel) {
    java.util.Set<Name> constants = topLevel.flatMap(Expr::definedName).toJavaSet();
    return topLevel
        .map(e -> e instanceof Let || e instanceof Sequence ? e.children().head() : e)
        .filter(statement -> !(statement instanceof Procedures))
        .map(statement -> List.ofAll(variablesIn(List.of(statement))).filter(constants::contains))
        .filter(read -> read.size() > CROWD.get())
        .flatMap(read -> read);
  }

  private static java.util.Set<Name> variablesIn(List<? extends Node> trees) {
    java.util.Set<Name> names = new java.util.HashSet<>();
    trees.forEach(tree -> tree.descendants(Variable.class).forEach(x -> names.add(x.name())));
    return names;
  }

  private static List<Node> outermostFunctions(Node tree) {
    return List.ofAll(Links.from(tree, Node.class))
        .flatMap(
            e ->
                e instanceof Procedure || e instanceof Lambda
                    ? List.of(e)
                    : e.children()
                        .dropRight(e.grammar().isChained(e) ? 1 : 0)
                        .flatMap(LastingConstants::outermostFunctions));
  }

  private static boolean holdsNoData(Expr e) {
    return Trees.isConstant(e)
        || Trees.isConstantData(e)
        || (e instanceof Apply && Representation.of(e.evidentType()) != Representation.BOXED);
  }
}
