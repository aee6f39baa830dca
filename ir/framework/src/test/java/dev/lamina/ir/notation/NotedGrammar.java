package dev.lamina.ir.notation;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** A language with one production for each thing that a notation can do. */
@Language(root = NotedGrammar.Program.class)
public interface NotedGrammar {
  @Notation("$items")
  record Program(List<Expr> items) {}

  interface Expr {}

  @Bare
  record Num(int value) implements Expr {}

  @Bare
  record Variable(Name name) implements Expr {}

  record Nil() implements Expr {}

  @Notation("$operator($operands)")
  record Apply(Sign operator, List<Expr> operands) implements Expr {}

  @Notation("$callee($arguments`, $why`)")
  record Call(Expr callee, String why, List<Expr> arguments) implements Expr {}

  @Chained
  @Defines
  @Notation("let $name = $value; $body")
  record Let(Name name, Expr value, Expr body) implements Expr {}

  @Notation("if ($test) { $then }~ else { $otherwise }~")
  record If(Expr test, Expr then, Option<Expr> otherwise) implements Expr {}

  @Defines
  @Notation("~$exported ~fun $name($parameters) { $body }")
  record Fun(Name name, boolean exported, List<Name> parameters, List<Expr> body) implements Expr {}

  @Notation("$$$( $choices | ... $)")
  record Either(List<Expr> choices) implements Expr {}

  record Table(Option<Name> name, Map<Name, Expr> rows) implements Expr {}

  @Chained
  record Step(int count, Expr rest) implements Expr {}
}
