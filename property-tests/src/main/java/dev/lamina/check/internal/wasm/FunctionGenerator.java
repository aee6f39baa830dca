package dev.lamina.check.internal.wasm;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.wasm.ModuleGenerator.named;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Makes one function, rich in what optimizers get wrong: jumps out of operands, several values at
 * once, shadowed labels, tail calls, repeated subexpressions, and effects whose order shows.
 */
final class FunctionGenerator implements Wasm {
  /** A helper's first parameter, which is small and is never assigned. Recursion counts it down. */
  private static final Slot COUNT = new Slot(Name.of("n"), ValueType.I32);

  private static final List<ValueType> NOTHING = List.empty();

  private final Dice dice;
  private final Taste taste;
  private final Operations operations;
  private final List<Function> callable;

  private List<Slot> parameters = List.empty();
  private List<Slot> locals = List.empty();
  private List<ValueType> results = NOTHING;

  /** Its own name, while it has yet to make the one call of itself that it may. */
  private Option<Name> recursion = Option.none();

  private Map<ValueType, Expr> repeatable = LinkedHashMap.empty();

  FunctionGenerator(Dice dice, Taste taste, List<Function> callable) {
    this.dice = dice;
    this.taste = taste;
    this.operations = new Operations(dice, taste);
    this.callable = callable;
  }

  Function helper(Name name) {
    parameters = slots(dice.between(0, 1)).prepend(COUNT);
    results = List.fill(dice.oneOf(0, 1, 1, 1, 2), taste::type);
    recursion = Option.when(dice.percent(50), name);
    Expr body = site(dice.oneOf(1, 1, 2, 3, 4)).of(results);
    return Function.of(name, parameters, results, locals, body);
  }

  Function exported(Name name) {
    parameters = slots(dice.between(1, 2));
    List<Expr> steps = dice.some(8, 24, () -> site(dice.between(1, 3)).statement());
    return Function.of(name, parameters, results, locals, Block.of(steps));
  }

  private List<Slot> slots(int count) {
    return List.range(0, count).map(i -> new Slot(Name.of("x" + i), taste.type()));
  }

  private Slot local(ValueType type) {
    Slot slot = new Slot(Name.of("t" + locals.size()), type);
    locals = locals.append(slot);
    return slot;
  }

  private Site site(int depth) {
    return new Site(depth, LinkedHashMap.empty(), List.empty());
  }

  /**
   * A place for an expression: how deep it may be, what each label takes, and what was just set.
   */
  private final class Site {
    private final int depth;
    private final Map<Name, List<ValueType>> labels;
    private final List<Slot> fresh;

    Site(int depth, Map<Name, List<ValueType>> labels, List<Slot> fresh) {
      this.depth = depth;
      this.labels = labels;
      this.fresh = fresh;
    }

    Expr statement() {
      ValueType type = taste.type();
      List<Function> single = callable.filter(f -> f.results().size() == 1);
      return dice.choose(
          weighing(2, () -> of(NOTHING)),
          weighing(3, () -> logged(type, of(type))),
          weighing(4, () -> logged(type, chain(type, source(type)))),
          weighing(5, () -> logged(type, chainThroughLocal(type, source(type)))),
          weighing(
              single.isEmpty() ? 0 : 2,
              () -> {
                List<ValueType> gives = dice.oneOf(single).results();
                return logged(gives.head(), site(0).call(gives, false));
              }));
    }

    private static Expr logged(ValueType type, Expr value) {
      return Call.of(named("log", type), value);
    }

    /** A value that no optimizer can know. */
    private Expr source(ValueType type) {
      return dice.choose(
          weighing(2, () -> Call.of(named("next", type))),
          weighing(
              Operations.isInteger(type) ? 5 : 1,
              () -> operations.load(type, operations::constant)),
          weighing(1, () -> of(type)));
    }

    /** A few operators, each on the result of the last: what a peephole optimizer looks at. */
    private Expr chain(ValueType type, Expr start) {
      Expr value = start;
      for (int i = dice.between(2, 4); i > 0; i--) {
        value =
            Operations.isInteger(type) && dice.percent(30)
                ? operations.narrowed(type, value)
                : operations.applied(type, value, this::leaf);
      }
      return value;
    }

    private Expr chainThroughLocal(ValueType type, Expr start) {
      Name name = local(type).name();
      return Block.of(LocalSet.of(name, start), chain(type, LocalGet.of(name)));
    }

    Expr of(ValueType type) {
      return of(List.of(type));
    }

    Expr of(List<ValueType> types) {
      Site in = new Site(depth - 1, labels, fresh);
      if (recursion.isDefined() && types.equals(results) && depth <= 0 && dice.percent(70)) {
        return in.recursiveCall();
      } else if (depth <= 0) {
        return types.size() == 1
            ? leaf(types.head())
            : types.isEmpty() ? Block.of() : in.plain(types);
      }
      return dice.choose(
          weighing(40, () -> in.plain(types)),
          taste.form("let", 3, () -> let(types)),
          taste.form("call", 2, () -> in.call(types, false)),
          taste.form("block", 1, () -> Block.of(in.of(NOTHING), in.of(types))),
          taste.form("if", 1, () -> If.of(in.of(ValueType.I32), in.of(types), in.of(types))),
          taste.form("exit", 1, () -> If.of(in.rareTest(), in.jump(), in.of(types))),
          taste.form("label", 1, () -> labelled(types)),
          taste.form("loop", 1, () -> in.loop(types)),
          weighing(labels.isEmpty() ? 0 : 1, in::jump));
    }

    private Expr leaf(ValueType type) {
      List<Slot> recent = fresh.filter(slot -> slot.type() == type);
      List<Slot> any = parameters.appendAll(locals.take(2)).filter(slot -> slot.type() == type);
      return dice.choose(
          weighing(recent.isEmpty() ? 0 : 20, () -> LocalGet.of(recent.head().name())),
          weighing(any.isEmpty() ? 0 : 4, () -> LocalGet.of(dice.oneOf(any).name())),
          weighing(3, () -> operations.constant(type)),
          taste.form("global", 1, () -> GlobalGet.of(named("g", type))),
          taste.form("effect", 1, () -> Call.of(named("next", type))),
          taste.form("load", 1, () -> operations.load(type, operations::constant)));
    }

    private Expr plain(List<ValueType> types) {
      if (types.size() != 1) {
        return types.isEmpty() ? effect() : Values.of(types.map(this::of));
      }
      ValueType type = types.head();
      Expr made =
          dice.choose(
              weighing(24, () -> operations.operator(type, this::of)),
              taste.form(
                  "narrow",
                  Operations.isInteger(type) ? 3 : 0,
                  () -> operations.narrowed(type, of(type))),
              taste.form("select", 1, () -> Select.of(of(type), of(type), of(ValueType.I32))),
              taste.form("load", 1, () -> operations.load(type, this::of)),
              taste.form("repeat", 1, () -> repeatable.get(type).getOrElse(() -> leaf(type))));
      if (labels.isEmpty() && depth <= 1) {
        repeatable = repeatable.put(type, made);
      }
      return made;
    }

    private Expr effect() {
      ValueType type = taste.type();
      return dice.choose(
          weighing(3, () -> logged(type, of(type))),
          weighing(1, () -> Drop.of(of(List.fill(dice.between(1, 2), type)))),
          taste.form("assign", 2, () -> LocalSet.of(assignable(type), of(type))),
          taste.form("global", 1, () -> GlobalSet.of(named("g", type), of(type))),
          taste.form("store", 2, () -> operations.store(type, this::of)),
          taste.form("bulk", 1, () -> operations.bulk(this::of)),
          taste.form(
              "values",
              1,
              () ->
                  LocalSetAll.of(
                      List.of(assignable(type), local(ValueType.I32).name()),
                      of(List.of(type, ValueType.I32)))));
    }

    private Name assignable(ValueType type) {
      List<Slot> slots =
          parameters
              .remove(COUNT)
              .appendAll(locals.take(2))
              .appendAll(fresh)
              .filter(slot -> slot.type() == type);
      return (slots.isEmpty() ? local(type) : dice.oneOf(slots)).name();
    }

    /** A variable that is used at once, as most of a compiler's temporaries are. */
    private Expr let(List<ValueType> types) {
      ValueType type = types.size() == 1 && dice.percent(80) ? types.head() : taste.type();
      Expr value = new Site(dice.percent(60) ? 0 : depth - 1, labels, fresh).of(type);
      Slot slot = local(type);
      Site body = new Site(depth - 1, labels, fresh.prepend(slot));
      return Block.of(LocalSet.of(slot.name(), value), body.plain(types));
    }

    private Expr labelled(List<ValueType> types) {
      Name label = Name.of(dice.oneOf("a", "b"));
      return Labelled.of(label, new Site(depth, labels.put(label, types), fresh).of(types));
    }

    /** All the loops of a module share one supply of fuel. */
    private Expr loop(List<ValueType> types) {
      Name again = Name.of("again");
      Expr fuel = GlobalGet.of(ModuleGenerator.FUEL);
      Expr burn = GlobalSet.of(ModuleGenerator.FUEL, Op.of(Opcode.I32_SUB, fuel, I32.of(1)));
      Expr repeat = If.of(fuel, Block.of(burn, Branch.of(again, Option.none())), Block.of());
      return Loop.of(again, Block.of(of(NOTHING), repeat, of(types)));
    }

    private Expr rareTest() {
      return Op.of(Opcode.I32_EQZ, Op.of(Opcode.I32_AND, of(ValueType.I32), I32.of(3)));
    }

    /** The test that ends the recursion stands around the call, or jumps out of its argument. */
    private Expr recursiveCall() {
      Name self = recursion.get();
      recursion = Option.none();
      Expr count = LocalGet.of(COUNT.name());
      Expr less = Op.of(Opcode.I32_SUB, count, I32.of(1));
      List<Expr> others = parameters.tail().map(slot -> of(slot.type()));
      return dice.percent(50)
          ? If.of(count, Call.of(self, others.prepend(less)), of(results))
          : Call.of(self, others.prepend(If.of(count, less, jump())));
    }

    private Expr call(List<ValueType> types, boolean isTail) {
      List<Function> callees = callable.filter(f -> f.results().equals(types));
      if (callees.isEmpty()) {
        return isTail ? Return.of(Option.some(of(types))) : plain(types);
      }
      Function callee = dice.oneOf(callees);
      List<Expr> arguments =
          callee
              .parameters()
              .tail()
              .map(slot -> of(slot.type()))
              .prepend(operations.masked(3, this::of));
      if (dice.percent(80)) {
        return isTail ? TailCall.of(callee.name(), arguments) : Call.of(callee.name(), arguments);
      }
      Signature signature = new Signature(callee.parameters().map(Slot::type), types);
      Expr index = I32.of(callable.indexOf(callee));
      return isTail
          ? TailCallIndirect.of(ModuleGenerator.TABLE, signature, arguments, index)
          : CallIndirect.of(ModuleGenerator.TABLE, signature, arguments, index);
    }

    private Expr jump() {
      List<Name> bare = labels.filterValues(List::isEmpty).keySet().toList();
      return dice.choose(
          weighing(2, () -> Return.of(Option.some(of(results)))),
          weighing(1, () -> call(results, true)),
          weighing(labels.isEmpty() ? 0 : 8, this::branch),
          weighing(
              bare.isEmpty() ? 0 : 6,
              () ->
                  Switch.of(
                      of(ValueType.I32),
                      dice.oneOf(bare),
                      dice.some(1, 3, () -> dice.oneOf(bare)))));
    }

    private Expr branch() {
      var label = dice.oneOf(labels.toList());
      return Branch.of(label._1(), Option.some(of(label._2())));
    }
  }
}
