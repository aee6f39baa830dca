package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Typed.Call;
import dev.lamina.languages.source.Typed.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Checks one call, whose arguments have the given types, and gives the type of its result. */
public record CallRules(TypeRules rules, Call call, List<StaticType> arguments) {
  private static final StaticType ANY_PAIR = new PairOf(Basic.ANY, Basic.ANY);

  /** A union of function types can be called like {@code ===}: one member must take the call. */
  StaticType ofValue(StaticType callee) {
    List<StaticType> alternatives = rules.alternatives(callee, call.position());
    if (alternatives.contains(Basic.ANY)) {
      return Basic.ANY;
    }
    if (alternatives.isEmpty() || !alternatives.forAll(Arrow.class::isInstance)) {
      rules.report(call.position(), notCallable(call, callee));
      return Basic.ANY;
    }
    List<Arrow> all = alternatives.map(Arrow.class::cast);
    List<Arrow> functions = all.filter(each -> each.parameters().size() == arguments.size());
    if (functions.isEmpty()) {
      rules.report(call.position(), wrongCount(call, all.head().parameters().size()));
      return StaticType.join(all.map(Arrow::result));
    }
    if (functions.size() == 1 || !functions.exists(this::takesArguments)) {
      refute(functions);
    }
    return StaticType.join(functions.map(Arrow::result));
  }

  private boolean takesArguments(Arrow function) {
    return arguments.corresponds(
        function.parameters(), (a, b) -> rules.overlap(a, b, call.position()));
  }

  /** Reports the arguments that no function takes, or else those that the first does not. */
  private void refute(List<Arrow> functions) {
    List<StaticType> widest =
        functions
            .map(Arrow::parameters)
            .reduce((some, more) -> some.zipWith(more, (a, b) -> StaticType.join(List.of(a, b))));
    if (require(widest) && functions.size() > 1) {
      Arrow first = functions.head();
      if (functions.forAll(other -> rules.overlap(other, first, call.position()))) {
        rules.clashes().tolerate(() -> require(first.parameters()));
      } else {
        require(first.parameters());
      }
    }
  }

  private boolean require(List<StaticType> parameters) {
    boolean allFit = true;
    int index = 0;
    for (var each : call.arguments().zip(arguments.zip(parameters))) {
      allFit &=
          rules.require(
              each._2()._1(), each._2()._2(), each._1().position(), argument(call, index++));
    }
    return allFit;
  }

  StaticType ofPredeclared(String name) {
    if (name.equals("list")) {
      StaticType element = StaticType.join(arguments);
      return arguments.isEmpty()
          ? Basic.NULL
          : new ListOf(element, Option.some(new ListOf(element).asPair()));
    } else if (name.equals("pair") && arguments.size() == 2) {
      return new PairOf(arguments.head(), arguments.last());
    } else if (name.equals("head") && arguments.size() == 1) {
      return select(PairOf::head);
    } else if (name.equals("tail") && arguments.size() == 1) {
      return select(PairOf::tail);
    }
    return ofValue(LibraryTypes.of(name));
  }

  private StaticType select(Function<PairOf, StaticType> part) {
    Position at = TypeRules.blame(call.position(), call.arguments().head().position());
    List<StaticType> all = rules.alternatives(arguments.head(), at);
    List<StaticType> parts =
        all.map(type -> type instanceof ListOf list ? list.asPair() : type)
            .filter(PairOf.class::isInstance)
            .map(pair -> part.apply((PairOf) pair));
    if (all.contains(Basic.ANY)) {
      return Basic.ANY;
    } else if (!parts.isEmpty()) {
      return StaticType.join(parts);
    }
    Runnable refusal =
        () -> rules.require(arguments.head(), ANY_PAIR, at, "the argument of " + calleeName(call));
    if (all.contains(Basic.NULL)) {
      rules.clashes().tolerate(refusal);
    } else {
      refusal.run();
    }
    return Basic.ANY;
  }

  public static String argument(Call call, int index) {
    return "argument " + (index + 1) + " of " + calleeName(call);
  }

  public static String notCallable(Call call, StaticType callee) {
    return calleeName(call) + " cannot be called: it has type " + TypeText.quote(callee.widened());
  }

  public static String wrongCount(Call call, int expected) {
    return calleeName(call)
        + " takes "
        + TypeRules.count(expected, "argument")
        + ", but is given "
        + call.arguments().size();
  }

  private static String calleeName(Call call) {
    return call.callee() instanceof Variable named
        ? Problems.quote(named.name().text())
        : "the callee";
  }
}
