package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.SurfaceGrammar;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The direct functions that a name stands for, earliest first.
 *
 * @param isBound whether this was taken as a value, and so is not being called by its name
 */
public record Overloaded(List<Candidate> candidates, boolean isBound) implements FunctionValue {
  /** One declaration. */
  public record Candidate(
      int order, List<Type> constraints, boolean isVariadic, FunctionValue function) {
    boolean takes(int count) {
      return isVariadic || constraints.size() == count;
    }

    boolean matches(List<Object> arguments) {
      return isVariadic
          || constraints.corresponds(
              arguments, (type, argument) -> type.includes(Values.typeOf(argument)));
    }
  }

  /** One direct function, which closes over {@code frame}. */
  public static Overloaded declare(
      Frame frame,
      Origin origin,
      List<Parameter> parameters,
      boolean isVariadic,
      SurfaceGrammar.Stmt body) {
    FunctionValue function =
        frame.function(
            origin, parameters.map(Parameter::name), (inner, site) -> inner.run(body).returned());
    return new Overloaded(
        List.of(
            new Candidate(
                frame.machine.declarations++,
                parameters.map(Parameter::type),
                isVariadic,
                function)),
        false);
  }

  /** {@code inner}, together with {@code outer} if both are direct functions. */
  public static Object joined(Option<Object> outer, Object inner) {
    return outer.getOrElse(inner) instanceof Overloaded earlier
            && inner instanceof Overloaded later
            && !earlier.isBound
            && !later.isBound
        ? new Overloaded(
            earlier
                .candidates
                .appendAll(later.candidates)
                .distinctBy(Candidate::order)
                .sortBy(Candidate::order),
            false)
        : inner;
  }

  /** These candidates, and then those of {@code later}. */
  public Overloaded then(Overloaded later) {
    return new Overloaded(candidates.appendAll(later.candidates), false);
  }

  /** What a name that stands for {@code value} gives anywhere but as a callee. */
  public static Object bound(Object value) {
    return value instanceof Overloaded direct ? new Overloaded(direct.candidates, true) : value;
  }

  @Override
  public Origin origin() {
    return candidates.last().function().origin();
  }

  @Override
  public int arity() {
    return candidates.map(each -> each.isVariadic() ? 0 : each.constraints().size()).min().get();
  }

  @Override
  public boolean isVariadic() {
    return candidates.exists(each -> each.isVariadic() || !each.takes(arity()));
  }

  @Override
  public Object call(Frame caller, Site site, List<Object> arguments) {
    Candidate latest =
        candidates
            .findLast(each -> each.matches(arguments))
            .getOrElseThrow(() -> noMatch(caller, site, arguments));
    return latest
        .function()
        .call(
            isBound ? caller.relaying() : caller,
            site,
            latest.isVariadic() ? List.of(Values.list(arguments)) : arguments);
  }

  private RuntimeException noMatch(Frame caller, Site site, List<Object> arguments) {
    List<Candidate> taking = candidates.filter(each -> each.takes(arguments.size()));
    if (taking.isEmpty() && candidates.forAll(each -> each.takes(arity()))) {
      return caller.fail(
          site, Faults.wrongCount(origin(), arity(), arguments.size()), Values.Constant.UNDEFINED);
    }
    if (taking.size() == 1) {
      taking
          .head()
          .constraints()
          .zipWithIndex(
              (type, i) ->
                  caller.check(
                      site,
                      type,
                      arguments.get(i),
                      Faults.argument(origin(), i, arguments.size())));
    }
    return caller.fail(site, Faults.noOverload(origin()), Values.list(arguments));
  }
}
