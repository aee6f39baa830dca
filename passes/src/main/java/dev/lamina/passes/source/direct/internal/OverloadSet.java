package dev.lamina.passes.source.direct.internal;

import dev.lamina.languages.source.Dispatched;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Lifted.Overload;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The direct functions that one name stands for, earliest first, and the code that picks one.
 * {@code around} is whom the function that mentions them blames for its errors.
 */
public record OverloadSet(List<Overload> candidates, Origin.Blame around) implements Dispatched {
  public Origin origin() {
    return candidates.last().origin();
  }

  /** The numbers of parameters of those that are not variadic. */
  public List<Integer> arities() {
    return candidates.filter(f -> !f.variadic()).map(f -> f.parameters().size()).distinct();
  }

  public boolean hasOneArity() {
    return arities().size() == 1 && !candidates.exists(Overload::variadic);
  }

  public int leastArity() {
    return candidates.map(f -> f.variadic() ? 0 : f.parameters().size()).min().get();
  }

  /** Whether {@link #call} would evaluate each of so many arguments once, and before any check. */
  public boolean mayTakeUnnamed(int count) {
    List<Overload> fitting = taking(count);
    return fitting.size() == 1
        && fitting.head().parameters().dropRight(1).forAll(p -> p.type() == Type.ANY);
  }

  /** Calls the latest candidate that matches, or fails. */
  public Expr call(List<Expr> arguments) {
    List<Overload> fitting = taking(arguments.size());
    if (fitting.isEmpty() && hasOneArity()) {
      return Fail.of(
          Faults.wrongCount(origin(), arities().head(), arguments.size()), Undefined.of());
    }
    if (fitting.size() == 1 && !fitting.head().variadic()) {
      return enter(fitting.head(), checked(fitting.head(), arguments));
    }
    Expr noMatch =
        Fail.of(Faults.noOverload(origin()), ArgumentLists.of(arguments, origin().blaming(around)));
    return fitting.foldLeft(
        noMatch,
        (earlier, f) ->
            test(f, arguments)
                .<Expr>map(matches -> If.of(matches, enter(f, arguments), earlier))
                .getOrElse(() -> enter(f, arguments)));
  }

  /** The call with a list of arguments whose length is none of the {@link #arities}. */
  public Expr callWithList(Expr list) {
    return candidates
        .findLast(Overload::variadic)
        .<Expr>map(f -> Call.of(Variable.of(f.name()), list))
        .getOrElse(() -> Fail.of(Faults.noOverload(origin()), list));
  }

  private List<Overload> taking(int count) {
    return candidates.filter(f -> f.variadic() || f.parameters().size() == count);
  }

  private Expr enter(Overload f, List<Expr> arguments) {
    return Call.of(
        Variable.of(f.name()),
        f.variadic() ? List.of(ArgumentLists.of(arguments, origin().blaming(around))) : arguments);
  }

  private static Option<Expr> test(Overload f, List<Expr> arguments) {
    return f.parameters()
        .map(Parameter::type)
        .zip(arguments)
        .filter(constraint -> constraint._1() != Type.ANY)
        .<Expr>map(constraint -> Apply.of(Primitive.testFor(constraint._1()), constraint._2()))
        .reduceRightOption((first, others) -> If.of(first, others, Bool.of(false)));
  }

  /** With no other candidate to try, the error can say which argument is wrong. */
  private List<Expr> checked(Overload f, List<Expr> arguments) {
    return arguments.zipWithIndex(
        (argument, i) -> {
          Type type = f.parameters().get(i).type();
          return type == Type.ANY
              ? argument
              : Check.of(type, argument, Faults.argument(origin(), i, arguments.size()));
        });
  }
}
