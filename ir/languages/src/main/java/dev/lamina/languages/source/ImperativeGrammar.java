package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.HeapOperations;
import dev.lamina.languages.source.meaning.Loops;
import dev.lamina.languages.source.meaning.Scope;
import dev.lamina.languages.source.meaning.Site;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.collection.List;

/** Source §3 and §4 as written: Surface, with assignments, loops, rest and spread. */
@Language(
    removing = {
      SurfaceGrammar.JoinPoint.class,
      SurfaceGrammar.LoopHeader.class,
      SurfaceGrammar.JumpTo.class
    })
public interface ImperativeGrammar extends SurfaceGrammar {
  /** Declares a variable. Those and parameters may be assigned. */
  @Defines
  @Pure
  @Notation("let $name = $value")
  record Let(@Declares Name name, Expr value) implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bindAssignable(name);
    }

    @Override
    public Completion run(Frame frame) {
      return new Const(name, value).run(frame);
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.ANY, value);
    }
  }

  @Does(MAY_FAIL)
  @Notation("$name = $value")
  record Assign(@Uses(assigns = true) Name name, Expr value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.assign(this, name, frame.value(value));
    }

    @Override
    public Type check(Scope scope) {
      scope.assign(name, value);
      return Type.ANY;
    }
  }

  @Does({MAY_FAIL, MAY_NOT_END})
  @Notation("while ($test) { $body }")
  record While(Expr test, Stmt body) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Loops.whileTrue(() -> frame.holds(this, test), () -> frame.run(body), () -> {});
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.BOOLEAN, test);
      Loops.inside(scope).before(body);
    }
  }

  /** If {@code start} declares a variable, each round's body sees a constant copy of it. */
  @Does({MAY_FAIL, MAY_NOT_END})
  @Notation("for ($start$; $test$; $step) { $body }")
  record For(
      @Binds(in = {"start", "test", "step", "body"}) Stmt start, Expr test, Expr step, Stmt body)
      implements Stmt {
    @Override
    public Completion run(Frame outer) {
      List<Name> own = start.declared();
      Frame frame = outer.declare(own);
      frame.run(start);
      return Loops.whileTrue(
          () -> frame.holds(this, test),
          () -> frame.bind(own, own.map(name -> frame.read(this, name))).run(body),
          () -> frame.value(step));
    }

    @Override
    public void check(Scope outer) {
      outer.require(
          start instanceof Let || start instanceof Const || start instanceof Evaluate,
          () -> "a loop starts with a declaration or an expression");
      Scope scope = start.declare(outer.nested());
      scope.before(start);
      scope.expect(Type.BOOLEAN, test);
      scope.expect(Type.ANY, step);
      start
          .declared()
          .foldLeft(Loops.inside(scope), (inner, name) -> inner.bind(name, Type.ANY))
          .nested()
          .before(body);
    }
  }

  @Does(JUMPS)
  record Break() implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.jumping(Loops.BREAK, List.empty());
    }

    @Override
    public void check(Scope scope) {
      scope.jump(Loops.BREAK, List.empty());
    }
  }

  @Does(JUMPS)
  record Continue() implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.jumping(Loops.CONTINUE, List.empty());
    }

    @Override
    public void check(Scope scope) {
      scope.jump(Loops.CONTINUE, List.empty());
    }
  }

  /** A lambda whose last parameter gets an array of the arguments that the others leave. */
  @Does(ALLOCATES)
  @Notation("($parameters$...)` $origin` => { $body }")
  record RestLambda(Origin origin, @Binds(in = "body") List<Name> parameters, @Delayed Stmt body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.withRest(
          frame.function(origin, parameters, (inner, site) -> inner.run(body).returned()));
    }

    @Override
    public Type check(Scope scope) {
      scope.require(!parameters.isEmpty(), () -> "this has no rest parameter");
      return scope.function(parameters, body);
    }
  }

  /** A call in which each {@link SpreadOperand} stands for the elements of its array. */
  @Does({READS_HEAP, WRITES_HEAP, ALLOCATES, MAY_FAIL, MAY_NOT_END, INPUT_OUTPUT})
  @Notation("$callee($arguments)")
  record SpreadCall(Expr callee, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      Object function = frame.value(callee);
      List<Object> values =
          arguments.flatMap(
              each ->
                  each instanceof SpreadOperand
                      ? ((Values.Array) frame.value(each)).elements()
                      : List.of(frame.value(each)));
      Site site = frame.site(this);
      return frame.call(site, frame.check(site, Type.FUNCTION, function, Faults.CALLEE), values);
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(arguments.prepend(callee));
      return Type.ANY;
    }
  }
}
