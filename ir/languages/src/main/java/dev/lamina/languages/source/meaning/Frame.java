package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.languages.source.SurfaceGrammar.Expr;
import dev.lamina.languages.source.SurfaceGrammar.Stmt;
import dev.lamina.languages.source.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a production is evaluated: the variables in scope, and who is blamed for an error. */
public final class Frame {
  /**
   * A call in tail position. Whoever needs its value makes it, so that tail calls take no stack.
   */
  private record Pending(Supplier<Object> call) {}

  private static final class Variable {
    @Nullable Object value;
    int epoch;
  }

  final Machine machine;
  private final Map<Name, Variable> variables;
  private final Blame blame;
  private final @Nullable Site caller;

  private Frame(
      Machine machine, Map<Name, Variable> variables, Blame blame, @Nullable Site caller) {
    this.machine = machine;
    this.variables = variables;
    this.blame = blame;
    this.caller = caller;
  }

  /** Runs a whole program, and gives its value as text. */
  public static String run(Execution execution, Function<Frame, Object> program) {
    return run(new Machine(execution, Identity.BY_ORIGIN), program);
  }

  /** The same, where each evaluation of a lambda or a declaration makes a new function. */
  public static String runAsWritten(Execution execution, Function<Frame, Object> program) {
    return run(new Machine(execution, Identity.BY_EVALUATION), program);
  }

  private static String run(Machine machine, Function<Frame, Object> program) {
    Frame empty = new Frame(machine, HashMap.empty(), Blame.SELF, null);
    return machine.host.stringify(empty.force(program, program.apply(empty)));
  }

  // Evaluating

  /** Evaluates {@code e} in tail position. The result may be handed on, but not looked at. */
  public Object tail(Expr e) {
    machine.execution.step(e);
    machine.live.evaluating(this, e);
    return e.eval(this);
  }

  public Object value(Expr e) {
    machine.live.await(this, e);
    return machine.live.resume(force(e, tail(e)));
  }

  /** From left to right. */
  public List<Object> values(List<Expr> all) {
    return all.map(this::value);
  }

  /** Evaluates the condition of the production {@code rule}, and checks that it is a boolean. */
  public boolean holds(Object rule, Expr condition) {
    return (Boolean) check(site(rule), Type.BOOLEAN, value(condition), Faults.CONDITION);
  }

  public Completion run(Stmt s) {
    machine.execution.step(s);
    machine.live.stopCounting();
    return s.run(this);
  }

  private Object force(Object rule, Object result) {
    return result instanceof Pending first
        ? machine.execution.awaiting(rule, () -> finish(first))
        : result;
  }

  private Object finish(Pending first) {
    Object result = first.call().get();
    while (result instanceof Pending next) {
      machine.execution.tailCall();
      result = next.call().get();
    }
    return result;
  }

  // Variables

  /** A frame where {@code names} are in scope, but have no value yet. */
  public Frame declare(List<Name> names) {
    return new Frame(
        machine,
        names.foldLeft(variables, (all, name) -> all.put(name, new Variable())),
        blame,
        caller);
  }

  public void initialize(Name name, Object value) {
    Variable variable = variable(name);
    variable.value = value;
    variable.epoch = machine.epoch;
  }

  public Frame bind(Name name, Object value) {
    return bind(List.of(name), List.of(value));
  }

  public Frame bind(List<Name> names, List<Object> values) {
    if (names.size() != values.size()) {
      throw stuck(values.size() + " values are given for " + names.mkString("[", " ", "]"));
    }
    Frame inner = declare(names);
    names.zip(values).forEach(each -> inner.initialize(each._1(), each._2()));
    return inner;
  }

  /** Binds values that must fit their representations. */
  public Frame bindLocals(List<Local> locals, List<Object> values) {
    locals.zipWith(values, (local, value) -> assume(local.representation().type(), value));
    return bind(locals.map(Local::name), values);
  }

  /** A frame where {@code local} is the variable that {@code other} calls {@code name}. */
  public Frame share(Name local, Frame other, Name name) {
    return bind(local, Overloaded.joined(peek(local), other.read(this, name)));
  }

  /** The value of a variable, for the production {@code reader}. */
  public Object read(Object reader, Name name) {
    Variable variable = variable(name);
    if (variable.value == null) {
      throw fail(site(reader), Faults.earlyRead(name), Values.Constant.UNDEFINED);
    }
    if (variable.epoch != machine.epoch && Values.isOnHeap(variable.value)) {
      throw stuck(name + " is read after a collection in which it was no root");
    }
    return variable.value;
  }

  /** Gives a variable a new value, for the production {@code writer}, and gives that value. */
  public Object assign(Object writer, Name name, Object value) {
    read(writer, name);
    initialize(name, value);
    return value;
  }

  /** The value of a name, if it is in scope and has one. */
  public Option<Object> peek(Name name) {
    return variables.get(name).flatMap(variable -> Option.of(variable.value));
  }

  boolean hasInScope(Name name) {
    return variables.containsKey(name);
  }

  private Variable variable(Name name) {
    Variable variable = variables.getOrElse(name, null);
    if (variable == null) {
      throw stuck(name + " is not in scope");
    }
    return variable;
  }

  public void define(Name global, Object value) {
    machine.globals.put(global, value);
  }

  public Object global(Name name) {
    return Option.of(machine.globals.get(name))
        .getOrElseThrow(() -> stuck("the global " + name + " has no value yet"));
  }

  public void put(Name register, Object value) {
    machine.registers.put(register, value);
  }

  public Object take(Name register) {
    return Option.of(machine.registers.remove(register))
        .getOrElseThrow(() -> stuck("the register " + register + " is empty"));
  }

  // Functions

  /** A function that closes over this frame. {@code body} runs where the parameters are bound. */
  public FunctionValue function(
      Origin origin, List<Name> parameters, BiFunction<Frame, Site, Object> body) {
    List<Object> retained = machine.live.retainedBy(this);
    return new FunctionValue() {
      @Override
      public List<Object> retained() {
        return retained;
      }

      @Override
      public Origin origin() {
        return origin;
      }

      @Override
      public int arity() {
        return parameters.size();
      }

      @Override
      public Object call(Frame from, Site site, List<Object> arguments) {
        if (arguments.size() != parameters.size()) {
          throw fail(
              site,
              Faults.wrongCount(origin, parameters.size(), arguments.size()),
              Values.Constant.UNDEFINED);
        }
        boolean entersLibrary = origin.blame() == Blame.LIBRARY && from.blame != Blame.LIBRARY;
        Frame inner =
            new Frame(
                machine,
                variables,
                origin.blame(),
                entersLibrary ? site.within(origin.name()) : site);
        return later(() -> body.apply(inner.bind(parameters, arguments), site));
      }
    };
  }

  /** Calls what must be a function. */
  public Object call(Site site, Object callee, List<Object> arguments) {
    return ((FunctionValue) assume(Type.FUNCTION, callee)).call(this, site, arguments);
  }

  /** A result that is worked out only once the Java stack has unwound. */
  public static Object later(Supplier<Object> call) {
    return new Pending(call);
  }

  /** This frame as the inside of a function that only hands a call on. */
  Frame relaying() {
    return new Frame(machine, variables, Blame.CALLER, caller);
  }

  public Object callHost(Site site, HostFunction function, List<Object> arguments) {
    List<Object> fitting = function.parameters().zipWith(arguments, this::assume);
    if (function.equals(HostFunction.STAMP)) {
      return Identity.stamp((FunctionValue) assume(Type.FUNCTION, fitting.head()));
    }
    for (RecordOperation intrinsic : RecordOperation.of(function)) {
      return FunctionRecord.apply(this, intrinsic, fitting);
    }
    return machine.host.call(
        machine.execution, site.position().toString(), site.library(), function, fitting);
  }

  // The collector

  /**
   * Runs {@code step}, during which a collection updates {@code roots} and no other variable here.
   */
  public Object keeping(List<Name> roots, Supplier<Object> step) {
    roots.forEach(root -> read(this, root));
    Object result = step.get();
    roots.forEach(root -> variable(root).epoch = machine.epoch);
    return result;
  }

  /** Stands for a garbage collection, which moves every object. */
  public Object collect() {
    return ++machine.epoch;
  }

  // Errors

  /** Where an error in the production {@code rule} is reported, if it is given no site. */
  public Site site(Object rule) {
    return blame == Blame.SELF || caller == null ? here(rule) : caller;
  }

  public Site here(Object rule) {
    return new Site(machine.execution.positionOf(rule), "");
  }

  /** Evaluates a production's explicit site. */
  public Site siteFrom(Expr site) {
    return (Site) assume(Type.SITE, value(site));
  }

  /** Gives {@code value} if it has the type, and else ends the program with an error. */
  public Object check(Site site, Type type, Object value, String role) {
    if (!type.includes(Values.typeOf(value))) {
      throw fail(site, Faults.mismatch(type, role), value);
    }
    return value;
  }

  /** Gives {@code value} if it has the type. If not, the program means nothing. */
  public Object assume(Type type, Object value) {
    if (!type.includes(Values.typeOf(value))) {
      throw stuck(Values.typeOf(value).phrase() + " is used, unchecked, as " + type.phrase());
    }
    return value;
  }

  public RuntimeException fail(Site site, String message, Object culprit) {
    return machine.host.failure(
        machine.execution, site.position().toString(), site.library(), message, culprit);
  }

  public RuntimeException stuck(String reason) {
    return machine.execution.stuck(reason);
  }
}
