package dev.lamina.languages.blocks.meaning;

import dev.lamina.ir.Name;
import dev.lamina.ir.Verification;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.BlocksGrammar.Assign;
import dev.lamina.languages.blocks.BlocksGrammar.Call;
import dev.lamina.languages.blocks.BlocksGrammar.Instr;
import dev.lamina.languages.blocks.BlocksGrammar.Op;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import dev.lamina.languages.blocks.BlocksGrammar.Return;
import dev.lamina.languages.blocks.BlocksGrammar.Value;
import dev.lamina.languages.blocks.BlocksGrammar.Variable;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;

/** Verifies one function. A problem is reported {@code at} a record of the program. */
public final class Rules {
  private final Verification verification;
  private final java.util.Map<Name, Routine> functions;
  private final Routine function;
  private final HashMap<Name, Type> types = new HashMap<>();
  private final HashMap<Name, List<Parameter>> labels = new HashMap<>();
  private final HashSet<Name> everLabelled = new HashSet<>();
  private boolean isTyped = true;
  private boolean isReachable = true;
  private boolean isBroken;

  private Rules(
      Verification verification, java.util.Map<Name, Routine> functions, Routine function) {
    this.verification = verification;
    this.functions = functions;
    this.function = function;
  }

  static void check(Verification verification, Routines program) {
    HashMap<Name, Routine> functions = new HashMap<>();
    for (Routine function : program.functions()) {
      if (functions.put(function.name(), function) != null) {
        verification.report(function, "there are two functions called " + function.name());
      }
    }
    if (!functions.containsKey(Routines.MAIN)) {
      verification.report(program, "there is no function main");
    }
    Option.of(functions.get(Routines.MAIN))
        .flatMap(
            main -> Arguments.misfit(program.arguments(), main.parameters().map(Parameter::type)))
        .forEach(problem -> verification.report(program, problem));
    for (Routine function : program.functions()) {
      Rules rules = new Rules(verification, functions, function);
      function.result().forEach(type -> rules.requireType(function, type));
      for (Parameter parameter : function.parameters()) {
        rules.require(parameter, !rules.types.containsKey(parameter.name()), "a parameter repeats");
        rules.declare(parameter, parameter.name(), parameter.type());
      }
      function.check(rules);
    }
  }

  public void require(Object at, boolean holds, String problem) {
    if (!holds) {
      report(at, problem);
    }
  }

  private void report(Object at, String problem) {
    isBroken = true;
    verification.report(at, "in " + function.name() + ": " + problem);
  }

  // Variables

  /** From here on a variable may hold anything, and need not be assigned. */
  public Rules untyped() {
    isTyped = false;
    return this;
  }

  public void requireType(Object at, Type type) {
    if (!type.isKnown() && (isTyped || !type.equals(Type.UNKNOWN))) {
      report(at, "there is no type " + type);
    }
  }

  private void declare(Object at, Name name, Type type) {
    requireType(at, type);
    Type earlier = types.putIfAbsent(name, type);
    if (isTyped && earlier != null && !earlier.equals(type)) {
      report(at, name + " is assigned both as " + earlier + " and as " + type);
    }
  }

  /** Notes the type of each variable that {@code instrs} assign, at any depth. */
  public void declareAll(List<Instr> instrs) {
    for (Instr instr : instrs) {
      if (instr instanceof Assign assign) {
        declare(assign, assign.target(), assign.type());
      } else if (instr instanceof Enclosing enclosing) {
        declareAll(enclosing.body());
      }
    }
  }

  public Type typeOf(Variable variable) {
    return isTyped ? types.getOrDefault(variable.name(), Type.UNKNOWN) : Type.UNKNOWN;
  }

  /** {@code wanted} may be {@code UNKNOWN}, for any type. */
  public void expect(Variable variable, Type.Kind wanted) {
    Type type = typeOf(variable);
    if (isTyped && isReachable && !types.containsKey(variable.name())) {
      report(variable, variable.name() + " is never assigned");
    } else if (type.isKnown() && wanted != Type.Kind.UNKNOWN && type.kind() != wanted) {
      String kind = wanted.name().toLowerCase(Locale.ROOT);
      report(variable, "expected " + kind + ", but " + variable.name() + " is " + type);
    }
  }

  // Instructions

  public void assignment(Assign assign) {
    requireType(assign, assign.type());
    Option<Type> given = value(assign.value(), assign.type());
    if (isTyped && given.isEmpty()) {
      report(assign, "this gives no value to assign");
    } else if (isTyped && given.get().isKnown() && !given.contains(assign.type())) {
      report(assign, assign.target() + " is " + assign.type() + ", but gets " + given.get());
    }
  }

  public void effect(Value value) {
    boolean givesValue = value(value, Type.UNKNOWN).isDefined();
    require(value, !isTyped || !givesValue, "this gives a value, which must be assigned");
  }

  private Option<Type> value(Value value, Type declared) {
    if (value instanceof Variable variable) {
      expect(variable, Type.Kind.UNKNOWN);
    }
    return value.check(this, declared);
  }

  public Option<Type> operation(Op op, Type declared) {
    Operator operator = op.operator();
    int count = op.operands().size();
    if (!operator.takes(count)) {
      report(op, operator + " does not take " + count + " operands");
      return Option.some(declared);
    }
    op.operands().zip(operator.operands(count)).forEach(each -> expect(each._1(), each._2()));
    Type first = op.operands().headOption().map(this::typeOf).getOrElse(Type.UNKNOWN);
    if (operator == Operator.STORE) {
      expect(op.operands().last(), first.element().kind());
    } else if (operator == Operator.ALLOC) {
      require(op, !isTyped || declared.kind() == Type.Kind.POINTER, "alloc gives a pointer");
    }
    return Option.when(operator.hasResult(), () -> operator.result(first, declared));
  }

  public Option<Type> call(Call call) {
    Routine callee = functions.get(call.function());
    if (callee == null) {
      report(call, "there is no function " + call.function());
      return Option.some(Type.UNKNOWN);
    }
    pass(call, call.function(), call.arguments(), callee.parameters());
    return callee.result();
  }

  private void pass(Object at, Name to, List<Variable> arguments, List<Parameter> parameters) {
    if (arguments.size() != parameters.size()) {
      report(at, to + " takes " + parameters.size() + " arguments, but gets " + arguments.size());
    }
    arguments.zip(parameters).forEach(each -> expect(each._1(), each._2().type().kind()));
  }

  public void returning(Return exit) {
    if (isTyped && exit.value().isDefined() != function.result().isDefined()) {
      report(exit, "it must return " + function.result().map(Type::toString).getOrElse("nothing"));
    }
    Type wanted = function.result().getOrElse(Type.UNKNOWN);
    exit.value().forEach(value -> expect(value, wanted.kind()));
  }

  // Control

  public void declareLabel(Object at, Name label, List<Parameter> parameters) {
    if (!everLabelled.add(label)) {
      report(at, "there are two labels called " + label);
    }
    labels.put(label, parameters);
  }

  public void edge(Object at, Name label, List<Variable> arguments) {
    List<Parameter> parameters = labels.get(label);
    if (parameters == null) {
      report(at, "there is no label " + label + " here");
      return;
    }
    pass(at, label, arguments, parameters);
    require(
        at,
        isBroken || arguments.map(this::typeOf).equals(parameters.map(Parameter::type)),
        "an edge may not change a pointer's type");
  }

  public void labelled(Object at, Name label, List<Instr> body) {
    declareLabel(at, label, List.empty());
    closed(at, body);
    labels.remove(label);
  }

  public void closed(Object at, List<Instr> body) {
    body.forEach(instr -> instr.check(this));
    require(at, body.lastOption().exists(Instr::isLast), "this must end in an exit or a loop");
  }

  /** Checks the blocks, and gives their graph if they are well formed. */
  public Option<ControlFlowGraph<Stretch>> graph(Object at, List<? extends Stretch> given) {
    List<Stretch> blocks = List.narrow(given);
    require(at, !blocks.isEmpty(), "a function needs a block");
    blocks.forEach(block -> declareLabel(block, block.label(), block.parameters()));
    boolean isGraph = !isBroken && blocks.flatMap(Stretch::successors).forAll(labels::containsKey);
    Option<ControlFlowGraph<Stretch>> graph =
        Option.when(
            isGraph, () -> ControlFlowGraph.of(blocks, Stretch::label, Stretch::successors));
    for (Stretch block : blocks) {
      block.parameters().forEach(each -> declare(each, each.name(), each.type()));
      declareAll(block.instrs());
    }
    for (Stretch block : blocks) {
      isReachable = graph.forAll(known -> known.isReachable(block.label()));
      block.instrs().forEach(instr -> instr.check(this));
      block.exit().check(this);
    }
    return graph.filter(unused -> !isBroken);
  }

  /** A variable that is live at the entry is read before it is assigned, on some path. */
  public void requireAssignedOnEveryPath(ControlFlowGraph<Stretch> graph) {
    var liveness =
        new DataFlow<Stretch, FactSet<Name>>(
            Stretch.class, DataFlow.Direction.BACKWARD, FactSet.empty(), FactSet::union) {
          @Override
          protected FactSet<Name> transfer(Stretch block, FactSet<Name> live) {
            return block.statements().foldRight(live, Liveness::before);
          }
        };
    FactSet<Name> atEntry = liveness.solve(graph).atStart(graph.entry());
    for (Name name :
        atEntry.removeAll(function.parameters().map(Parameter::name)).toList().take(1)) {
      Statement use =
          graph
              .reversePostorder()
              .flatMap(label -> graph.block(label).statements())
              .find(each -> each.used().contains(name))
              .get();
      report(
          use,
          "some path reads " + name + " before assigning it; start with (unset) if that is meant");
    }
  }

  public void requireSingleAssignment(ControlFlowGraph<Stretch> graph) {
    Stretch entry = graph.block(graph.entry());
    require(
        entry,
        entry.parameters().isEmpty() && graph.predecessors(entry.label()).isEmpty(),
        "the first block may have no parameters, and no edge may lead to it");
    requireAllReachable(graph);
    HashMap<Name, Name> homes = new HashMap<>();
    function.parameters().forEach(each -> homes.put(each.name(), entry.label()));
    // A block comes after its dominators, so an assignment that is not met yet dominates nothing.
    for (Name label : graph.reversePostorder()) {
      for (Statement statement : graph.block(label).statements()) {
        for (Name name : statement.used()) {
          if (!Option.of(homes.get(name))
              .exists(home -> graph.dominators().dominates(home, label))) {
            report(statement, "the assignment of " + name + " does not dominate this use");
          }
        }
        for (Name name : statement.assigned()) {
          if (homes.put(name, label) != null) {
            report(statement, name + " is assigned twice");
          }
        }
      }
    }
  }

  public void requireReducible(ControlFlowGraph<Stretch> graph) {
    requireAllReachable(graph);
    for (Name from : graph.reversePostorder()) {
      for (Name to : graph.successors(from).filter(each -> graph.isStray(from, each))) {
        report(graph.block(from).exit(), "the cycle through " + to + " has another entry");
      }
    }
  }

  private void requireAllReachable(ControlFlowGraph<Stretch> graph) {
    graph
        .labels()
        .reject(graph::isReachable)
        .forEach(label -> report(graph.block(label), label + " is unreachable"));
  }
}
