package dev.lamina.generator;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** A pattern or a template, as it is written. Its {@code toString} gives that text back. */
sealed interface RuleTerm {
  RuleTerm ANYTHING = new Word("_");

  /** A keyword, number, string or name. */
  record Word(String text) implements RuleTerm {
    @Override
    public String toString() {
      return text;
    }
  }

  /** {@code ,name}, or with a shape {@code ,name@(shape)}. */
  record Hole(String name, Option<RuleTerm> shape) implements RuleTerm {
    @Override
    public String toString() {
      return "," + name + shape.map(each -> "@" + each).getOrElse("");
    }
  }

  /** {@code ,hole.method} or {@code ,hole.method(arguments)}, on a terminal. */
  record Call(Hole receiver, String method, List<RuleTerm> arguments) implements RuleTerm {
    @Override
    public String toString() {
      return receiver + "." + method + (arguments.isEmpty() ? "" : new Group(false, arguments));
    }
  }

  /** Items in parentheses, or as a list in square brackets. */
  record Group(boolean isList, List<RuleTerm> items) implements RuleTerm {
    @Override
    public String toString() {
      return items.mkString(isList ? "[" : "(", " ", isList ? "]" : ")");
    }
  }

  /** {@code item...}: any number of them. */
  record Repeat(RuleTerm item) implements RuleTerm {
    @Override
    public String toString() {
      return item + "...";
    }
  }

  /** Says what is wrong with a rule. Whoever knows where the rule stands makes a Mistake of it. */
  final class Wrong extends RuntimeException {
    private static final long serialVersionUID = 1;

    Wrong(String message) {
      super(message);
    }
  }
}
