package dev.lamina.passes.source.optimize.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.CoreFold;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that each expression of a whole program can give. It starts from "none" and
 * grows to a fixed point, follows values into and out of procedures, and learns from checks and
 * type tests. A lambda's parameters, a call's result and the parts of a pair or an array can be
 * anything. A cell that goes by one name holds whatever is stored under that name, at any time.
 */
public final class TypeFlow extends CoreFold<Kinds> {
  /** What the fold gives for a production that only evaluates its parts. */
  private static final Kinds BY_FORM = new Kinds(-1);

  /** The facts after a boolean, by its value. */
  private record Outcomes(Facts ifTrue, Facts ifFalse) {
    Outcomes negated() {
      return new Outcomes(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }
  }

  /** A procedure, with what is known where it is defined. */
  private record Defined(Procedure procedure, Facts facts) {}

  private final IdentityHashMap<Expr, Kinds> values = new IdentityHashMap<>();
  private final java.util.Map<Name, Kinds> variables = new java.util.HashMap<>();
  private final java.util.Map<Name, Defined> procedures = new java.util.HashMap<>();

  /** What each procedure gives, and what each cell or register holds. */
  private final FixedPoint<Name, Kinds> results =
      FixedPoint.of(Kinds.NONE, Kinds::or, (name, unused) -> evaluate(name));

  private final java.util.Set<Name> cells = new java.util.HashSet<>();
  private final Lazy<Set<Name>> escaping;
  private Facts facts = Facts.NONE;

  /** Set by an expression that knows more after one value than after the other. */
  private @Nullable Outcomes outcomes;

  public TypeFlow(Program p) {
    super(BY_FORM, (first, second) -> BY_FORM);
    escaping = Lazy.of(() -> Escapes.of(p, e -> is(Operation.GET, e) || is(Operation.SET, e)));
    Procedure main = Procedure.of(Name.of(""), List.empty(), p.body());
    procedures.put(main.name(), new Defined(main, Facts.NONE));
    results.get(main.name());
  }

  /** None if {@code e} is never reached, or never gives a value. */
  public Kinds of(Expr e) {
    return values.getOrDefault(e, Kinds.NONE);
  }

  /** What a variable can be where it is bound, before anything is learnt about it. */
  public Kinds of(Name variable) {
    return variables.getOrDefault(variable, Kinds.NONE);
  }

  @Override
  public Kinds expr(Expr e) {
    outcomes = null;
    Kinds kinds = facts.isReachable() ? super.expr(e) : Kinds.NONE;
    if (kinds.equals(BY_FORM)) {
      outcomes = null;
      kinds = Kinds.of(e.evidentType());
    }
    if (kinds.isEmpty() || !facts.isReachable()) {
      facts = Facts.UNREACHABLE;
      outcomes = null;
      return Kinds.NONE;
    }
    values.merge(e, kinds, Kinds::or);
    return kinds;
  }

  private Outcomes outcomesOf(Kinds value) {
    Outcomes both = outcomes == null ? new Outcomes(facts, facts) : outcomes;
    return new Outcomes(
        value.includes(Kinds.TRUE) ? both.ifTrue() : Facts.UNREACHABLE,
        value.includes(Kinds.FALSE) ? both.ifFalse() : Facts.UNREACHABLE);
  }

  private boolean widen(Name variable, Kinds kinds) {
    boolean grows = !of(variable).includes(kinds);
    variables.put(variable, of(variable).or(kinds));
    return grows;
  }

  /** The facts if {@code e}, just evaluated, turns out to be one of {@code kinds}. */
  private Facts supposing(Expr e, Kinds value, Kinds kinds) {
    return e instanceof Variable variable && !kinds.includes(value)
        ? facts.with(variable.name(), value.and(kinds))
        : value.and(kinds).isEmpty() ? Facts.UNREACHABLE : facts;
  }

  @Override
  public Kinds variable(Variable e) {
    return of(e.name()).and(facts.about(e.name()));
  }

  @Override
  public Kinds let(Let e) {
    widen(e.name(), expr(e.value()));
    if (is(Operation.MAKE_CELL, e.value()) && !escaping.get().contains(e.name())) {
      cells.add(e.name());
      results.add(e.name(), of(((Operate) e.value()).operands().head()));
    }
    return expr(e.body());
  }

  @Override
  public Kinds sequence(Sequence e) {
    expr(e.first());
    return expr(e.rest());
  }

  @Override
  public Kinds ifExpr(If e) {
    Outcomes test = outcomesOf(expr(e.test()));
    facts = test.ifTrue();
    Kinds then = expr(e.then());
    Outcomes first = outcomesOf(then);
    Facts afterThen = facts;
    facts = test.ifFalse();
    Kinds otherwise = expr(e.otherwise());
    Outcomes second = outcomesOf(otherwise);
    facts = afterThen.join(facts);
    Kinds either = then.or(otherwise);
    outcomes =
        either.isSurely(Type.BOOLEAN)
            ? new Outcomes(
                first.ifTrue().join(second.ifTrue()), first.ifFalse().join(second.ifFalse()))
            : null;
    return either;
  }

  @Override
  public Kinds check(Check e) {
    expr(e.site());
    Kinds value = expr(e.value());
    facts = supposing(e.value(), value, Kinds.of(e.type()));
    return value.and(Kinds.of(e.type()));
  }

  @Override
  public Kinds apply(Apply e) {
    for (Type type : e.primitive().testedType()) {
      return typeTest(e.operands().head(), Kinds.of(type));
    }
    if (e.primitive() == Primitive.NOT) {
      return testing(outcomesOf(expr(e.operands().head())).negated());
    }
    return super.apply(e);
  }

  @Override
  public Kinds operate(Operate e) {
    if (e.operation() == Operation.IS_ARRAY) {
      return typeTest(e.operands().head(), Kinds.ARRAY);
    }
    List<Kinds> operands = e.operands().map(this::expr);
    Option<Name> cell =
        e.operands()
            .lastOption()
            .flatMap(last -> last instanceof Variable x ? Option.some(x.name()) : Option.none())
            .filter(cells::contains);
    Kinds value =
        switch (e.operation()) {
          case GET -> cell.map(results::get).getOrElse(Kinds.ALL);
          case SET -> {
            cell.forEach(name -> results.add(name, operands.head()));
            yield operands.head();
          }
          case APPEND_ALL, ARRAY_OF_LIST -> Kinds.ARRAY;
          default -> Kinds.of(e.evidentType());
        };
    outcomes = null;
    return e.operation() == Operation.IS_INDEX
        ? testing(
            new Outcomes(
                supposing(e.operands().head(), operands.head(), Kinds.of(Type.NUMBER)), facts))
        : value;
  }

  @Override
  public Kinds arrayLiteral(ArrayLiteral e) {
    e.items().forEach(this::expr);
    outcomes = null;
    return Kinds.ARRAY;
  }

  @Override
  public Kinds putResult(PutResult e) {
    results.add(e.register(), expr(e.value()));
    return BY_FORM;
  }

  @Override
  public Kinds takeResult(TakeResult e) {
    Kinds value = results.get(e.register());
    outcomes = null;
    return value;
  }

  private static boolean is(Operation operation, Node e) {
    return e instanceof Operate operate && operate.operation() == operation;
  }

  private Kinds typeTest(Expr operand, Kinds tested) {
    Kinds value = expr(operand);
    return testing(
        new Outcomes(
            supposing(operand, value, tested),
            supposing(operand, value, Kinds.ALL.without(tested))));
  }

  private Kinds testing(Outcomes both) {
    outcomes = both;
    return (both.ifTrue().isReachable() ? Kinds.TRUE : Kinds.NONE)
        .or(both.ifFalse().isReachable() ? Kinds.FALSE : Kinds.NONE);
  }

  @Override
  public Kinds procedures(Procedures e) {
    // The variables around the group may have grown since it was last here.
    for (Procedure p : e.procedures()) {
      procedures.put(p.name(), new Defined(p, facts));
      results.revisit(p.name());
    }
    return expr(e.body());
  }

  @Override
  public Kinds invoke(Invoke e) {
    List<Kinds> arguments = e.arguments().map(this::expr);
    if (!facts.isReachable()) {
      return Kinds.NONE;
    }
    Procedure callee = requireNonNull(procedures.get(e.procedure())).procedure();
    if (callee.parameters().zipWith(arguments, this::widen).contains(true)) {
      results.revisit(callee.name());
    }
    Kinds result = results.get(callee.name());
    outcomes = null;
    return result;
  }

  private Kinds evaluate(Name name) {
    Defined defined = procedures.get(name);
    if (defined == null) {
      return Kinds.NONE;
    }
    Facts here = facts;
    facts = defined.facts();
    Kinds result = expr(defined.procedure().body());
    facts = here;
    return result;
  }

  @Override
  public Kinds lambda(Lambda e) {
    Facts here = facts;
    widen(e.caller(), Kinds.of(Type.SITE));
    e.parameters().forEach(parameter -> widen(parameter, Kinds.ALL));
    expr(e.body());
    facts = here;
    outcomes = null;
    return Kinds.of(Type.FUNCTION);
  }

  @Override
  public Kinds bool(Bool e) {
    return Kinds.of(e.value());
  }
}
