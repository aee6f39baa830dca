package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.wrought.Intrinsic;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Checks calls of the program's functions, of the prelude, and of the intrinsics. */
final class CallChecker {
  /** The prelude's functions take any type of their family. Programs may shadow them. */
  private static final List<Operator> PRELUDE =
      List.of(Operator.ROTL, Operator.ROTR, Operator.ROUND, Operator.MIN, Operator.MAX);

  private static final List<Operator> FLOAT_FUNCTIONS =
      List.of(
          Operator.ABS,
          Operator.TRUNC,
          Operator.FLOOR,
          Operator.CEIL,
          Operator.SQRT,
          Operator.COPYSIGN,
          Operator.FROM_BITS,
          Operator.TO_BITS);

  private static final Map<String, Intrinsic> INTRINSICS =
      HashMap.of(
          "memory::size", Intrinsic.MEMORY_SIZE,
          "memory::grow", Intrinsic.MEMORY_GROW,
          "memory::copy", Intrinsic.MEMORY_COPY,
          "memory::fill", Intrinsic.MEMORY_FILL,
          "wasm::trap", Intrinsic.TRAP);

  private final ExpressionChecker body;
  private final DeclaredItems declarations;

  CallChecker(ExpressionChecker body, DeclaredItems declarations) {
    this.body = body;
    this.declarations = declarations;
  }

  Checked call(Syntax.Call e) {
    String name = e.function();
    for (Option<DeclaredItems.Signature> declared : declarations.functions().get(name)) {
      DeclaredItems.Signature signature = declared.getOrElseThrow(Problems::alreadyReported);
      List<Checked> arguments = arguments(e, signature.parameters().map(Term::of));
      return new Checked(
          e.position(),
          signature.result(),
          () -> Wrought.Call.of(Name.of(name), arguments.map(Checked::build)));
    }
    for (Intrinsic intrinsic : INTRINSICS.get(name)) {
      return intrinsic(e, intrinsic);
    }
    for (Operator operator : PRELUDE.find(each -> each.toString().equals(name))) {
      requireCount(e, operator == Operator.ROUND ? 1 : 2);
      return OperatorChecker.uniform(e.position(), operator, e.arguments().map(body::check));
    }
    for (Operator operator : FLOAT_FUNCTIONS) {
      if (name.equals("f32::" + operator)) {
        return floatFunction(e, operator, Term.of(Scalar.F32), Term.of(Scalar.U32));
      } else if (name.equals("f64::" + operator)) {
        return floatFunction(e, operator, Term.of(Scalar.F64), Term.of(Scalar.U64));
      }
    }
    throw CommonErrors.unknown(e.position(), "function", name, callable());
  }

  private Set<String> callable() {
    return declarations
        .functions()
        .keySet()
        .addAll(INTRINSICS.keySet())
        .addAll(PRELUDE.map(Operator::toString))
        .addAll(
            FLOAT_FUNCTIONS.flatMap(operator -> List.of("f32::" + operator, "f64::" + operator)));
  }

  private Checked intrinsic(Syntax.Call e, Intrinsic intrinsic) {
    if (intrinsic != Intrinsic.TRAP) {
      declarations.requireMemory(e.position());
    }
    return switch (intrinsic) {
      case MEMORY_SIZE -> invoke(e, intrinsic, Term.of(Scalar.U32));
      case MEMORY_GROW -> invoke(e, intrinsic, Term.of(Scalar.S32));
      case MEMORY_COPY, MEMORY_FILL -> invoke(e, intrinsic, Term.Valueless.UNIT);
      case TRAP -> invoke(e, intrinsic, Term.Valueless.NEVER);
    };
  }

  private Checked invoke(Syntax.Call e, Intrinsic intrinsic, Term result) {
    List<Checked> arguments = arguments(e, List.fill(intrinsic.arity(), Term.of(Scalar.U32)));
    return new Checked(
        e.position(), result, () -> Wrought.Invoke.of(intrinsic, arguments.map(Checked::build)));
  }

  private Checked floatFunction(Syntax.Call e, Operator operator, Term type, Term bits) {
    List<Term> parameters =
        List.fill(
            operator == Operator.COPYSIGN ? 2 : 1, operator == Operator.FROM_BITS ? bits : type);
    return OperatorChecker.apply(e.position(), operator, type, arguments(e, parameters))
        .withType(operator == Operator.TO_BITS ? bits : type);
  }

  private List<Checked> arguments(Syntax.Call e, List<Term> parameters) {
    requireCount(e, parameters.size());
    return e.arguments().zipWith(parameters, body::expect);
  }

  private static void requireCount(Syntax.Call e, int wanted) {
    if (e.arguments().size() != wanted) {
      String count = wanted == 1 ? "1 argument" : wanted + " arguments";
      throw new CompileException(
          e.position(),
          "'" + e.function() + "' takes " + count + ", but is given " + e.arguments().size());
    }
  }
}
