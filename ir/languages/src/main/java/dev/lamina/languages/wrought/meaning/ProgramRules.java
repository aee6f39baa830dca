package dev.lamina.languages.wrought.meaning;

import dev.lamina.ir.Name;
import dev.lamina.ir.Verification;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wasm.meaning.ModuleChecker;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Struct;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.languages.wrought.WroughtGrammar.Expr;
import dev.lamina.languages.wrought.WroughtGrammar.Item;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** What a program declares, and the rules for its items. Many are WebAssembly's own. */
public final class ProgramRules {
  private static final int WIDEST_VALUE = 1_000;
  private static final long LARGEST_STRUCT = Integer.MAX_VALUE;

  record FunctionType(List<Type> parameters, Gives results) {}

  public final ModuleChecker module;
  final Layouts layouts;
  Map<Name, FunctionType> functions = HashMap.empty();
  Map<Name, Gives> globals = HashMap.empty();
  Map<Name, Type> globalTypes = HashMap.empty();
  boolean hasMemory;

  private final Verification verification;
  private final Map<Name, Struct> structs;
  private final boolean isFlat;
  private Set<Name> constants = HashSet.empty();
  private Map<Name, Boolean> finite = HashMap.empty();
  private int reports;

  /** In a flat program, no type has fields. */
  public ProgramRules(Verification verification, List<Struct> structs, boolean isFlat) {
    this.verification = verification;
    this.module = new ModuleChecker(verification);
    this.structs = structs.toMap(Struct::name, struct -> struct);
    this.layouts = new Layouts(structs);
    this.isFlat = isFlat;
  }

  public void check(Object program, List<Item> items) {
    for (Name struct : structs.keySet()) {
      if (!exists(new Type(struct, List.empty()))) {
        report(
            program,
            "the struct "
                + struct
                + " is empty, is too large, holds itself, or has an ill-formed field");
        return;
      }
    }
    items.forEach(item -> item.declare(this));
    items.forEach(item -> item.check(this));
  }

  Gives report(Object at, String problem) {
    reports++;
    verification.report(at, problem);
    return Gives.NEVER;
  }

  /** Whether {@code type} has a layout. */
  public boolean exists(Type type) {
    if (!type.isStruct()) {
      return type.isSlice()
          ? !isFlat && isKnown(type.base())
          : type.isPointer() || isKnown(type.base());
    }
    Name name = type.base();
    if (!finite.containsKey(name)) {
      finite = finite.put(name, false); // So it stays, if the struct is met within itself.
      boolean isSound =
          structs.get(name).map(Struct::fields).exists(this::areSound)
              && layouts.size(type) <= LARGEST_STRUCT;
      finite = finite.put(name, isSound);
    }
    return finite.get(name).get();
  }

  private boolean isKnown(Name base) {
    return Scalar.named(base.text()).isDefined() || structs.containsKey(base);
  }

  private boolean areSound(List<Variable> fields) {
    return !fields.isEmpty()
        && fields.distinctBy(Variable::name).size() == fields.size()
        && fields.forAll(field -> exists(field.type()));
  }

  /** What an expression gives that has a value of each of these types. */
  public Gives gives(Object at, List<Type> types) {
    for (Type type : types) {
      if (!exists(type)) {
        return report(at, "there is no type " + type);
      } else if (layouts.width(type) > WIDEST_VALUE) {
        return report(at, type + " has too many scalars for a value");
      }
    }
    return Gives.of(layouts.scalars(types).map(Scalar::valueType));
  }

  public void declareFunction(Object at, Name name, List<Type> parameters, List<Type> results) {
    Gives given = gives(at, results);
    functions = functions.put(name, new FunctionType(parameters, given));
    module.declareFunction(at, name, new Signature(gives(at, parameters).values(), given.values()));
  }

  public void declareGlobal(Object at, Name name, Type type, boolean mutable) {
    globals = globals.put(name, gives(at, List.of(type)));
    globalTypes = globalTypes.put(name, type);
    constants = mutable ? constants : constants.add(name);
    // The module needs only the name, to find duplicates and to check exports.
    module.declareGlobal(at, name, ValueType.I32, mutable, /* imported= */ false);
  }

  public boolean isConstant(Name global) {
    return constants.contains(global);
  }

  public void declareMemory(Object at, Name name, int initial, Option<Integer> maximum) {
    hasMemory = true;
    module.declareMemory(at, name, initial, maximum);
  }

  public void initializer(Expr initial, Type type) {
    int earlier = reports;
    new BodyRules(this, Gives.NOTHING).expect(initial, gives(initial, List.of(type)));
    if (reports == earlier && !initial.isConstant(layouts)) {
      report(initial, "a global must start as a constant");
    }
  }

  public void staticData(Object at, Type type, int address, int size, Bytes content) {
    module.data(at, address, size);
    if (content.hex().length() / 2 > size) {
      report(at, "the content of a static is larger than its place");
    } else if (type.levels().isEmpty()) {
      report(at, "a static is a pointer or a slice, not " + type);
    }
  }
}
