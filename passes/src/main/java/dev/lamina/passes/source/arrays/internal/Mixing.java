package dev.lamina.passes.source.arrays.internal;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.CheckedFold;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.flow.internal.Flow;
import dev.lamina.passes.source.flow.internal.Flow.Part;
import dev.lamina.passes.source.flow.internal.Transfers;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;

/**
 * Finds whether a program may use a pair as an array, or an array as a pair. Folding an expression
 * gives the flows that its value may come from. The library is analysed afresh at each call from
 * the user's code, or all lists would meet inside {@code pair}.
 */
public final class Mixing extends CheckedFold<List<Flow>> {
  private enum Role {
    MADE_AS_PAIR,
    MADE_AS_ARRAY,
    USED_AS_PAIR,
    USED_AS_ARRAY
  }

  private final java.util.List<Tuple2<Role, Flow>> roles = new ArrayList<>();
  private final java.util.Map<Name, Flow> users = new java.util.HashMap<>();
  private final Down<Option<java.util.Map<Name, Flow>>> instance = new Down<>(Option.none());
  private final java.util.Map<Name, Procedure> library = new java.util.HashMap<>();

  /** Constants such as {@code undefined}, which would otherwise join all that they touch. */
  private final java.util.Set<Name> scalars = new java.util.HashSet<>();

  /** The variables that a test has just shown to be no pairs, as in the library's {@code equal}. */
  private final Down<List<Expr>> noPairs = new Down<>(List.empty());

  private Mixing() {
    super(List.empty(), List::prependAll);
  }

  public static boolean mayOccurIn(Program p) {
    if (p.descendants(Operate.class).isEmpty() && p.descendants(ArrayLiteral.class).isEmpty()) {
      return false;
    }
    Mixing analysis = new Mixing();
    analysis.program(p);
    return analysis.meet(Role.MADE_AS_PAIR, Role.USED_AS_ARRAY)
        || analysis.meet(Role.MADE_AS_ARRAY, Role.USED_AS_PAIR);
  }

  private boolean meet(Role made, Role used) {
    return !Collections.disjoint(classesOf(made), classesOf(used));
  }

  private java.util.Set<Flow> classesOf(Role role) {
    return List.ofAll(roles)
        .filter(each -> each._1() == role)
        .map(each -> each._2().root())
        .toJavaSet();
  }

  @Override
  public List<Flow> apply(Apply e) {
    List<Flow> operands = e.operands().map(this::flow);
    Flow value = Transfers.of(e.primitive(), operands);
    switch (e.primitive()) {
      case PAIR, OPEN_PAIR -> note(Role.MADE_AS_PAIR, value);
      case IS_PAIR, HEAD, TAIL, SET_TAIL -> note(Role.USED_AS_PAIR, operands.head());
      case VARIADIC -> {
        value.part(Part.ARGUMENTS).item();
        note(Role.MADE_AS_PAIR, value.part(Part.ARGUMENTS));
      }
      default -> {}
    }
    return List.of(value);
  }

  @Override
  public List<Flow> operate(Operate e) {
    List<Flow> operands = e.operands().map(this::flow);
    Flow value = Transfers.of(e.operation(), operands);
    switch (e.operation()) {
      case ARRAY_OF_LIST -> note(Role.MADE_AS_ARRAY, value);
      case REPLACE_HEAD, REPLACE_TAIL -> note(Role.USED_AS_PAIR, operands.head());
      case IS_ARRAY -> {
        if (!noPairs.get().contains(e.operands().head())) {
          note(Role.USED_AS_ARRAY, operands.head());
        }
      }
      case ARRAY_LENGTH, ELEMENT, SET_ELEMENT, ELEMENT_WITHIN, SET_ELEMENT_WITHIN ->
          note(Role.USED_AS_ARRAY, operands.head());
      case APPEND_ALL -> operands.forEach(each -> note(Role.USED_AS_ARRAY, each));
      default -> {}
    }
    return List.of(value);
  }

  /** An array never shrinks, so one that starts with three elements is never a pair. */
  @Override
  public List<Flow> arrayLiteral(ArrayLiteral e) {
    Flow value = Transfers.array(e.items().map(this::flow));
    return List.of(e.items().size() <= 2 ? note(Role.MADE_AS_ARRAY, value) : value);
  }

  @Override
  public List<Flow> check(Check e) {
    Flow value = flow(e.value());
    return Transfers.isScalar(e.type())
        ? List.empty()
        : List.of(e.type() == Type.PAIR ? note(Role.USED_AS_PAIR, value) : value);
  }

  @Override
  public List<Flow> let(Let e) {
    List<Flow> value = expr(e.value());
    if (Transfers.isScalar(e.value().evidentType())) {
      scalars.add(e.name());
    }
    value.foldLeft(bind(e.name()), Flow::merge);
    return expr(e.body());
  }

  @Override
  public List<Flow> variable(Variable e) {
    return scalars.contains(e.name()) ? List.empty() : List.of(named(e.name()));
  }

  @Override
  public List<Flow> procedures(Procedures e) {
    var split = e.procedures().partition(p -> p.origin().blame() == Origin.Blame.SELF);
    split._2().forEach(p -> library.put(p.name(), p));
    split._1().forEach(p -> function(named(p.name()), p.parameters(), p.body()));
    return expr(e.body());
  }

  @Override
  public List<Flow> lambda(Lambda e) {
    return List.of(function(new Flow(), e.parameters(), e.body()));
  }

  @Override
  public List<Flow> call(Call e) {
    return enter(flow(e.callee()), e.arguments());
  }

  @Override
  public List<Flow> invoke(Invoke e) {
    Procedure p = library.get(e.procedure());
    return enter(p == null ? named(e.procedure()) : instanceOf(p), e.arguments());
  }

  @Override
  public List<Flow> putResult(PutResult e) {
    named(e.register()).merge(flow(e.value()));
    return List.empty();
  }

  @Override
  public List<Flow> takeResult(TakeResult e) {
    return List.of(named(e.register()));
  }

  @Override
  public List<Flow> ifExpr(If e) {
    expr(e.test());
    List<Expr> refuted =
        e.test() instanceof Apply test && test.primitive() == Primitive.IS_PAIR
            ? test.operands()
            : List.empty();
    return noPairs
        .with(
            noPairs.get().prependAll(refuted.filter(Variable.class::isInstance)),
            () -> expr(e.otherwise()))
        .prependAll(expr(e.then()));
  }

  @Override
  public List<Flow> sequence(Sequence e) {
    expr(e.first());
    return expr(e.rest());
  }

  @Override
  public List<Flow> fail(Fail e) {
    expr(e.culprit());
    return List.empty();
  }

  /** Only a stamp gives back what it is given. */
  @Override
  public List<Flow> foreign(Foreign e) {
    return super.foreign(e).filter(unused -> e.function().equals(HostFunction.STAMP));
  }

  private Flow instanceOf(Procedure p) {
    java.util.Map<Name, Flow> use = instance.get().getOrElse(java.util.HashMap::new);
    Flow known = use.get(p.name());
    return known != null
        ? known
        : instance.with(Option.some(use), () -> function(bind(p.name()), p.parameters(), p.body()));
  }

  private Flow function(Flow function, List<Name> parameters, Expr body) {
    function.part(Part.ARGUMENTS).startWith(parameters.map(this::bind));
    function.part(Part.RESULT).merge(flow(body));
    return function;
  }

  private List<Flow> enter(Flow callee, List<Expr> arguments) {
    callee.part(Part.ARGUMENTS).startWith(arguments.map(this::flow));
    return List.of(callee.part(Part.RESULT));
  }

  private Flow bind(Name name) {
    return instance.get().getOrElse(users).computeIfAbsent(name, unused -> new Flow());
  }

  private Flow named(Name name) {
    return instance
        .get()
        .flatMap(use -> Option.of(use.get(name)))
        .getOrElse(() -> users.computeIfAbsent(name, unused -> new Flow()));
  }

  private Flow flow(Expr e) {
    return expr(e).reduceOption(Flow::merge).getOrElse(Flow::new);
  }

  private Flow note(Role role, Flow flow) {
    roles.add(Tuple.of(role, flow));
    return flow;
  }
}
