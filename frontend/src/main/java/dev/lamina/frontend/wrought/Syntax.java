package dev.lamina.frontend.wrought;

import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A program as parsed: names are not yet resolved, nor types checked. */
interface Syntax {
  /** A type, and where the name at its base is written. */
  record Annotation(Type type, Position position) {}

  /** A parameter or a field. */
  record Binding(Token name, Annotation annotation) {}

  sealed interface Item {
    Token name();
  }

  record Function(Token name, List<Binding> parameters, List<Annotation> results, Block body)
      implements Item {}

  record FunctionImport(
      Token name, ImportName from, List<Annotation> parameters, List<Annotation> results)
      implements Item {}

  record Limits(int initial, Option<Integer> maximum) {}

  record Memory(Token name, Option<ImportName> from, Limits limits) implements Item {}

  record Table(Token name, Option<ImportName> from, Limits limits, List<Token> functions)
      implements Item {}

  /** An item that code names as a variable. */
  sealed interface Storage extends Item {}

  record Global(Token name, boolean mutable, Option<Annotation> annotation, Option<Expr> initial)
      implements Storage {}

  record GlobalImport(Token name, ImportName from, boolean mutable, Annotation annotation)
      implements Storage {}

  /** {@code place} is where {@code memory[start:end]} is written. */
  record Static(
      Token name,
      Option<Annotation> annotation,
      Token memory,
      Position place,
      long start,
      long end,
      Content content)
      implements Storage {}

  /** What a static starts as. */
  sealed interface Content {}

  record Text(Token string) implements Content {}

  record Numbers(List<Literal> numbers) implements Content {}

  record LoneNumber(Literal number) implements Content {}

  record Struct(Token name, List<Binding> fields) implements Item {}

  record Export(ExportKind kind, Token name) implements Item {}

  /** An expression, or a statement, which gives no value. */
  sealed interface Expr {
    Position position();
  }

  record Literal(Position position, Numeral numeral) implements Expr {}

  record Bool(Position position, boolean value) implements Expr {}

  record Use(Position position, String name) implements Expr {}

  record SizeOf(Position position, Annotation annotation) implements Expr {}

  /** {@code function} may be a path, such as {@code f64::abs}. */
  record Call(Position position, String function, List<Expr> arguments) implements Expr {}

  record Unary(Position position, Operator operator, Expr operand) implements Expr {}

  record Binary(Position position, Operator operator, Expr left, Expr right) implements Expr {}

  record Logical(Position position, boolean isAnd, Expr left, Expr right) implements Expr {}

  record Cast(Position position, Expr value, Annotation annotation) implements Expr {}

  record StructLiteral(Position position, Annotation annotation, List<Initializer> fields)
      implements Expr {}

  record Initializer(Token field, Expr value) {}

  record MemorySlice(Position position, Token memory, Option<Expr> from, Option<Expr> to)
      implements Expr {}

  /** Two or more. */
  record Results(Position position, List<Expr> parts) implements Expr {}

  /** An expression that reaches into memory, or into a value. */
  sealed interface Path extends Expr {}

  record Deref(Position position, Expr pointer) implements Path {}

  record Index(Position position, Expr owner, Expr index) implements Path {}

  record Member(Position position, Expr owner, Token field) implements Path {}

  record Block(Position position, List<Expr> statements, Option<Expr> result) implements Expr {}

  record Let(
      Position position, Token name, boolean mutable, Option<Annotation> annotation, Expr initial)
      implements Expr {}

  /** {@code operator} is that of a compound assignment. */
  record Assign(Position position, Expr target, Option<Operator> operator, Expr value)
      implements Expr {}

  record If(Position position, Expr test, Block then, Option<Expr> otherwise) implements Expr {}

  record Loop(Position position, Block body) implements Expr {}

  record For(Position position, Token counter, Expr from, Expr to, Block body) implements Expr {}

  record ForEach(Position position, Token pointer, Expr slice, Block body) implements Expr {}

  record Jump(Position position, boolean isBreak) implements Expr {}

  record Return(Position position, Option<Expr> value) implements Expr {}
}
