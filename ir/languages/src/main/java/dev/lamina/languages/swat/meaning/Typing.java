package dev.lamina.languages.swat.meaning;

import static java.util.Objects.requireNonNull;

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
import dev.lamina.languages.wasm.meaning.ModuleChecker;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** The types of a Swat module's names while it is verified. The scope rule holds already. */
public final class Typing {
  private record Variable(Type type, boolean isMutable) {}

  private record Callee(List<ValueType> parameters, Type result) {}

  private record Label(Type type, boolean isLoop) {}

  private final Verification verification;

  private final java.util.Map<Name, Callee> functions = new java.util.HashMap<>();
  private final java.util.Map<Name, Variable> globals = new java.util.HashMap<>();

  /** Those that the function in hand has bound so far. */
  private final java.util.Map<Name, Variable> locals = new java.util.HashMap<>();

  private Map<Name, Label> labels = HashMap.empty();

  public Typing(Verification verification) {
    this.verification = verification;
  }

  public void unit(Unit unit) {
    unit.importedGlobals()
        .forEach(
            each -> declare(each, each.name(), new Variable(Type.of(each.type()), each.mutable())));
    unit.globals()
        .forEach(
            each -> declare(each, each.name(), new Variable(Type.of(each.type()), each.mutable())));
    unit.importedFunctions()
        .forEach(each -> declare(each, each.name(), new Callee(each.parameters(), each.result())));
    unit.functions()
        .forEach(
            each ->
                declare(
                    each,
                    each.name(),
                    new Callee(each.parameters().map(Slot::type), each.result())));
    unit.globals().forEach(each -> global(each, unit));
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
    expect(initial, Type.of(global.type()));
  }

  private void function(Function function) {
    locals.clear();
    function.parameters().forEach(each -> bind(function, each.name(), Type.of(each.type())));
    expect(function.body(), function.result());
  }

  private void declare(Object rule, Name name, Variable variable) {
    requireNew(rule, name);
    globals.put(name, variable);
  }

  private void declare(Object rule, Name name, Callee callee) {
    requireNew(rule, name);
    functions.put(name, callee);
  }

  private void bind(Object rule, Name name, Type type) {
    requireNew(rule, name);
    locals.put(name, new Variable(type, /* isMutable= */ true));
  }

  /** This is stricter than the scope rule: no name hides another, even one of another kind. */
  private void requireNew(Object rule, Name name) {
    require(
        rule,
        !locals.containsKey(name) && !globals.containsKey(name) && !functions.containsKey(name),
        name + " is bound twice");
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

  private Variable find(Name name) {
    return requireNonNull(locals.getOrDefault(name, globals.get(name)));
  }

  public Type variable(Name name) {
    return find(name).type();
  }

  public Type mutableVariable(Expr rule, Name name) {
    require(rule, find(name).isMutable(), name + " is a constant");
    return variable(name);
  }

  public Type binding(List<Binding> bindings, Expr body) {
    for (Binding each : bindings) {
      require(each, expect(each.value(), each.type()) != Type.VOID, "a variable cannot be void");
      bind(each, each.name(), each.type());
    }
    return body.check(this);
  }

  /** Gives {@code type}, after {@code checks} have run where {@code label} has that type. */
  public Type inside(Name label, Type type, boolean isLoop, Runnable checks) {
    Map<Name, Label> outer = labels;
    labels = labels.put(label, new Label(type, isLoop));
    checks.run();
    labels = outer;
    return type;
  }

  public Type leaving(Expr rule, Name label, Type value) {
    Type type = labels.get(label).get().type();
    require(rule, type == value, label + " needs " + type + ", but this gives it " + value);
    return Type.VOID;
  }

  public Type repeating(Expr rule, Name label) {
    require(rule, labels.get(label).get().isLoop(), label + " is not a loop");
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
    return passing(rule, requireNonNull(functions.get(function)), arguments);
  }

  private Type passing(Expr rule, Callee callee, List<Expr> arguments) {
    int count = callee.parameters().size();
    require(rule, arguments.size() == count, "expected " + count + " operands");
    arguments.zip(callee.parameters()).forEach(each -> expect(each._1(), Type.of(each._2())));
    return callee.result();
  }
}
