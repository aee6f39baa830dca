package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.passes.source.optimize.internal.Results;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * Tail recursion modulo cons, which here is {@code pair}. Where {@code f} gives {@code pair(a,
 * f(b))}, it makes the pair first, with its tail open, and lets a copy of {@code f} fill that in.
 * The copy does the same for the next pair by a tail call, so a list of any length is built in a
 * loop. Nothing else can see a pair before it is finished.
 */
@Register
public class FillTailsInPlace extends CoreRewriter {
  private static final int LARGEST = 400;

  @Override
  protected List<Procedure> procedures(List<Procedure> group) {
    return super.procedures(group)
        .flatMap(
            p ->
                Results.of(p.body()).exists(e -> extension(p, e).isDefined())
                        && (Trees.size(p, LARGEST) <= LARGEST
                            || declined(
                                p,
                                "%s is too large to copy, so it builds its list by recursion",
                                p.name()))
                    ? split(p)
                    : List.of(p));
  }

  private List<Procedure> split(Procedure p) {
    did(p, "%s now builds its list in a loop, and needs no stack", p.name());
    Name filler = fresh(p.name());
    Name open = fresh("open");
    Procedure copy = freshCopy(p);
    Expr starting =
        Results.map(
            p.body(),
            e ->
                extension(p, e)
                    .map(
                        step ->
                            step.opening(
                                fresh("first"),
                                first -> Sequence.of(step.fill(filler, first), first)))
                    .getOrElse(e));
    Expr filling =
        Results.map(
            copy.body(),
            e ->
                e instanceof Invoke again && again.procedure().equals(p.name())
                    ? Invoke.of(filler, again.arguments().append(Variable.of(open)))
                    : extension(p, e)
                        .map(
                            step ->
                                step.opening(
                                    fresh("next"),
                                    next ->
                                        Sequence.of(setTail(open, next), step.fill(filler, next))))
                        .getOrElse(() -> setTail(open, e)));
    return List.of(
        p.withBody(starting),
        Procedure.of(filler, copy.parameters().append(open), filling).at(p.position()));
  }

  /** {@code pair(head, f(arguments))}, with the tail's invocation perhaps at the end of a chain. */
  private record Extension(Expr head, Expr tail) {
    Expr opening(Name pair, UnaryOperator<Expr> rest) {
      return Let.of(pair, Apply.of(Primitive.OPEN_PAIR, head), rest.apply(Variable.of(pair)));
    }

    Expr fill(Name filler, Expr pair) {
      return Results.map(tail, last -> Invoke.of(filler, ((Invoke) last).arguments().append(pair)));
    }
  }

  private static Option<Extension> extension(Procedure p, Expr e) {
    return e instanceof Apply pair
            && pair.primitive() == Primitive.PAIR
            && Results.of(pair.operands().last()).forAll(last -> isRecursion(p, last))
            && Trees.invocations(p.name(), pair.operands().head()).isEmpty()
        ? Option.some(new Extension(pair.operands().head(), pair.operands().last()))
        : Option.none();
  }

  private static boolean isRecursion(Procedure p, Expr e) {
    return e instanceof Invoke again && again.procedure().equals(p.name());
  }

  private static Expr setTail(Name pair, Expr tail) {
    return Apply.of(Primitive.SET_TAIL, Variable.of(pair), tail);
  }
}
