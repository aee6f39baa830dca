package dev.lamina.languages.wasm.meaning;

import static dev.lamina.languages.wasm.ValueType.I32;
import static dev.lamina.languages.wasm.meaning.Gives.NEVER;
import static dev.lamina.languages.wasm.meaning.Gives.NOTHING;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmGrammar.Expr;
import dev.lamina.languages.wasm.meaning.ModuleChecker.GlobalFacts;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/**
 * The types of one function's names, which are all in scope, and the rules for expressions. A
 * problem is reported {@code at} a record of the program, and its message names {@code what} broke.
 */
public final class BodyChecker {
  private static final int MAX_DEPTH = 50_000;
  private static final int MAX_LOCALS = 50_000;
  private static final int MAX_SWITCH_LABELS = 65_520;

  private final ModuleChecker module;
  private final Name owner;
  private final Gives results;
  private final Map<Name, ValueType> locals = new HashMap<>();

  /** What the branches to each label in scope give: {@code NEVER} until there is one. */
  private final Map<Name, Gives> labels = new HashMap<>();

  private int depth;

  public BodyChecker(ModuleChecker module, Name owner, List<ValueType> results) {
    this.module = module;
    this.owner = owner;
    this.results = Gives.of(results);
  }

  private Gives report(Object at, String problem) {
    module.report(at, "in " + owner + ": " + problem);
    return NEVER;
  }

  public void function(Object at, List<Slot> slots, Expr body) {
    if (slots.size() > MAX_LOCALS) {
      throw module.tooLarge(at, "it needs more than " + MAX_LOCALS + " locals");
    }
    for (Slot slot : slots) {
      if (locals.put(slot.name(), slot.type()) != null) {
        report(at, slot.name() + " is both a parameter and a local");
      }
    }
    body(body);
  }

  void body(Expr body) {
    expect("the result", body, results);
  }

  private Gives typeOf(Expr expr) {
    if (depth == MAX_DEPTH) {
      throw module.tooLarge(expr, "its expressions nest more than " + MAX_DEPTH + " deep");
    }
    depth++;
    Gives type = expr.check(this);
    depth--;
    return type;
  }

  /** The type of {@code expr}, which has to fit {@code expected}. */
  public Gives expect(Object what, Expr expr, Gives expected) {
    return fit(expr, what, typeOf(expr), expected);
  }

  public Gives integer(String what, Expr expr) {
    return expect(what, expr, Gives.of(I32));
  }

  private Gives fit(Object at, Object what, Gives actual, Gives expected) {
    return actual.fits(expected)
        ? actual
        : report(at, what + " needs " + expected + ", but gets " + actual);
  }

  /** Runs {@code operands}, which give one of {@code types} each. */
  public Gives operands(Object at, Object what, List<Expr> operands, List<ValueType> types) {
    if (operands.size() != types.size()) {
      return report(at, what + " takes " + types.size() + " operands, but has " + operands.size());
    }
    Gives all = NOTHING;
    List<ValueType> remaining = types;
    for (List<Expr> rest = operands; rest instanceof List.Cons<Expr> cell; rest = cell.tail()) {
      all = expect(what, cell.head(), Gives.of(remaining.head())).then(all);
      remaining = remaining.tail();
    }
    return all;
  }

  public Gives local(Name name) {
    return Gives.of(requireNonNull(locals.get(name)));
  }

  public Gives locals(Object at, List<Name> names) {
    return several(at, names.map(this::local));
  }

  public Gives global(Name name) {
    return Gives.of(requireNonNull(module.globals.get(name)).type());
  }

  public Gives mutableGlobal(Object at, Name name) {
    GlobalFacts facts = requireNonNull(module.globals.get(name));
    return facts.mutable() ? Gives.of(facts.type()) : report(at, name + " is not mutable");
  }

  /** Runs {@code operands}, each an address or a size, of an instruction that uses the memory. */
  public Gives memory(Object at, String what, Expr... operands) {
    module.requireMemory(at);
    return operands(at, what, List.of(operands), List.fill(operands.length, I32));
  }

  private Gives single(String what, Expr expr) {
    Gives type = typeOf(expr);
    return !type.finishes() || type.values().size() == 1
        ? type
        : report(expr, what + " needs one value, but gets " + type);
  }

  private Gives several(Object at, List<Gives> parts) {
    module.atMost(at, parts.size(), ModuleChecker.MAX_RESULTS, "values");
    if (parts.size() < 2) {
      return report(at, "this is for two or more values, but has " + parts.size());
    }
    return parts.forAll(Gives::finishes) ? Gives.of(parts.flatMap(Gives::values)) : NEVER;
  }

  public Gives values(Object at, List<Expr> parts) {
    return several(at, parts.map(part -> single("a part of values", part)));
  }

  public Gives drop(Object at, Expr value) {
    Gives type = typeOf(value);
    return type.finishes() && type.values().isEmpty()
        ? report(at, "drop needs a value, but gets nothing")
        : type.then(NOTHING);
  }

  public Gives select(Expr ifTrue, Expr ifFalse) {
    Gives first = single("select", ifTrue);
    return first.then(fit(ifFalse, "select", single("select", ifFalse), first));
  }

  public Gives either(Expr then, Expr otherwise) {
    Gives first = typeOf(then);
    return first.or(expect("the second arm of if", otherwise, first));
  }

  public Gives sequence(List<Expr> steps) {
    Gives all = NOTHING;
    for (List<Expr> rest = steps; !rest.isEmpty(); rest = rest.tail()) {
      Expr step = rest.head();
      all = all.then(rest.size() == 1 ? typeOf(step) : expect("an early step", step, NOTHING));
    }
    return all;
  }

  public Gives labelled(Name label, Expr body) {
    Gives shadowed = labels.put(label, NEVER);
    Gives end = typeOf(body);
    Gives branches = labels.getOrDefault(label, NEVER);
    labels.compute(label, (name, current) -> shadowed);
    return branches.or(fit(body, label, end, branches));
  }

  public Gives loop(Name label, Expr body) {
    Gives shadowed = labels.put(label, NOTHING);
    Gives end = typeOf(body);
    labels.compute(label, (name, current) -> shadowed);
    return end;
  }

  public Gives branch(Object at, Name label, Option<Expr> value) {
    Gives given = value.isEmpty() ? NOTHING : typeOf(value.get());
    Gives expected = requireNonNull(labels.get(label));
    labels.put(label, expected.or(fit(at, label, given, expected)));
    return NEVER;
  }

  public Gives branchToOneOf(Object at, Name otherwise, List<Name> targets) {
    if (targets.size() > MAX_SWITCH_LABELS) {
      throw module.tooLarge(at, "a switch has more than " + MAX_SWITCH_LABELS + " labels");
    }
    targets.prepend(otherwise).distinct().forEach(label -> branch(at, label, Option.none()));
    return NEVER;
  }

  public Gives call(Object at, Name function, List<Expr> arguments, boolean tail) {
    Signature signature = requireNonNull(module.functions.get(function));
    return operands(at, function, arguments, signature.parameters())
        .then(resultOf(at, signature, tail));
  }

  public Gives callIndirect(
      Object at, Signature signature, List<Expr> arguments, Expr index, boolean tail) {
    module.signature(at, signature);
    return operands(at, "an indirect call", arguments, signature.parameters())
        .then(integer("an index into a table", index))
        .then(resultOf(at, signature, tail));
  }

  private Gives resultOf(Object at, Signature callee, boolean tail) {
    Gives given = Gives.of(callee.results());
    return tail ? fit(at, "a tail call", given, results).then(NEVER) : given;
  }

  public Gives returning(Object at, Option<Expr> value) {
    return fit(at, "return", value.isEmpty() ? NOTHING : typeOf(value.get()), results).then(NEVER);
  }
}
