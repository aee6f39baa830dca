package dev.lamina.passes.source.assignments;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Stated;
import dev.lamina.languages.source.StatedToSurface;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Puts the variables that are still assigned into static single assignment form: {@code x = x + 1;
 * f(x);} becomes {@code const x.1 = x + 1; f(x.1);}. Where paths meet, after a conditional or at
 * the top of a loop, each jumps there with its own versions of the variables. Nothing is assigned
 * any more, so each variable can live in a Wasm local.
 */
@Register
public class ConvertToSsa extends StatedToSurface {
  /** A place where paths meet, and the variables whose versions may differ between them. */
  private record Target(Name label, List<Name> variables) {}

  private final Down<Map<Name, Target>> targets = new Down<>(HashMap.empty());

  /** The latest version of each variable, at this point of the run, which the traversal follows. */
  private Map<Name, Name> versions = HashMap.empty();

  @Override
  protected Stmt let(Stated.Let s) {
    Expr value = expr(s.value());
    versions = versions.put(s.name(), s.name());
    return Const.of(s.name(), value);
  }

  /** Above the variable's declaration, an assignment fails as a read does. */
  @Override
  protected Stmt update(Stated.Update s) {
    Expr value = expr(s.value());
    return versions.containsKey(s.name())
        ? Const.of(renew(s.name()), value)
        : Block.of(Evaluate.of(value), Evaluate.of(latest(s.name())));
  }

  @Override
  protected Expr variable(Stated.Variable e) {
    return latest(e.name());
  }

  @Override
  protected Stmt block(Stated.Block s) {
    return changedBy(s).isEmpty() ? super.block(s) : joined(s);
  }

  @Override
  protected Stmt ifElse(Stated.IfElse s) {
    return changedBy(s).isEmpty() ? super.ifElse(s) : joined(s);
  }

  @Override
  protected Stmt label(Stated.Label s) {
    return joined(s);
  }

  @Override
  protected Stmt forever(Stated.Forever s) {
    Target top = new Target(fresh("loop"), changedBy(s));
    List<Expr> first = top.variables().map(this::latest);
    return LoopHeader.of(
        top.label(), top.variables().map(this::renew), first, ending(s.body(), top));
  }

  @Override
  protected Stmt leave(Stated.Leave s) {
    return jump(targets.get().get(s.label()).get());
  }

  private Stmt joined(Stated.Stmt s) {
    Target after = new Target(fresh("after"), changedBy(s));
    Stmt body = ending(s, after);
    return JoinPoint.of(after.label(), after.variables().map(this::renew), body);
  }

  /** {@code s}, with a jump to {@code next} wherever it would end. */
  private Stmt ending(Stated.Stmt s, Target next) {
    if (s instanceof Stated.Label labelled) {
      return targets.with(
          targets.get().put(labelled.label(), next), () -> ending(labelled.body(), next));
    } else if (s instanceof Stated.IfElse choice) {
      Expr test = expr(choice.test());
      Map<Name, Name> before = versions;
      Stmt then = ending(choice.then(), next);
      versions = before;
      return IfElse.of(test, then, ending(choice.otherwise(), next)).at(s.position());
    }
    List<Stated.Stmt> body = s instanceof Stated.Block block ? block.body() : List.of(s);
    if (body.lastOption().exists(ConvertToSsa::hasParts)) {
      return Block.of(stmts(body.init()).append(ending(body.last(), next)));
    }
    boolean goesOn = !body.lastOption().exists(ConvertToSsa::neverEnds);
    return Block.of(stmts(body).appendAll(Option.when(goesOn, () -> jump(next))));
  }

  private static boolean hasParts(Stated.Stmt s) {
    return s instanceof Stated.Block || s instanceof Stated.IfElse || s instanceof Stated.Label;
  }

  private static boolean neverEnds(Stated.Stmt s) {
    return s instanceof Stated.Return || s instanceof Stated.Leave || s instanceof Stated.Forever;
  }

  private Stmt jump(Target to) {
    return JumpTo.of(to.label(), to.variables().map(this::latest));
  }

  private List<Name> changedBy(Stated.Stmt s) {
    return s.descendants(Stated.Update.class)
        .map(Stated.Update::name)
        .distinct()
        .filter(versions::containsKey);
  }

  private Expr latest(Name x) {
    return Variable.of(versions.getOrElse(x, x));
  }

  private Name renew(Name x) {
    versions = versions.put(x, fresh(x));
    return versions.get(x).get();
  }
}
