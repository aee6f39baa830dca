package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.INPUT_OUTPUT;
import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Added;
import dev.lamina.ir.Bare;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.source.meaning.Blocks;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Discipline;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.FunctionValue;
import dev.lamina.languages.source.meaning.HeapOperations;
import dev.lamina.languages.source.meaning.Loops;
import dev.lamina.languages.source.meaning.Operations;
import dev.lamina.languages.source.meaning.Overloaded;
import dev.lamina.languages.source.meaning.Scope;
import dev.lamina.languages.source.meaning.Site;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Source as written, module by module. */
@Language(root = SurfaceGrammar.Program.class)
public interface SurfaceGrammar {
  /** Each module comes after those it imports, so the main module is last. */
  @Notation("$modules")
  record Program(List<SourceModule> modules) implements Interpretable, Verifiable {
    @Override
    public String interpret(Execution execution) {
      return Frame.runAsWritten(
          execution,
          empty -> {
            Map<String, Tuple2<SourceModule, Frame>> done = HashMap.empty();
            Completion last = Completion.EMPTY;
            for (SourceModule module : modules) {
              Frame imported = empty;
              for (Import each : module.imports()) {
                var from =
                    done.get(each.from())
                        .getOrElseThrow(() -> empty.stuck("there is no module " + each.from()));
                imported =
                    imported.share(
                        each.local(), from._2(), from._1().localFor(each).getOrElse(Name.of("")));
              }
              Frame inner = Blocks.enter(imported, module.body());
              last = Blocks.run(inner, module.body());
              done = done.put(module.path(), Tuple.of(module, inner));
            }
            return last.orUndefined();
          });
    }

    @Override
    public void verify(Verification verification) {
      Scope empty = Scope.of(verification, Discipline.SHADOWING, this);
      empty.require(!modules.isEmpty(), () -> "a program has a main module");
      Map<String, Tuple2<SourceModule, Scope>> done = HashMap.empty();
      for (SourceModule module : modules) {
        Scope imported = empty;
        for (Import each : module.imports()) {
          Option<Scope.Kind> kind =
              done.get(each.from())
                  .flatMap(from -> from._1().localFor(each).flatMap(from._2()::kindOf));
          empty.require(
              kind.isDefined(),
              () -> each.from() + " is no earlier module that exports " + each.exported());
          imported =
              imported.bind(
                  each.local(), kind.getOrElse(Scope.Kind.VARIABLE), Type.ANY, List.empty());
        }
        Scope inner = Blocks.enter(imported, module.body());
        Blocks.check(inner, module.body());
        for (Name name : module.exports().map(Export::local)) {
          inner.require(
              inner.kindOf(name).isDefined(), () -> name + " is exported, but not declared");
          inner.require(!inner.isAssignable(name), () -> name + " is exported, but no constant");
        }
        done = done.put(module.path(), Tuple.of(module, inner));
      }
    }
  }

  @Notation("module $path { $imports; $exports; $body }")
  record SourceModule(
      String path,
      @Binds(in = {"exports", "body"}) List<Import> imports,
      List<Export> exports,
      @Binds(in = {"exports", "body"}) List<Stmt> body) {
    Option<Name> localFor(Import wanted) {
      return exports.find(each -> each.exported().equals(wanted.exported())).map(Export::local);
    }
  }

  /**
   * Binds {@code local} to what the module with the path {@code from} exports as {@code exported}.
   */
  @Notation("import `$exported as `$local from $from")
  record Import(
      @Declares(mayRepeat = true, keepsName = true) Name local, String exported, String from) {}

  @Notation("export $local as $exported")
  record Export(@Uses Name local, String exported) {}

  interface Stmt {
    Completion run(Frame frame);

    void check(Scope scope);

    /** The names that this binds in its block. */
    default List<Name> declared() {
      return List.empty();
    }

    default Scope declare(Scope scope) {
      return declared().foldLeft(scope, (outer, name) -> outer.bind(name, Type.ANY));
    }

    /** What happens as its block is entered from {@code outer}. */
    default void hoist(Frame frame, Frame outer) {}
  }

  @Defines
  @Pure
  @Notation("const $name = $value")
  record Const(@Declares Name name, Expr value) implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Completion run(Frame frame) {
      frame.initialize(name, frame.value(value));
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.ANY, value);
    }
  }

  @Defines
  @Does(ALLOCATES)
  @Notation("function $name($parameters)` $origin` { $body }")
  record FunctionDeclaration(
      @Declares Name name,
      Origin origin,
      @Binds(in = "body") List<Name> parameters,
      @Delayed Stmt body)
      implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Completion run(Frame frame) {
      frame.initialize(
          name, frame.function(origin, parameters, (inner, site) -> inner.run(body).returned()));
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {
      scope.function(parameters, body);
    }
  }

  /**
   * A variadic one has one parameter, which gets the list of the arguments. Overloads are joined by
   * their spelling, so it is never renamed.
   */
  @Defines
  @Pure
  @Notation("~$variadic ~direct function $name($parameters)` $origin` { $body }")
  record DirectFunction(
      @Declares(mayRepeat = true, keepsName = true) Name name,
      Origin origin,
      @Binds(in = "body") List<Parameter> parameters,
      boolean variadic,
      @Delayed Stmt body)
      implements Stmt {
    @Override
    public List<Name> declared() {
      return List.of(name);
    }

    @Override
    public Scope declare(Scope scope) {
      return scope.bind(name, Scope.Kind.DIRECT_FUNCTION, Type.FUNCTION, List.empty());
    }

    @Override
    public void hoist(Frame frame, Frame outer) {
      Overloaded own = Overloaded.declare(frame, origin, parameters, variadic, body);
      frame.initialize(name, Overloaded.joined(frame.peek(name).orElse(outer.peek(name)), own));
    }

    @Override
    public Completion run(Frame frame) {
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {
      Rules.directFunction(scope.withoutLocalVariables(), parameters, variadic, body);
    }
  }

  @Does(JUMPS)
  @Notation("return $value")
  record Return(Expr value) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.returning(frame.tail(value));
    }

    @Override
    public void check(Scope scope) {
      scope.require(scope.isInFunction(), () -> "this returns from no function");
      scope.expect(Type.ANY, value);
    }
  }

  @Does(MAY_FAIL)
  @Notation("if ($test) { $then }~ else { $otherwise }~")
  record IfElse(Expr test, Stmt then, Stmt otherwise) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.of(Values.Constant.UNDEFINED)
          .then(frame.run(frame.holds(this, test) ? then : otherwise));
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.BOOLEAN, test);
      scope.nested().last(then);
      scope.nested().last(otherwise);
    }
  }

  /** Its declarations are in scope from its start. */
  @Pure
  @Notation("{ $body }")
  record Block(@Binds(in = "body") List<Stmt> body) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Blocks.run(Blocks.enter(frame, body), body);
    }

    @Override
    public void check(Scope scope) {
      Blocks.check(Blocks.enter(scope, body), body);
    }
  }

  @Pure
  @Notation("$value")
  record Evaluate(Expr value) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.of(frame.value(value));
    }

    @Override
    public void check(Scope scope) {
      scope.expect(Type.ANY, value);
    }
  }

  interface Expr {
    /** Gives the value, or hands on the result of {@link Frame#tail}. */
    Object eval(Frame frame);

    /** Verifies this, and gives as much of its type as is plain to see. */
    Type check(Scope scope);

    /** The type that this has by its very form, with no analysis of what flows into it. */
    default Type evidentType() {
      return Type.ANY;
    }

    /** Its value as the callee of a call. */
    default Object callee(Frame frame) {
      return frame.value(this);
    }
  }

  @Bare
  @Pure
  record Num(double value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return value;
    }

    @Override
    public Type check(Scope scope) {
      return Type.NUMBER;
    }

    @Override
    public Type evidentType() {
      return Type.NUMBER;
    }
  }

  @Bare
  @Pure
  record Bool(boolean value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return value;
    }

    @Override
    public Type check(Scope scope) {
      return Type.BOOLEAN;
    }

    @Override
    public Type evidentType() {
      return Type.BOOLEAN;
    }
  }

  @Bare
  @Pure
  record Text(String value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return value;
    }

    @Override
    public Type check(Scope scope) {
      return Type.STRING;
    }

    @Override
    public Type evidentType() {
      return Type.STRING;
    }
  }

  @Pure
  record Null() implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Values.Constant.NULL;
    }

    @Override
    public Type check(Scope scope) {
      return Type.NULL;
    }

    @Override
    public Type evidentType() {
      return Type.NULL;
    }
  }

  @Pure
  record Undefined() implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Values.Constant.UNDEFINED;
    }

    @Override
    public Type check(Scope scope) {
      return Type.UNDEFINED;
    }

    @Override
    public Type evidentType() {
      return Type.UNDEFINED;
    }
  }

  @Bare
  @Does(MAY_FAIL)
  record Variable(@Uses Name name) implements Expr {
    @Override
    public Object callee(Frame frame) {
      return frame.read(this, name);
    }

    @Override
    public Object eval(Frame frame) {
      return Overloaded.bound(callee(frame));
    }

    @Override
    public Type check(Scope scope) {
      boolean isDirect =
          scope.allowsShadowing() && scope.kindOf(name).contains(Scope.Kind.DIRECT_FUNCTION);
      return isDirect ? Type.FUNCTION : scope.typeOf(name, Scope.Kind.VARIABLE);
    }
  }

  @Does({ALLOCATES, MAY_FAIL})
  @Notation("$left $operator $right")
  record Binary(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Operations.binary(
          frame, frame.site(this), operator, frame.value(left), frame.value(right));
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(List.of(left, right));
      return Type.ANY;
    }
  }

  @Does(MAY_FAIL)
  @Notation("-$operand")
  record Negate(Expr operand) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return -(Double)
          frame.check(frame.site(this), Type.NUMBER, frame.value(operand), Faults.after("-"));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.NUMBER, operand);
      return Type.NUMBER;
    }
  }

  @Does(MAY_FAIL)
  @Notation("!$operand")
  record Not(Expr operand) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return !(Boolean)
          frame.check(frame.site(this), Type.BOOLEAN, frame.value(operand), Faults.after("!"));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.BOOLEAN, operand);
      return Type.BOOLEAN;
    }
  }

  @Does(MAY_FAIL)
  @Notation("$left && $right")
  record And(Expr left, Expr right) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.holds(this, left) ? frame.tail(right) : false;
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.BOOLEAN, left);
      scope.tail(right);
      return Type.ANY;
    }
  }

  @Does(MAY_FAIL)
  @Notation("$left || $right")
  record Or(Expr left, Expr right) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.holds(this, left) ? true : frame.tail(right);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.BOOLEAN, left);
      scope.tail(right);
      return Type.ANY;
    }
  }

  @Does(MAY_FAIL)
  @Notation("$test ? $then : $otherwise")
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.tail(frame.holds(this, test) ? then : otherwise);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.BOOLEAN, test);
      return scope.either(then, otherwise);
    }
  }

  /** {@code x => e} has the body {@code return e}. */
  @Does(ALLOCATES)
  @Notation("($parameters)` $origin` => { $body }")
  record Lambda(Origin origin, @Binds(in = "body") List<Name> parameters, @Delayed Stmt body)
      implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.function(origin, parameters, (inner, site) -> inner.run(body).returned());
    }

    @Override
    public Type check(Scope scope) {
      return scope.function(parameters, body);
    }
  }

  @Does({READS_HEAP, WRITES_HEAP, ALLOCATES, MAY_FAIL, MAY_NOT_END, INPUT_OUTPUT})
  @Notation("$callee($arguments)")
  record Call(Expr callee, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      Object function = callee.callee(frame);
      List<Object> values = frame.values(arguments);
      Site site = frame.site(this);
      return ((FunctionValue) frame.check(site, Type.FUNCTION, function, Faults.CALLEE))
          .call(frame, site, values);
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(arguments.prepend(callee));
      return Type.ANY;
    }
  }

  /** Only bundled modules are written with these. */
  @Notation("`%`$primitive($operands)")
  record Apply(Primitive primitive, List<Expr> operands) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return Operations.apply(frame, primitive, frame.values(operands));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(primitive.operands(), operands);
      scope.allocate(primitive.allocates());
      return primitive.result();
    }

    @Override
    public Type evidentType() {
      return primitive.result();
    }
  }

  /** The body of a function that a Source Imports module declares. */
  @Notation("foreign $function($arguments)")
  record Foreign(HostFunction function, List<Expr> arguments) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.callHost(frame.site(this), function, frame.values(arguments));
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(function.parameters(), arguments);
      return function.result();
    }
  }

  // What is left of Source §3 once its assignments and loops are gone. See ImperativeGrammar.

  /** An array of two elements is also a pair. */
  @Added
  @Does(ALLOCATES)
  @Notation("[$items]")
  record ArrayLiteral(List<Expr> items) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.PAIRS_ARE_ARRAYS.array(frame.values(items));
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(items);
      scope.allocate(true);
      return Type.ANY;
    }
  }

  /** {@code array[index]} */
  @Added
  @Does({READS_HEAP, MAY_FAIL})
  @Notation("$array[$index]")
  record ElementOf(Expr array, Expr index) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.checked(
          frame, this, Operation.ELEMENT, frame.values(List.of(array, index)));
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(List.of(array, index));
      return Type.ANY;
    }
  }

  /** {@code array[index] = value} */
  @Added
  @Does({WRITES_HEAP, MAY_FAIL})
  @Notation("$array[$index] = $value")
  record AssignElement(Expr array, Expr index, Expr value) implements Expr {
    @Override
    public Object eval(Frame frame) {
      List<Object> operands = frame.values(List.of(array, index, value));
      HeapOperations.checked(frame, this, Operation.SET_ELEMENT, operands);
      return operands.last();
    }

    @Override
    public Type check(Scope scope) {
      scope.expectAny(List.of(array, index, value));
      return Type.ANY;
    }
  }

  /** What follows {@code ...} in a call. Gives its operand, which must be an array. */
  @Added
  @Does(MAY_FAIL)
  @Notation("...$array")
  record SpreadOperand(Expr array) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.requireArray(frame, this, frame.value(array), Faults.NOT_SPREADABLE);
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.ANY, array);
      return Type.ANY;
    }
  }

  /** A pair is also an array. */
  @Added
  @Notation("`%`$operation($operands)")
  record Operate(Operation operation, List<Expr> operands) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return HeapOperations.PAIRS_ARE_ARRAYS.apply(frame, operation, frame.values(operands));
    }

    @Override
    public Type check(Scope scope) {
      return Rules.operate(scope, operation, operands);
    }

    @Override
    public Type evidentType() {
      return operation.result();
    }
  }

  /**
   * Runs {@code body} until it jumps to {@code label}, and declares the values of that jump as the
   * constants {@code results}. They are the phi functions of SSA form.
   */
  @Added
  @Pure
  @Notation("join $label~($results)~ { $body }")
  record JoinPoint(
      @Binds(kind = "label", in = "body") Name label, @Declares List<Name> results, Stmt body)
      implements Stmt {
    @Override
    public List<Name> declared() {
      return results;
    }

    @Override
    public Completion run(Frame frame) {
      return Loops.join(frame, label, results, body);
    }

    @Override
    public void check(Scope scope) {
      Rules.untilJump(scope.nested().label(label, results.size()), body);
    }
  }

  /** Runs {@code body} with these values, and again with those of each jump to {@code label}. */
  @Added
  @Does(MAY_NOT_END)
  @Notation("loop $label~($parameters) from ($values)~ { $body }")
  record LoopHeader(
      @Binds(kind = "label", in = "body") Name label,
      @Binds(in = "body") List<Name> parameters,
      List<Expr> values,
      Stmt body)
      implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Loops.repeat(frame, label, parameters, frame.values(values), body);
    }

    @Override
    public void check(Scope scope) {
      scope.expect(parameters.map(unused -> Type.ANY), values);
      Scope inner = parameters.foldLeft(scope.nested(), (outer, x) -> outer.bind(x, Type.ANY));
      Rules.untilJump(inner.label(label, parameters.size()), body);
    }
  }

  @Added
  @Does(JUMPS)
  @Notation("jump $label~($values)~")
  record JumpTo(@Uses(kind = "label") Name label, List<Expr> values) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.jumping(label, frame.values(values));
    }

    @Override
    public void check(Scope scope) {
      scope.jump(label, values);
    }
  }
}
