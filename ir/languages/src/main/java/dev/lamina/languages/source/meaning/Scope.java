package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Name;
import dev.lamina.ir.Verification;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.SurfaceGrammar.Expr;
import dev.lamina.languages.source.SurfaceGrammar.Stmt;
import dev.lamina.languages.source.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.function.Supplier;

/** Where a production is verified: what is in scope, and whether it is in tail position. */
public final class Scope {
  /** What a name can stand for. */
  public enum Kind {
    VARIABLE,
    DIRECT_FUNCTION,
    PROCEDURE,
    CODE,
    GLOBAL
  }

  /** A variable's type; or the result and parameters of a procedure, or what code captures. */
  public record Binding(Kind kind, Type type, List<Type> takes, int depth) {}

  /** What all the scopes of one program share. It follows the order of evaluation. */
  private static final class Shared {
    final Verification verification;
    final Discipline discipline;
    final java.util.Map<Name, Binding> globals = new java.util.HashMap<>();

    /** The variables whose names nothing else may have, and whether functions may capture each. */
    final java.util.Map<Name, Boolean> boundOnce = new java.util.HashMap<>();

    Set<Name> bound = HashSet.empty();
    Object current;
    boolean hasRoom;

    Shared(Verification verification, Discipline discipline, Object program) {
      this.verification = verification;
      this.discipline = discipline;
      this.current = program;
    }
  }

  private static final int TOP_LEVEL = 1;

  /** What a variable takes if it may be assigned. */
  private static final List<Type> ASSIGNABLE = List.of(Type.ANY);

  private final Shared shared;
  private final Map<Name, Binding> bindings;
  private final int depth;

  /** The depth of the innermost function's parameters, or 0 outside any function. */
  private final int functionDepth;

  private final boolean isTail;

  private Scope(
      Shared shared, Map<Name, Binding> bindings, int depth, int functionDepth, boolean isTail) {
    this.shared = shared;
    this.bindings = bindings;
    this.depth = depth;
    this.functionDepth = functionDepth;
    this.isTail = isTail;
  }

  /** The empty scope around {@code program}. */
  public static Scope of(Verification verification, Discipline discipline, Object program) {
    return new Scope(new Shared(verification, discipline, program), HashMap.empty(), 0, 0, false);
  }

  /** Reports {@code problem} at the production in hand, unless {@code holds}. */
  public void require(boolean holds, Supplier<String> problem) {
    if (!holds) {
      shared.verification.report(shared.current, problem.get());
    }
  }

  // Parts

  /** Verifies a part whose value is the value of the production in hand. */
  public Type tail(Expr e) {
    return visiting(e, () -> e.check(this));
  }

  /** Verifies a part whose value is used. */
  public Type value(Expr e) {
    return notTail().tail(e);
  }

  public void expect(Type wanted, Expr e) {
    fit(wanted, value(e));
  }

  public void expect(List<Type> wanted, List<Expr> all) {
    require(
        wanted.size() == all.size(),
        () -> "there are " + all.size() + " operands here, but there should be " + wanted.size());
    all.zipWith(wanted.padTo(all.size(), Type.ANY), (e, type) -> fit(type, value(e)));
  }

  public void expectAny(List<Expr> all) {
    all.forEach(e -> expect(Type.ANY, e));
  }

  /**
   * Until representations are exact, any value may go anywhere; only a site is never a Source
   * value.
   */
  public Type fit(Type wanted, Type given) {
    boolean fits =
        shared.discipline.includes(Discipline.EXACT_REPRESENTATIONS)
            ? Representation.of(wanted) == Representation.of(given)
            : wanted == Type.ANY
                || given == Type.ANY
                || (wanted == Type.SITE) == (given == Type.SITE);
    require(
        fits || given == Type.NOTHING,
        () -> "this wants " + spell(wanted) + ", but gets " + spell(given));
    return wanted;
  }

  /** Verifies two parts of which one runs, and gives the type of either's value. */
  public Type either(Expr then, Expr otherwise) {
    boolean hadRoom = shared.hasRoom;
    Type first = tail(then);
    boolean firstHasRoom = shared.hasRoom || first == Type.NOTHING;
    shared.hasRoom = hadRoom;
    Type second = tail(otherwise);
    shared.hasRoom = firstHasRoom && (shared.hasRoom || second == Type.NOTHING);
    if (first == Type.NOTHING || second == Type.NOTHING) {
      return first == Type.NOTHING ? second : first;
    }
    return fit(first, second) == second ? first : Type.ANY;
  }

  /** Verifies a statement that others follow. */
  public void before(Stmt s) {
    notTail().last(s);
  }

  /** Verifies a statement that ends the production in hand. */
  public void last(Stmt s) {
    visiting(
        s,
        () -> {
          s.check(this);
          return Type.ANY;
        });
  }

  /** Reports problems inside {@code check} at {@code production}. */
  public Type visiting(Object production, Supplier<Type> check) {
    Object outer = shared.current;
    shared.current = production;
    Type type = check.get();
    shared.current = outer;
    return type;
  }

  // Names

  /** The scope of a new block. */
  public Scope nested() {
    return new Scope(shared, bindings, depth + 1, functionDepth, isTail);
  }

  public Scope bind(Name name, Type type) {
    return bind(name, Kind.VARIABLE, type, List.empty());
  }

  public Scope bind(Name name, Kind kind, Type type, List<Type> takes) {
    boolean clashes =
        shared.discipline.includes(Discipline.DISTINCT_NAMES)
            ? shared.bound.contains(name)
            : bindings
                .get(name)
                .exists(
                    other ->
                        other.depth() == depth
                            && (kind != Kind.DIRECT_FUNCTION || other.kind() != kind));
    require(!clashes && !isBoundOnce(name), () -> name + " is bound twice");
    shared.bound = shared.bound.add(name);
    Binding binding = new Binding(kind, type, takes, depth);
    if (kind == Kind.GLOBAL) {
      require(!isInFunction(), () -> "the global " + name + " is defined inside a function");
      shared.globals.put(name, binding);
    }
    return new Scope(shared, bindings.put(name, binding), depth, functionDepth, isTail);
  }

  /** The kind of {@code name}, if it is in scope. */
  public Option<Kind> kindOf(Name name) {
    return bindings.get(name).map(Binding::kind);
  }

  /** What {@code name} stands for, which must be of this kind. */
  public Option<Binding> lookUp(Name name, Kind kind) {
    Option<Binding> found = bindings.get(name).orElse(() -> Option.of(shared.globals.get(name)));
    require(found.isDefined(), () -> name + " is not in scope");
    require(
        found.forAll(binding -> binding.kind() == kind),
        () -> name + " is a " + spell(found.get().kind()) + ", but is used as a " + spell(kind));
    require(
        shared.boundOnce.getOrDefault(name, true) || found.forAll(this::isOfThisFunction),
        () -> name + " is captured, but is not marked so");
    return found.filter(binding -> binding.kind() == kind);
  }

  public Type typeOf(Name name, Kind kind) {
    return lookUp(name, kind).map(Binding::type).getOrElse(Type.NOTHING);
  }

  /** Verifies what is handed to a procedure or to code, and gives the type of the result. */
  public Type enter(Name name, Kind kind, List<Expr> values) {
    Option<Binding> found = lookUp(name, kind);
    found.forEach(binding -> expect(binding.takes(), values));
    return found.map(Binding::type).getOrElse(Type.NOTHING);
  }

  public boolean allowsShadowing() {
    return !shared.discipline.includes(Discipline.DISTINCT_NAMES);
  }

  // Assignments and jumps

  public Scope bindAssignable(Name name) {
    return bind(name, Kind.VARIABLE, Type.ANY, ASSIGNABLE);
  }

  /** Binds an assignable variable, whose name nothing else in the program may have. */
  public Scope bindOnce(Name name, boolean mayBeCaptured) {
    require(!shared.bound.contains(name), () -> name + " is bound twice");
    Scope inner = bindAssignable(name);
    shared.boundOnce.put(name, mayBeCaptured);
    return inner;
  }

  public boolean isBoundOnce(Name name) {
    return shared.boundOnce.containsKey(name);
  }

  public boolean isAssignable(Name name) {
    return bindings.get(name).exists(binding -> binding.takes().equals(ASSIGNABLE));
  }

  public void assign(Name name, Expr value) {
    expect(Type.ANY, value);
    require(
        lookUp(name, Kind.VARIABLE).isEmpty() || isAssignable(name),
        () -> name + " is assigned, but is a constant");
  }

  /** Binds a label, to which jumps bring so many values. */
  public Scope label(Name name, int values) {
    return bind(name, Kind.CODE, Type.NOTHING, List.fill(values, Type.ANY));
  }

  public void jump(Name label, List<Expr> values) {
    boolean isInReach = bindings.get(label).exists(this::isOfThisFunction);
    require(isInReach, () -> "nothing around this in its function is a target for " + label);
    if (isInReach) {
      enter(label, Kind.CODE, values);
    }
  }

  private boolean isOfThisFunction(Binding binding) {
    return binding.depth() >= functionDepth;
  }

  // Functions

  /** Verifies a function: {@code body} gets the scope inside it, and gives what it returns. */
  public Type function(
      List<Local> parameters, Type result, java.util.function.Function<Scope, Type> body) {
    Set<Name> outerNames = shared.bound;
    boolean hadRoom = shared.hasRoom;
    boolean isClosed =
        shared.discipline.includes(Discipline.CLOSED_FUNCTIONS) && !isInFunction() && depth == 0;
    shared.bound = isClosed ? HashSet.empty() : outerNames;
    shared.hasRoom = false;
    int inner = depth + TOP_LEVEL + 1;
    Scope inside = new Scope(shared, bindings, inner, inner, true);
    fit(
        result,
        body.apply(
            parameters.foldLeft(
                inside,
                (scope, each) ->
                    scope.bind(
                        each.name(), Kind.VARIABLE, each.representation().type(), ASSIGNABLE))));
    shared.bound = isClosed ? outerNames : shared.bound;
    shared.hasRoom = hadRoom;
    return Type.FUNCTION;
  }

  public Type function(List<Name> parameters, Expr body) {
    return function(boxed(parameters), Type.ANY, inside -> inside.tail(body));
  }

  public Type function(List<Name> parameters, Stmt body) {
    return function(
        boxed(parameters),
        Type.ANY,
        inside -> {
          inside.last(body);
          return Type.ANY;
        });
  }

  public static List<Local> boxed(List<Name> names) {
    return names.map(name -> new Local(name, Representation.BOXED));
  }

  /** This scope as a direct function sees it. */
  public Scope withoutLocalVariables() {
    return new Scope(
        shared,
        bindings.filterValues(
            binding -> binding.depth() <= TOP_LEVEL || binding.kind() != Kind.VARIABLE),
        depth,
        functionDepth,
        isTail);
  }

  public boolean isInFunction() {
    return functionDepth > 0;
  }

  public boolean isTail() {
    return isTail;
  }

  /** Notes a call, after which the nursery may be full. */
  public void call(boolean isMarkedTail) {
    require(
        isMarkedTail == isTail || !shared.discipline.includes(Discipline.MARKED_TAIL_CALLS),
        () ->
            isTail
                ? "this call is in tail position, but is not marked so"
                : "this tail call is not in tail position");
    shared.hasRoom = false;
  }

  public void poll() {
    shared.hasRoom = true;
  }

  /** Notes an operation that may allocate. */
  public void allocate(boolean does) {
    require(
        !does || shared.hasRoom || !shared.discipline.includes(Discipline.POLLED_ALLOCATION),
        () -> "this allocates without a poll before it");
  }

  private Scope notTail() {
    return isTail ? new Scope(shared, bindings, depth, functionDepth, false) : this;
  }

  private String spell(Type type) {
    return shared.discipline.includes(Discipline.EXACT_REPRESENTATIONS)
        ? "the representation '" + spell(Representation.of(type)) + "'"
        : type.phrase();
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
