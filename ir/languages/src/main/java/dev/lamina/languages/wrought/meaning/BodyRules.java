package dev.lamina.languages.wrought.meaning;

import static dev.lamina.languages.wasm.meaning.Gives.NEVER;
import static dev.lamina.languages.wasm.meaning.Gives.NOTHING;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wrought.Intrinsic;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.NamedGrammar;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.languages.wrought.WroughtGrammar;
import dev.lamina.languages.wrought.WroughtGrammar.Expr;
import dev.lamina.languages.wrought.WroughtGrammar.Initializer;
import dev.lamina.languages.wrought.WroughtGrammar.Place;
import dev.lamina.languages.wrought.internal.Opcodes;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * What is in scope inside one function, and the typing rules that expressions are made of. Types
 * agree if their scalars do in WebAssembly, since each operation names the sign that it wants.
 */
public final class BodyRules {
  /** An address, a count or a boolean. */
  public static final Gives WORD = Gives.of(ValueType.I32);

  public final ProgramRules program;

  private final Gives results;
  private final java.util.Map<Name, Type> declared = new java.util.HashMap<>();
  private Map<Name, Gives> visible;

  /** What the innermost loop gives: {@code NEVER} until something breaks out of it. */
  private Option<Gives> loop = Option.none();

  public BodyRules(ProgramRules program, Gives results) {
    this.program = program;
    this.results = results;
    this.visible = program.globals;
  }

  public void function(Object at, List<Variable> parameters, Expr body) {
    parameters.forEach(parameter -> declare(at, parameter));
    expect(body, results);
  }

  public Gives require(Object at, boolean holds, String problem) {
    return holds ? NOTHING : program.report(at, problem);
  }

  public Gives gives(Object at, Type type) {
    return program.gives(at, List.of(type));
  }

  /** What {@code e} declares is forgotten after it. */
  private Gives typeOf(Expr e) {
    Map<Name, Gives> outer = visible;
    Gives type = e.check(this);
    visible = outer;
    return type;
  }

  public Gives expect(Expr e, Gives expected) {
    return fit(e, typeOf(e), expected);
  }

  private Gives fit(Object at, Gives actual, Gives expected) {
    return actual.fits(expected)
        ? actual
        : program.report(at, "expected " + expected + ", but found " + actual);
  }

  public Gives operands(Object at, List<Expr> operands, List<Type> types) {
    return expectEach(at, operands, types.map(type -> gives(at, type)));
  }

  private Gives expectEach(Object at, List<Expr> operands, List<Gives> types) {
    return operands.size() == types.size()
        ? operands.zipWith(types, this::expect).foldLeft(NOTHING, Gives::then).then(NOTHING)
        : program.report(
            at, "expected " + types.size() + " operands, but found " + operands.size());
  }

  /** The scope rule lets a declaration out of any expression but a block. Wrought does not. */
  public Gives variable(Object at, Name name) {
    return visible.get(name).getOrElse(() -> program.report(at, name + " is not in scope"));
  }

  private void declare(Object at, Variable variable) {
    Name name = variable.name();
    require(
        at,
        declared.put(name, variable.type()) == null && !program.globals.containsKey(name),
        name + " is declared twice");
    visible = visible.put(name, gives(at, variable.type()));
  }

  public Gives bind(Object at, List<Variable> variables, Expr values) {
    Gives given = expect(values, program.gives(at, variables.map(Variable::type)));
    variables.forEach(variable -> declare(at, variable));
    return given.then(NOTHING);
  }

  public Gives assign(Place target, Expr value) {
    Gives place = assignable(target).then(typeOf(target));
    return place.then(expect(value, place)).then(NOTHING);
  }

  public Gives update(Object at, Operator operator, Scalar type, Place target, Expr value) {
    Gives result = apply(at, operator, type.widened(), List.of(target, value));
    for (Type held : declaredType(target)) {
      require(
          at, !held.isAggregate() && held.scalar() == type, "this holds " + held + ", not " + type);
    }
    return assignable(target).then(fit(at, result, Gives.of(type.valueType()))).then(NOTHING);
  }

  private Gives assignable(Place target) {
    return require(target, target.isAssignable(this), "this cannot be assigned to");
  }

  /** Runs {@code words}, each an address or a size, for something that uses the memory. */
  public Gives memory(Object at, List<Expr> words) {
    return require(at, program.hasMemory, "there is no memory")
        .then(expectEach(at, words, words.map(word -> WORD)));
  }

  public Gives slice(Object at, Type type) {
    return type.isSlice() ? gives(at, type) : program.report(at, type + " is not a slice");
  }

  private Map<Name, Layouts.Member> members(Type owner) {
    return program.exists(owner) ? program.layouts.members(owner) : HashMap.empty();
  }

  public Gives member(Object at, Type owner, Name field) {
    return require(at, members(owner).containsKey(field), owner + " has no field " + field);
  }

  public Gives part(Object at, Type owner, Name field, Expr whole) {
    if (!member(at, owner, field).finishes()) {
      return NEVER;
    }
    return inMemoryOrOf(owner, whole).then(gives(at, program.layouts.member(owner, field).type()));
  }

  /** A struct in memory may be far too wide to be a value, so its scalars are never listed. */
  private Gives inMemoryOrOf(Type owner, Expr whole) {
    if (whole instanceof WroughtGrammar.Deref place && place.type().equals(owner)) {
      return memory(place, List.of(place.address()));
    } else if (whole instanceof WroughtGrammar.Part part
        && members(part.owner()).get(part.field()).exists(field -> field.type().equals(owner))) {
      return inMemoryOrOf(part.owner(), part.whole());
    }
    for (Type held : declaredType(whole)) {
      if (!held.equals(owner) && !(held.isSlice() && owner.isSlice())) {
        return program.report(whole, "this holds " + held + ", not " + owner);
      }
    }
    return expect(whole, gives(whole, owner));
  }

  /** A place is used as what it was declared to hold, and not as a type with the same scalars. */
  private Option<Type> declaredType(Expr e) {
    if (e instanceof WroughtGrammar.Use use) {
      return Option.of(declared.get(use.name())).orElse(program.globalTypes.get(use.name()));
    } else if (e instanceof WroughtGrammar.Part part) {
      return members(part.owner()).get(part.field()).map(Layouts.Member::type);
    } else if (e instanceof NamedGrammar.Part part) {
      return members(part.owner()).get(part.field()).map(Layouts.Member::type);
    }
    return e instanceof WroughtGrammar.Deref place
        ? Option.some(place.type()).filter(program::exists)
        : Option.none();
  }

  public Gives construct(Object at, Type type, List<Initializer> fields) {
    Map<Name, Layouts.Member> members = members(type);
    if (members.isEmpty()
        || !fields.map(Initializer::field).sorted().equals(members.keySet().toList().sorted())) {
      return program.report(at, "this must give each field of " + type + " once");
    }
    List<Type> types = fields.map(each -> members.get(each.field()).get().type());
    return operands(at, fields.map(Initializer::value), types).then(gives(at, type));
  }

  public Gives apply(Object at, Operator operator, Scalar type, List<Expr> operands) {
    for (Opcode opcode : Opcodes.of(operator, type)) {
      return expectEach(at, operands, opcode.operands().map(Gives::of))
          .then(Gives.of(opcode.result()));
    }
    boolean isUnary = operator == Operator.NEGATE || operator == Operator.NOT;
    if (type.isFloat() || !(isUnary || operator == Operator.MIN || operator == Operator.MAX)) {
      return program.report(at, operator + " does not take " + type);
    }
    Gives each = Gives.of(type.valueType());
    return expectEach(at, operands, List.fill(isUnary ? 1 : 2, each)).then(each);
  }

  public Gives cast(Object at, Scalar from, Scalar to, Expr value) {
    return require(at, !from.isFloat() || to != Scalar.BOOL, "a float cannot be cast to bool")
        .then(expect(value, Gives.of(from.valueType())))
        .then(Gives.of(to.valueType()));
  }

  public Gives logical(Expr left, Expr right) {
    expect(right, WORD);
    return expect(left, WORD);
  }

  public Gives call(Object at, Name function, List<Expr> arguments) {
    ProgramRules.FunctionType type = program.functions.get(function).get();
    return operands(at, arguments, type.parameters()).then(type.results());
  }

  public Gives invoke(Object at, Intrinsic intrinsic, List<Expr> arguments) {
    Gives given = expectEach(at, arguments, List.fill(intrinsic.arity(), WORD));
    return switch (intrinsic) {
      case MEMORY_SIZE, MEMORY_GROW -> given.then(memory(at, List.empty())).then(WORD);
      case MEMORY_COPY, MEMORY_FILL -> given.then(memory(at, List.empty()));
      case TRAP -> NEVER;
    };
  }

  public Gives sequence(List<Expr> steps) {
    Map<Name, Gives> outer = visible;
    Gives all = NOTHING;
    for (List<Expr> rest = steps; !rest.isEmpty(); rest = rest.tail()) {
      Gives step = rest.head().check(this);
      all = all.then(rest.size() == 1 ? step : fit(rest.head(), step, NOTHING));
    }
    visible = outer;
    return all;
  }

  public Gives discard(Expr value) {
    Gives type = typeOf(value);
    return require(value, !type.equals(NOTHING), "there is no value to discard")
        .then(type)
        .then(NOTHING);
  }

  public Gives either(Expr then, Expr otherwise) {
    Gives first = typeOf(then);
    return first.or(expect(otherwise, first));
  }

  public Gives loop(Expr body) {
    Option<Gives> outer = loop;
    loop = Option.some(NEVER);
    expect(body, NOTHING);
    Gives type = loop.get();
    loop = outer;
    return type;
  }

  public Gives loopOver(Object at, Variable variable, Expr body) {
    Map<Name, Gives> outer = visible;
    declare(at, variable);
    loop(body);
    visible = outer;
    return NOTHING;
  }

  public Gives jump(Object at, boolean leaves) {
    require(at, loop.isDefined(), "this is not inside a loop");
    loop = loop.map(type -> leaves ? NOTHING : type);
    return NEVER;
  }

  public Gives returning(Object at, Option<Expr> value) {
    return fit(at, value.map(this::typeOf).getOrElse(NOTHING), results).then(NEVER);
  }
}
