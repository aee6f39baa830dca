package dev.lamina.passes.source.identity.internal;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.ResolvedFold;
import dev.lamina.passes.source.flow.internal.Flow;
import dev.lamina.passes.source.flow.internal.Flow.Part;
import dev.lamina.passes.source.flow.internal.Transfers;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that may be compared with themselves: those that can reach both operands of
 * one {@code identical}. Folding an expression gives the flows that its value may come from. The
 * library is analysed afresh at each mention, or all lists would meet inside {@code pair}.
 */
public final class ComparedFunctions extends ResolvedFold<List<Flow>> {
  /** The variables of the user's code, or those of one use of the library. */
  private record Variables(java.util.Map<Name, Flow> flows, boolean areLibrarys) {
    Variables(boolean areLibrarys) {
      this(new java.util.HashMap<>(), areLibrarys);
    }

    Flow of(Name name) {
      return flows.computeIfAbsent(name, unused -> new Flow());
    }
  }

  private record Answer(WeakReference<Program> program, Set<Integer> ids) {}

  /** Three passes in a row ask, and mostly about the very same program. */
  private static volatile @Nullable Answer latest;

  private final Variables users = new Variables(false);
  private final Down<Variables> variables = new Down<>(users);
  private final Down<Flow> result = new Down<>(new Flow());
  private final java.util.List<Tuple2<Flow, Origin>> functions = new ArrayList<>();
  private final java.util.List<List<Flow>> comparisons = new ArrayList<>();
  private final Map<Name, DirectFunction> library;
  private final Set<Name> topLevel;

  /** Constants such as {@code undefined}, which would otherwise join all that they touch. */
  private final Set<Name> scalars;

  private ComparedFunctions(Program p) {
    super(List.empty(), List::prependAll);
    List<Stmt> statements = p.modules().flatMap(SourceModule::body);
    library =
        statements
            .filter(DirectFunction.class::isInstance)
            .map(DirectFunction.class::cast)
            .filter(f -> f.origin().blame() != Origin.Blame.SELF)
            .toMap(DirectFunction::name, f -> f);
    topLevel = statements.flatMap(Stmt::declared).toSet();
    scalars = p.descendants(Const.class).filter(s -> isScalar(s.value())).map(Const::name).toSet();
  }

  /** Those of them that may be evaluated more than once. */
  public static Set<Integer> repeatable(Program p) {
    Set<Integer> all = of(p);
    return all.isEmpty()
        ? all
        : all.intersect(Stamps.repeatable(p, Origin.class).map(Origin::id).toSet());
  }

  /** The ids of their origins. */
  public static Set<Integer> of(Program p) {
    Answer answer = latest;
    if (answer == null || !answer.program().refersTo(p)) {
      answer = new Answer(new WeakReference<>(p), find(p));
      latest = answer;
    }
    return answer.ids();
  }

  private static Set<Integer> find(Program p) {
    if (!p.descendants(Apply.class).exists(e -> e.primitive() == Primitive.IDENTICAL)) {
      return HashSet.empty();
    }
    ComparedFunctions analysis = new ComparedFunctions(p);
    analysis.program(p);
    Map<Flow, Set<Integer>> origins =
        List.ofAll(analysis.functions)
            .groupBy(each -> each._1().root())
            .mapValues(all -> all.map(each -> each._2().id()).toSet());
    return List.ofAll(analysis.comparisons)
        .map(operands -> operands.map(Flow::root))
        .distinct()
        .flatMap(
            operands ->
                operands
                    .map(each -> origins.getOrElse(each, HashSet.empty()))
                    .reduce(Set::intersect))
        .toSet();
  }

  @Override
  public List<Flow> constStmt(Const s) {
    named(s.name()).merge(flow(s.value()));
    return List.empty();
  }

  @Override
  public List<Flow> functionDeclaration(FunctionDeclaration s) {
    function(named(s.name()), s.origin(), listOf(s.parameters()), s.body());
    return List.empty();
  }

  @Override
  public List<Flow> directFunction(DirectFunction s) {
    return library.containsKey(s.name()) ? List.empty() : direct(s);
  }

  @Override
  public List<Flow> returnStmt(Return s) {
    expr(s.value()).forEach(result.get()::merge);
    return List.empty();
  }

  @Override
  public List<Flow> lambda(Lambda e) {
    return function(new Flow(), e.origin(), listOf(e.parameters()), e.body());
  }

  @Override
  public List<Flow> variable(Variable e) {
    return scalars.contains(e.name()) ? List.empty() : List.of(named(e.name()));
  }

  @Override
  public List<Flow> overloads(Overloads e) {
    Variables use = variables.get().areLibrarys() ? variables.get() : new Variables(true);
    return e.candidates()
        .map(name -> library.get(name).map(f -> instance(f, use)).getOrElse(() -> named(name)));
  }

  @Override
  public List<Flow> call(Call e) {
    Flow callee = flow(e.callee());
    callee.part(Part.ARGUMENTS).startWith(e.arguments().map(this::flow));
    return List.of(callee.part(Part.RESULT));
  }

  @Override
  public List<Flow> apply(Apply e) {
    List<Flow> operands = e.operands().map(this::flow);
    if (e.primitive() == Primitive.IDENTICAL) {
      comparisons.add(operands);
    }
    Flow value = Transfers.of(e.primitive(), operands);
    // A variadic function has the origin of the function that it wraps.
    return List.of(
        e.primitive() == Primitive.VARIADIC ? value.merge(operands.last()).collapse() : value);
  }

  @Override
  public List<Flow> operate(Operate e) {
    return List.of(Transfers.of(e.operation(), e.operands().map(this::flow)));
  }

  @Override
  public List<Flow> arrayLiteral(ArrayLiteral e) {
    return List.of(Transfers.array(e.items().map(this::flow)));
  }

  @Override
  public List<Flow> elementOf(ElementOf e) {
    return List.of(Transfers.of(Operation.ELEMENT, List.of(e.array(), e.index()).map(this::flow)));
  }

  @Override
  public List<Flow> assignElement(AssignElement e) {
    List<Flow> operands = List.of(e.array(), e.index(), e.value()).map(this::flow);
    Transfers.of(Operation.SET_ELEMENT, operands);
    return operands.takeRight(1);
  }

  @Override
  public List<Flow> joinPoint(JoinPoint s) {
    named(s.label()).merge(listOf(s.results()));
    return stmt(s.body());
  }

  @Override
  public List<Flow> loopHeader(LoopHeader s) {
    named(s.label()).merge(listOf(s.parameters())).startWith(s.values().map(this::flow));
    return stmt(s.body());
  }

  @Override
  public List<Flow> jumpTo(JumpTo s) {
    named(s.label()).startWith(s.values().map(this::flow));
    return List.empty();
  }

  /** Only a stamp gives a function. The host cannot. */
  @Override
  public List<Flow> foreign(Foreign e) {
    return super.foreign(e).filter(unused -> e.function().equals(HostFunction.STAMP));
  }

  @Override
  public List<Flow> binary(Binary e) {
    super.binary(e);
    return List.empty();
  }

  @Override
  public List<Flow> ifExpr(If e) {
    expr(e.test());
    return expr(e.otherwise()).prependAll(expr(e.then()));
  }

  private Flow instance(DirectFunction f, Variables use) {
    if (!use.flows().containsKey(f.name())) {
      variables.with(use, () -> direct(f));
    }
    return use.of(f.name());
  }

  private List<Flow> direct(DirectFunction f) {
    List<Name> parameters = f.parameters().map(Parameter::name);
    Flow arguments = f.variadic() ? named(parameters.head()) : listOf(parameters);
    return function(named(f.name()), f.origin(), arguments, f.body());
  }

  private List<Flow> function(Flow function, Origin origin, Flow arguments, Stmt body) {
    functions.add(Tuple.of(function, origin));
    function.part(Part.ARGUMENTS).merge(arguments);
    result.with(function.part(Part.RESULT), () -> stmt(body));
    return List.of(function);
  }

  private Flow listOf(List<Name> parameters) {
    return new Flow().startWith(parameters.map(this::named));
  }

  private Flow named(Name name) {
    return (topLevel.contains(name) && !library.containsKey(name) ? users : variables.get())
        .of(name);
  }

  private Flow flow(Expr e) {
    return expr(e).reduceOption(Flow::merge).getOrElse(Flow::new);
  }

  private static boolean isScalar(Expr e) {
    return e instanceof Binary || Transfers.isScalar(e.evidentType());
  }
}
