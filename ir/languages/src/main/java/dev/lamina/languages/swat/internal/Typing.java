package dev.lamina.languages.swat.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Verification;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatGrammar;
import dev.lamina.languages.swat.SwatGrammar.Binding;
import dev.lamina.languages.swat.SwatGrammar.Expr;
import dev.lamina.languages.swat.SwatGrammar.Function;
import dev.lamina.languages.swat.SwatGrammar.Global;
import dev.lamina.languages.swat.SwatGrammar.Unit;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.internal.ModuleChecker;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;

/** What is in scope at one place in a Swat module while it is verified. */
public final class Typing {
  private record Variable(Type type, boolean isMutable) {}

  private record Callee(List<ValueType> parameters, Type result) {}

  private record Label(Type type, boolean isLoop) {}

  private final Verification verification;

  /** The names of the module, and those that the function in hand has bound so far. */
  private final java.util.Set<Name> taken;

  private final java.util.Map<Name, Callee> functions;
  private final java.util.Map<Name, Variable> variables;
  private final Map<Name, Label> labels;
  private final ArrayList<Name> locals;

  public Typing(Verification verification) {
    this.verification = verification;
    this.taken = new java.util.HashSet<>();
    this.functions = new java.util.HashMap<>();
    this.variables = new java.util.HashMap<>();
    this.labels = HashMap.empty();
    this.locals = new ArrayList<>();
  }

  private Typing(Typing outer, Map<Name, Label> labels) {
    this.verification = outer.verification;
    this.taken = outer.taken;
    this.functions = outer.functions;
    this.variables = outer.variables;
    this.labels = labels;
    this.locals = outer.locals;
  }

  public void unit(Unit unit) {
    unit.importedGlobals()
        .forEach(
            each -> declare(each, each.name(), new Variable(Type.of(each.type()), each.mutable())));
    unit.globals().forEach(each -> global(each, unit));
    unit.importedFunctions()
        .forEach(each -> declare(each, each.name(), new Callee(each.parameters(), each.result())));
    unit.functions()
        .forEach(
            each ->
                declare(
                    each,
                    each.name(),
                    new Callee(each.parameters().map(Slot::type), each.result())));
    unit.functions().forEach(this::function);
    outsideNames(unit);
  }

  /** The host sees just the text of an imported or exported name. */
  private void outsideNames(Unit unit) {
    ModuleChecker module = new ModuleChecker(verification);
    unit.importedGlobals().forEach(each -> module.outsideName(each, each.name().text()));
    unit.importedFunctions().forEach(each -> module.outsideName(each, each.name().text()));
    unit.globals()
        .filter(Global::exported)
        .forEach(each -> module.exportName(each, each.name().text()));
    unit.functions()
        .filter(Function::exported)
        .forEach(each -> module.exportName(each, each.name().text()));
  }

  private void global(Global global, Unit unit) {
    Expr initial = global.initial();
    boolean isLiteral =
        initial instanceof SwatGrammar.I32
            || initial instanceof SwatGrammar.I64
            || initial instanceof SwatGrammar.F32
            || initial instanceof SwatGrammar.F64;
    boolean isImportedConstant =
        initial instanceof SwatGrammar.Use use
            && unit.importedGlobals().exists(it -> it.name().equals(use.name()) && !it.mutable());
    require(
        initial,
        isLiteral || isImportedConstant,
        "a global starts with a literal or an imported constant");
    declare(
        global,
        global.name(),
        new Variable(expect(initial, Type.of(global.type())), global.mutable()));
  }

  private void function(Function function) {
    function.parameters().forEach(each -> bind(function, each.name(), Type.of(each.type())));
    expect(function.body(), function.result());
    locals.forEach(taken::remove);
    locals.forEach(variables::remove);
    locals.clear();
  }

  private void declare(Object rule, Name name, Variable variable) {
    require(rule, taken.add(name), name + " is bound twice");
    variables.put(name, variable);
  }

  private void declare(Object rule, Name name, Callee callee) {
    require(rule, taken.add(name), name + " is bound twice");
    functions.put(name, callee);
  }

  private void bind(Object rule, Name name, Type type) {
    declare(rule, name, new Variable(type, /* isMutable= */ true));
    locals.add(name);
  }

  public void require(Object rule, boolean holds, String problem) {
    if (!holds) {
      verification.report(rule, problem);
    }
  }

  /** Gives {@code type}, which {@code e} must have. */
  public Type expect(Expr e, Type type) {
    Type actual = e.check(this);
    require(e, actual == type, "expected " + type + ", but this gives " + actual);
    return type;
  }

  /** The type of {@code e}, which must not be void. */
  public Type number(Expr e) {
    Type type = e.check(this);
    require(e, type != Type.VOID, "expected a number, but this is void");
    return type;
  }

  public void distinct(Expr rule, List<? extends Number> values) {
    require(rule, values.toSet().size() == values.size(), "a value occurs twice");
  }

  public Type variable(Expr rule, Name name) {
    Option<Variable> variable = Option.of(variables.get(name));
    require(rule, variable.isDefined(), "no variable " + name + " is in scope");
    return variable.map(Variable::type).getOrElse(Type.I32);
  }

  public Type mutableVariable(Expr rule, Name name) {
    require(
        rule, Option.of(variables.get(name)).forAll(Variable::isMutable), name + " is a constant");
    return variable(rule, name);
  }

  public Type binding(List<Binding> bindings, Expr body) {
    for (Binding each : bindings) {
      require(each, expect(each.value(), each.type()) != Type.VOID, "a variable cannot be void");
    }
    bindings.forEach(each -> bind(each, each.name(), each.type()));
    Type type = body.check(this);
    bindings.forEach(each -> variables.remove(each.name()));
    return type;
  }

  public Typing inside(Name label, Type type, boolean isLoop) {
    return new Typing(this, labels.put(label, new Label(type, isLoop)));
  }

  public Type leaving(Expr rule, Name label, Type value) {
    require(
        rule,
        labels.get(label).exists(each -> each.type() == value),
        "no label " + label + " of type " + value + " is in scope");
    return Type.VOID;
  }

  public Type repeating(Expr rule, Name label) {
    require(rule, labels.get(label).exists(Label::isLoop), "no loop " + label + " is in scope");
    return Type.VOID;
  }

  public Type applying(Expr rule, Operator operator, Type type, List<Expr> operands) {
    if (!operator.operandTypes().contains(type)) {
      verification.report(rule, operator.spelling() + " takes no " + type);
      return type;
    }
    Opcode opcode = operator.on(type);
    return passing(rule, new Callee(opcode.operands(), Type.of(opcode.result())), operands);
  }

  public Type calling(Expr rule, Name function, List<Expr> arguments) {
    Option<Callee> callee = Option.of(functions.get(function));
    require(rule, callee.isDefined(), "there is no function " + function);
    return callee.map(each -> passing(rule, each, arguments)).getOrElse(Type.VOID);
  }

  private Type passing(Expr rule, Callee callee, List<Expr> arguments) {
    int count = callee.parameters().size();
    require(rule, arguments.size() == count, "expected " + count + " operands");
    arguments.zip(callee.parameters()).forEach(each -> expect(each._1(), Type.of(each._2())));
    return callee.result();
  }
}
