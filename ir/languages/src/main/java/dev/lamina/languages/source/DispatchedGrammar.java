package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.MAY_FAIL;

import dev.lamina.ir.Binds;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import dev.lamina.languages.source.meaning.StatementProgram;

/** Lifted, with explicit type tests in place of overloading. */
@Language(removing = {LiftedGrammar.Overload.class, LiftedGrammar.Overloads.class})
public interface DispatchedGrammar extends LiftedGrammar {
  @Notation("program { $body }")
  record Program(Stmt body) implements StatementProgram {}

  @Chained
  @Defines
  @Pure
  @Notation("let $name = $value; $body")
  record Let(@Binds(in = "body") Name name, Expr value, Expr body) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.bind(name, frame.value(value)).tail(body);
    }

    @Override
    public Type check(Scope scope) {
      return scope.bind(name, scope.value(value)).tail(body);
    }

    @Override
    public Type evidentType() {
      return body.evidentType();
    }
  }

  /** Gives {@code value} if it has the type. {@code role} says in the error what it was for. */
  @Does(MAY_FAIL)
  @Notation("check<$type>($value`, $role`)")
  record Check(Type type, Expr value, String role) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.check(frame.site(this), type, frame.value(value), role);
    }

    @Override
    public Type check(Scope scope) {
      return Rules.check(scope, type, value);
    }

    @Override
    public Type evidentType() {
      return type;
    }
  }

  /** Ends the program. See {@link Faults} for how the message mentions the culprit. */
  @Does(MAY_FAIL)
  @Notation("fail(`$message, `$culprit)")
  record Fail(String message, Expr culprit) implements Expr {
    @Override
    public Object eval(Frame frame) {
      throw frame.fail(frame.site(this), message, frame.value(culprit));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.ANY, culprit);
      return Type.NOTHING;
    }

    @Override
    public Type evidentType() {
      return Type.NOTHING;
    }
  }
}
