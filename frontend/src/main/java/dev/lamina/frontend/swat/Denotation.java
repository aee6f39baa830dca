package dev.lamina.frontend.swat;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BiFunction;

/** What a name stands for. Swat has one namespace for all of these. */
sealed interface Denotation {
  /** What to call this in a message. */
  String kind();

  record TypeName(Type type) implements Denotation {
    @Override
    public String kind() {
      return "a type";
    }
  }

  /** An operator or a special form, with the rule that checks a use of it. */
  record BuiltIn(BiFunction<ExprChecker, Datum.Form, TypedExpr> rule) implements Denotation {
    @Override
    public String kind() {
      return "built in";
    }
  }

  /** {@code constant} is the literal of a constant that this module defines as one. */
  record Variable(Name name, Type type, boolean isMutable, Option<TypedExpr> constant)
      implements Denotation {
    @Override
    public String kind() {
      return isMutable ? "a variable" : "a constant";
    }
  }

  record Callee(Name name, List<Type> parameters, Type result) implements Denotation {
    @Override
    public String kind() {
      return "a function";
    }
  }

  record Label(Loops.Jumps loop) implements Denotation {
    @Override
    public String kind() {
      return "a loop's label";
    }
  }

  /** Something whose definition has a mistake, or has yet to be checked. */
  record Unchecked(boolean isType) implements Denotation {
    @Override
    public String kind() {
      return isType ? "a type" : "no type";
    }
  }
}
