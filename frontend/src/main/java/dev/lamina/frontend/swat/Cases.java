package dev.lamina.frontend.swat;

import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Datum.Form;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The rule that checks {@code case}. */
final class Cases {
  private static final String ARM = "((VALUE...) EXPR...) or (else EXPR...)";

  private final ExprChecker in;
  private final Type keyType;
  private final java.util.Set<Long> seen = new java.util.HashSet<>();

  private Cases(ExprChecker in, Type keyType) {
    this.in = in;
    this.keyType = keyType;
  }

  static TypedExpr check(ExprChecker in, Form form) {
    List<Datum> parts =
        form.operands(1, Form.MANY, "(case KEY ((VALUE...) EXPR...)... (else EXPR...))");
    // After a mistake in the key, the wider type lets every value pass.
    TypedExpr key =
        in.problems
            .attempt(
                () -> in.check(parts.head()).among(List.of(Type.I32, Type.I64), "the key of case"))
            .getOrElse(new TypedExpr(Swat.I64.of(0), Type.I64));
    List<Form> clauses = parts.tail().map(each -> each.asForm(ARM));
    boolean hasElse = clauses.lastOption().exists(last -> last.startsWith("else"));
    List<List<Long>> values =
        (hasElse ? clauses.init() : clauses).map(new Cases(in, key.type())::values);
    List<TypedExpr> bodies = in.problems.all(clauses, clause -> body(in, clause));
    List<Type> types = hasElse ? TypedExpr.common(bodies) : List.of(Type.VOID);
    Type type = types.head();
    List<Swat.Expr> code =
        in.problems.all(
            bodies,
            body ->
                hasElse
                    ? body.like(type, "like the first, this arm of case")
                    : body.as(
                        type,
                        "an arm of a case without else",
                        () -> Option.some("to give a value, end the case with (else EXPR)")));
    Swat.Expr otherwise = hasElse ? code.last() : TypedExpr.NOTHING.expr();
    return new TypedExpr(
        key.type() == Type.I64
            ? Swat.WideCase.of(key.expr(), type, values.zipWith(code, Swat.WideArm::of), otherwise)
            : Swat.Case.of(
                key.expr(),
                type,
                values.zipWith(code, (some, body) -> Swat.Arm.of(some.map(Long::intValue), body)),
                otherwise),
        types);
  }

  private static TypedExpr body(ExprChecker in, Form clause) {
    TypedExpr body = in.sequence(clause.items().tail());
    return body.within(body.expr().at(clause.position()));
  }

  private List<Long> values(Form clause) {
    if (clause.startsWith("else")) {
      throw clause.error("else must be the last arm");
    }
    Datum head = clause.items().getOrElseThrow(() -> clause.error("expected " + ARM));
    return head.asForm("a list of values, such as (1 2)")
        .items()
        .flatMap(datum -> in.problems.attempt(() -> value(datum)));
  }

  private long value(Datum datum) {
    TypedExpr literal =
        datum instanceof Datum.Numeral numeral
            ? Numerals.literal(numeral)
            : in.scope
                .find(datum, Denotation.Variable.class, "a constant")
                .constant()
                .getOrElseThrow(
                    () ->
                        datum.error(
                            "a case can name only a constant that this module defines as a number"));
    if (!literal.serves(keyType)) {
      throw datum.error(
          "like the key, a value of case must be " + keyType + ", but is " + literal.type());
    }
    long value = Widening.integer(literal.expr()).get();
    if (!seen.add(value)) {
      throw datum.error("this case has the value " + value + " already");
    }
    return value;
  }
}
