package dev.lamina.ir.lisp;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.ir.Verbatim;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** A language with every form of binding, effect and field. */
@Language(root = LispGrammar.Program.class)
public interface LispGrammar {
  @Pure
  record Program(List<Expr> body) {}

  interface Expr {
    /** The parts in tail position. */
    default List<Expr> results() {
      return List.of(this);
    }
  }

  @Pure
  @Bare
  record Num(long value) implements Expr {
    public Expr plus(long more) {
      return new Apply(Op.ADD, List.of(this, new Num(more)));
    }
  }

  @Pure
  @Bare
  record Bool(boolean value) implements Expr {}

  @Pure
  @Bare
  record Var(@Uses Name name) implements Expr {}

  @Pure
  record Assign(@Uses(assigns = true) Name name, Expr value) implements Expr {}

  @Pure
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> results() {
      return then.results().appendAll(otherwise.results());
    }
  }

  @Pure
  record Or(Expr left, Expr right) implements Expr {}

  record Apply(Op op, List<Expr> operands) implements Expr {}

  record Call(Expr callee, List<Expr> arguments) implements Expr {}

  @Does(ALLOCATES)
  record Lambda(@Binds(in = "body") List<Typed> parameters, @Delayed Expr body) implements Expr {}

  @Pure
  record Let(@Binds(in = "body") List<Binding> bindings, Expr body) implements Expr {}

  @Pure
  record LetStar(@Binds(in = "body", sequential = true) List<Binding> bindings, Expr body)
      implements Expr {}

  @Pure
  record LetRec(@Binds(in = {"bindings", "body"}) List<Binding> bindings, Expr body)
      implements Expr {}

  @Pure
  @Bare
  record Binding(@Declares Name name, Expr value) {}

  @Pure
  record Block(@Binds(sequential = true) List<Expr> steps) implements Expr {}

  @Pure
  record Define(@Declares Name name, Expr value) implements Expr {}

  @Pure
  record Recursive(@Declares @Binds(in = "value") Name name, Expr value) implements Expr {}

  @Pure
  record Export(@Declares(keepsName = true) Name name, Expr value) implements Expr {}

  @Does(MAY_NOT_END)
  record Loop(@Binds(in = "body", kind = "label") Name label, Expr body) implements Expr {}

  @Does(JUMPS)
  record Break(@Uses(kind = "label") Name label, Option<Expr> value) implements Expr {}

  record Graph(@Binds(in = "blocks", kind = "label") Map<Name, Expr> blocks, @Uses Set<Name> live)
      implements Expr {}

  @Does(READS_HEAP)
  record Get(Expr record, @Verbatim Name field) implements Expr {}
}
