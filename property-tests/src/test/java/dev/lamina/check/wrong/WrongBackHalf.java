package dev.lamina.check.wrong;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Boxed;
import dev.lamina.languages.source.Closed;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Flat;
import dev.lamina.languages.source.Hoisted;
import dev.lamina.languages.source.Polled;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Promoted;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Represented;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.source.Tailed;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.passes.source.closures.ConvertClosures;
import dev.lamina.passes.source.closures.LiftProcedures;
import dev.lamina.passes.source.closures.PromoteGlobals;
import dev.lamina.passes.source.lowering.LowerToWasm;
import dev.lamina.passes.source.memory.InsertPolls;
import dev.lamina.passes.source.memory.MarkTailCalls;
import dev.lamina.passes.source.memory.RootLiveReferences;
import dev.lamina.passes.source.representation.InferRepresentations;
import dev.lamina.passes.source.representation.NameIntermediateValues;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;

/** Mistakes in the passes from closures down to WebAssembly. */
public final class WrongBackHalf {
  private WrongBackHalf() {}

  public static class LocalsPromotedToo extends PromoteGlobals {
    @Override
    protected Procedure procedure(Core.Procedure p) {
      Procedure done = super.procedure(p);
      return done.body() instanceof Let let
          ? done.withBody(
              Define.of(
                  let.name(),
                  let.value(),
                  substitute(let.body(), HashMap.of(let.name(), Global.of(let.name())))))
          : done;
    }
  }

  public static class FreeVariablesPassedBackwards extends LiftProcedures {
    @Override
    protected Expr invoke(Promoted.Invoke e) {
      Invoke lifted = (Invoke) super.invoke(e);
      var split = lifted.arguments().splitAt(e.arguments().size());
      return lifted.withArguments(split._1().appendAll(split._2().reverse()));
    }
  }

  public static class FreeVariableMissed extends ConvertClosures {
    @Override
    protected Program program(Hoisted.Program p) {
      Program closed = super.program(p);
      return closed.withCodes(
          closed.codes().map(code -> code.withCaptured(code.captured().take(1))));
    }

    @Override
    protected Expr lambda(Hoisted.Lambda e) {
      Closure closure = (Closure) super.lambda(e);
      return closure.withCaptured(closure.captured().take(1));
    }
  }

  public static class CapturedInAnotherOrder extends ConvertClosures {
    @Override
    protected Expr lambda(Hoisted.Lambda e) {
      Closure closure = (Closure) super.lambda(e);
      return closure.withCaptured(closure.captured().reverse());
    }
  }

  public static class ArgumentsNamedRightToLeft extends NameIntermediateValues {
    @Override
    protected Expr invoke(Closed.Invoke e) {
      return Invoke.of(e.procedure(), e.arguments().reverse().map(this::atom).reverse());
    }
  }

  public static class ConditionalTakesItsFirstBranchsType extends InferRepresentations {
    @Override
    protected Expr let(Flat.Let e) {
      Let let = (Let) super.let(e);
      return let.value() instanceof If choice && choice.then() instanceof Num
          ? let.withRepresentation(Representation.NUMBER)
          : let;
    }
  }

  public static class CapturedValuesNotBoxed extends dev.lamina.passes.source.representation.Box {
    @Override
    protected Expr closure(Represented.Closure e) {
      Closure closure = (Closure) super.closure(e);
      return closure.withCaptured(
          closure.captured().map(value -> value instanceof Boxed.Box box ? box.value() : value));
    }
  }

  public static class BoundCallMarkedAsTail extends MarkTailCalls {
    @Override
    protected Expr let(Boxed.Let e) {
      return Let.of(e.name(), e.representation(), expr(e.value()), expr(e.body()));
    }
  }

  public static class ClosureCallsNeverTail extends MarkTailCalls {
    @Override
    protected Expr call(Boxed.Call e) {
      return Call.of(atom(e.site()), atom(e.callee()), atoms(e.arguments()));
    }
  }

  public static class ClosuresNotPolled extends InsertPolls {
    @Override
    protected Expr closure(Tailed.Closure e) {
      return Closure.of(e.code(), atoms(e.captured()));
    }
  }

  public static class RootNotSavedAcrossACall extends RootLiveReferences {
    @Override
    protected Expr invoke(Polled.Invoke e) {
      Expr call = super.invoke(e);
      return call instanceof Keep keep ? keep.withRoots(keep.roots().tail()) : call;
    }
  }

  public static class OperandsAreNoRoots extends RootLiveReferences {
    @Override
    protected Expr poll(Polled.Poll e) {
      Poll poll = (Poll) super.poll(e);
      return poll.withRoots(poll.roots().removeAll(e.body().descendants(Name.class)));
    }
  }

  public static class BranchesSwapped extends LowerToWasm {
    @Override
    public Expr ifExpr(Rooted.If e) {
      return super.ifExpr(e.withThen(e.otherwise()).withOtherwise(e.then()));
    }
  }

  public static class RemainderFloors extends LowerToWasm {
    @Override
    public Expr apply(Rooted.Apply e) {
      Expr lowered = super.apply(e);
      if (e.primitive() != Primitive.REMAINDER) {
        return lowered;
      }
      List<Expr> both = e.operands().map(this::expr);
      return Op.of(
          Opcode.F64_SUB,
          both.head(),
          Op.of(Opcode.F64_MUL, both.last(), Op.of(Opcode.F64_FLOOR, Op.of(Opcode.F64_DIV, both))));
    }
  }

  public static class StringsComparedByAddress extends LowerToWasm {
    @Override
    public Expr apply(Rooted.Apply e) {
      return e.primitive() == Primitive.STRING_EQUAL
          ? Op.of(Opcode.I64_EQ, e.operands().map(this::expr))
          : super.apply(e);
    }
  }
}
