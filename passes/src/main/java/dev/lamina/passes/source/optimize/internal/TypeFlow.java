package dev.lamina.passes.source.optimize.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.CoreFold;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of value that each expression of a whole program can give. It starts from "none" and
 * grows to a fixed point, follows values into and out of procedures, and learns from checks and
 * type tests. It also follows them through {@linkplain HeapFlow objects} and {@linkplain
 * FunctionFlow closures}, unless the program is so large that this would take long.
 */
public final class TypeFlow extends CoreFold<Kinds> {
  /** What the fold gives for a production that only evaluates its parts. */
  private static final Kinds BY_FORM = new Kinds(-1, 0, 0, 0, 0);

  private static final int LARGEST_FOLLOWED = 6000;

  /** The facts after a boolean, by its value. */
  private record Outcomes(Facts ifTrue, Facts ifFalse) {
    Outcomes negated() {
      return new Outcomes(/* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }
  }

  /** A procedure or a lambda, with what is known where it is defined. */
  private record Defined(List<Name> parameters, Expr body, Facts facts) {}

  private final IdentityHashMap<Expr, Kinds> values = new IdentityHashMap<>();
  private final java.util.Map<Name, Kinds> variables = new java.util.HashMap<>();
  private final java.util.Map<Name, Defined> procedures = new java.util.HashMap<>();

  /** What each procedure or lambda gives, and what each register or field holds. */
  private final FixedPoint<Object, Kinds> results =
      FixedPoint.of(Kinds.NONE, Kinds::or, (key, unused) -> evaluate(key));

  private final HeapFlow heap;
  private final FunctionFlow functions;
  private Facts facts = Facts.NONE;

  /** Set by an expression that knows more after one value than after the other. */
  private @Nullable Outcomes outcomes;

  public TypeFlow(Program p) {
    super(BY_FORM, (first, second) -> BY_FORM);
    boolean followsObjects = followsObjects(p);
    heap = new HeapFlow(results, followsObjects);
    functions = new FunctionFlow(results, followsObjects);
    Name main = Name.of("");
    define(main, List.empty(), p.body());
    results.get(main);
  }

  public static boolean followsObjects(Program p) {
    return Trees.size(p, LARGEST_FOLLOWED) <= LARGEST_FOLLOWED;
  }

  /** The lambdas that may have made this value. */
  public List<Lambda> lambdasIn(Kinds value) {
    return functions.lambdasIn(value);
  }

  /** Whether a function in {@code value} can only be one of these. */
  public boolean isAmong(Kinds value, List<Lambda> lambdas) {
    return lambdas
        .map(functions::of)
        .fold(Kinds.NONE, Kinds::or)
        .includes(value.and(Kinds.of(Type.FUNCTION)));
  }

  /** Whether this lambda may be called from where the analysis does not see it. */
  public boolean escapes(Lambda e) {
    return escapes(functions.of(e));
  }

  /** Whether such an object may be used where the analysis does not see it. */
  public boolean escapes(Kinds object) {
    return results.get(HeapFlow.ESCAPED).or(Kinds.UNKNOWN).includes(object);
  }

  /** Whether the array surely has an element at this index. */
  public boolean isWithin(Expr array, Expr index) {
    Kinds element = heap.element(of(array), index);
    return !element.isEmpty() && !element.includes(Kinds.of(Type.UNDEFINED));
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
    if (kinds.simple() == BY_FORM.simple()) {
      outcomes = null;
      kinds = Kinds.of(e.evidentType()).and(Kinds.UNKNOWN);
    }
    if (kinds.isEmpty() || !facts.isReachable()) {
      facts = Facts.UNREACHABLE;
      outcomes = null;
      return Kinds.NONE;
    }
    Kinds earlier = values.put(e, kinds);
    if (earlier != null && !kinds.includes(earlier)) {
      values.put(e, earlier.or(kinds));
    }
    return kinds;
  }

  private Outcomes outcomesOf(Kinds value) {
    Outcomes both = outcomes == null ? new Outcomes(facts, facts) : outcomes;
    return new Outcomes(
        value.includes(Kinds.TRUE) ? both.ifTrue() : Facts.UNREACHABLE,
        value.includes(Kinds.FALSE) ? both.ifFalse() : Facts.UNREACHABLE);
  }

  private boolean widen(Name variable, Kinds kinds) {
    Kinds before = of(variable);
    variables.put(variable, heap.join(before, kinds));
    return !of(variable).equals(before);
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
    return settled(heap.apply(e, all(e.operands())));
  }

  /** A culprit is only shown, so a list of culprits lets nothing escape. */
  @Override
  public Kinds fail(Fail e) {
    expr(e.site());
    all(
        e.culprit() instanceof Apply list && list.primitive() == Primitive.CULPRITS
            ? list.operands()
            : List.of(e.culprit()));
    return Kinds.NONE;
  }

  @Override
  public Kinds foreign(Foreign e) {
    expr(e.site());
    for (RecordOperation it : RecordOperation.of(e.function())) {
      Expr first = e.arguments().head();
      Kinds record =
          first instanceof Lambda && it.kind() == RecordOperation.Kind.MAKE
              ? Kinds.NONE
              : expr(first);
      return switch (it.kind()) {
        case MAKE -> settled(functions.make(it.tag(), all(e.arguments().tail())));
        case FIELD -> settled(functions.field(it.tag(), it.number()));
        case IS -> tagTest(first, record, functions.of(it.tag()));
      };
    }
    return settled(heap.opaque(e, all(e.arguments())));
  }

  private Kinds tagTest(Expr operand, Kinds value, Kinds tagged) {
    return FunctionFlow.mayBeAny(value.or(tagged))
        ? settled(Kinds.of(Type.BOOLEAN))
        : testing(
            new Outcomes(
                supposing(operand, value, tagged),
                supposing(operand, value, Kinds.ALL.without(tagged))));
  }

  private List<Kinds> all(List<Expr> parts) {
    return parts.map(this::expr);
  }

  /** For a value that tells nothing about any variable. */
  private Kinds settled(Kinds value) {
    outcomes = null;
    return value;
  }

  @Override
  public Kinds operate(Operate e) {
    if (e.operation() == Operation.IS_ARRAY) {
      return typeTest(e.operands().head(), Kinds.ARRAY);
    }
    List<Kinds> operands = e.operands().map(this::expr);
    Kinds value = settled(heap.operate(e, operands));
    return e.operation() == Operation.IS_INDEX
        ? testing(
            new Outcomes(
                supposing(e.operands().head(), operands.head(), Kinds.of(Type.NUMBER)), facts))
        : value;
  }

  @Override
  public Kinds arrayLiteral(ArrayLiteral e) {
    return settled(heap.array(e, all(e.items())));
  }

  @Override
  public Kinds putResult(PutResult e) {
    results.add(e.register(), expr(e.value()));
    return BY_FORM;
  }

  @Override
  public Kinds takeResult(TakeResult e) {
    return settled(results.get(e.register()));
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
    e.procedures().forEach(p -> define(p.name(), p.parameters(), p.body()));
    return expr(e.body());
  }

  /** The variables around a definition may have grown since it was last here. */
  private void define(Name name, List<Name> parameters, Expr body) {
    procedures.put(name, new Defined(parameters, body, facts));
    results.revisit(name);
  }

  @Override
  public Kinds invoke(Invoke e) {
    List<Kinds> arguments = all(e.arguments());
    return facts.isReachable() ? settled(enter(e.procedure(), arguments)) : Kinds.NONE;
  }

  private Kinds enter(Name name, List<Kinds> arguments) {
    if (requireNonNull(procedures.get(name))
        .parameters()
        .zipWith(arguments, this::widen)
        .contains(true)) {
      results.revisit(name);
    }
    return results.get(name);
  }

  @Override
  public Kinds call(Call e) {
    expr(e.site());
    Kinds callee = expr(e.callee());
    List<Kinds> arguments = all(e.arguments());
    if (!facts.isReachable()) {
      return Kinds.NONE;
    }
    Kinds result = Kinds.NONE;
    for (Lambda f :
        lambdasIn(callee).filter(each -> each.parameters().size() == arguments.size())) {
      result = result.or(enter(f.caller(), arguments));
    }
    return settled(FunctionFlow.mayBeAny(callee) ? result.or(heap.opaque(e, arguments)) : result);
  }

  private Kinds evaluate(Object key) {
    if (key.equals(HeapFlow.ESCAPED)) {
      Kinds escaped = results.get(key);
      return lambdasIn(escaped).map(this::enterUnseen).fold(heap.expose(escaped), Kinds::or);
    }
    Defined defined = key instanceof Name name ? procedures.get(name) : null;
    if (defined == null) {
      return Kinds.NONE;
    }
    Facts here = facts;
    facts = defined.facts();
    Kinds result = expr(defined.body());
    facts = here;
    return result;
  }

  @Override
  public Kinds lambda(Lambda e) {
    widen(e.caller(), Kinds.of(Type.SITE));
    define(e.caller(), e.parameters(), e.body());
    Kinds value = functions.of(e);
    if (FunctionFlow.mayBeAny(value)) {
      heap.escape(enterUnseen(e));
    }
    return settled(value);
  }

  private Kinds enterUnseen(Lambda e) {
    return enter(e.caller(), e.parameters().map(unused -> Kinds.UNKNOWN));
  }

  @Override
  public Kinds bool(Bool e) {
    return Kinds.of(e.value());
  }
}
