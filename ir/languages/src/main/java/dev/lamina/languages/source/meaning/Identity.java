package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Origin;
import io.vavr.collection.List;

/** When two function values are the same one. A stamped function is always only itself. */
enum Identity {
  /** JavaScript's rule: each evaluation of a lambda or a declaration makes a new function. */
  BY_EVALUATION,
  /** All the copies of one function of the text are the same, so a pass may make more of them. */
  BY_ORIGIN;

  private static final class Stamped implements FunctionValue {
    private final FunctionValue function;

    Stamped(FunctionValue function) {
      this.function = function;
    }

    @Override
    public Origin origin() {
      return function.origin();
    }

    @Override
    public List<Object> retained() {
      return function.retained();
    }

    @Override
    public int arity() {
      return function.arity();
    }

    @Override
    public boolean isVariadic() {
      return function.isVariadic();
    }

    @Override
    public Object call(Frame caller, Site site, List<Object> arguments) {
      return function.call(caller, site, arguments);
    }
  }

  static FunctionValue stamp(FunctionValue function) {
    return new Stamped(function);
  }

  boolean holds(FunctionValue a, FunctionValue b) {
    return key(a).equals(key(b));
  }

  private Object key(FunctionValue function) {
    if (this == BY_ORIGIN && !(function instanceof Stamped)) {
      return function.origin().id();
    }
    return function instanceof Overloaded direct
        ? direct.candidates().map(Overloaded.Candidate::order)
        : function;
  }
}
