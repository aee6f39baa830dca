package dev.lamina.check.internal.bril;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.bril.Values.op;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.bril.ProgramGenerator.Callee;
import dev.lamina.check.internal.bril.Values.Local;
import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Generates one function: statements, and the branches, loops and tangles of jumps around them.
 * Every pointer in scope leads to at least two cells that hold values.
 */
final class FunctionGenerator implements Bril {
  private static final int CELLS = 3;
  private static final int DEEPEST = 3;

  private final Dice dice;
  private final Values out;
  private final Callee self;
  private final List<Callee> callees;
  private final boolean hasMemory;
  private List<Local> owned = List.empty();

  /** Where a break or a continue may go. */
  private List<Name> ways = List.empty();

  private int size;
  private int depth;

  FunctionGenerator(
      Dice dice, Values out, Callee self, List<Callee> callees, boolean hasMemory, int size) {
    this.dice = dice;
    this.out = out;
    this.self = self;
    this.callees = callees;
    this.hasMemory = hasMemory;
    this.size = size;
  }

  Function function() {
    List<Parameter> parameters = self.parameters().map(type -> Parameter.of(out.name("p"), type));
    out.locals =
        parameters.zipWithIndex((p, i) -> new Local(p.name(), p.type(), self.recurses() && i == 0));
    if (hasMemory && (self.name().equals(Routines.MAIN) || dice.percent(30))) {
      dice.some(1, 2, () -> dice.oneOf(out.types)).forEach(this::allocate);
    }
    if (self.recurses()) {
      recursion(parameters.head().name());
    } else {
      while (size > 0) {
        statement();
      }
      if (self.name().equals(Routines.MAIN) || dice.percent(30)) {
        out.print(
            dice.distinct(
                    4,
                    out.locals.reject(
                        local -> local.isFixed() || local.type().kind() == Type.Kind.POINTER))
                .map(Local::name));
      }
      leave(self.result().isEmpty() && dice.percent(60));
    }
    return Function.of(self.name(), parameters, self.result(), out.written());
  }

  private void statements() {
    depth++;
    out.scoped(
        () -> {
          for (int left = dice.between(0, 4); left > 0 && size > -2; left--) {
            statement();
          }
        });
    depth--;
  }

  private void statement() {
    size--;
    Type type = dice.oneOf(out.types);
    int nested = depth < DEEPEST && size > 0 ? 1 : 0;
    Idioms idioms = new Idioms(dice, out);
    dice.<Runnable>choose(
            weighing(8, () -> () -> out.define(type, out.value(type), false)),
            weighing(10, () -> () -> out.assign(out.variable(type), type, out.value(type))),
            weighing(
                5,
                () -> () -> out.print(dice.some(1, 2, () -> out.operand(dice.oneOf(out.types))))),
            weighing(
                callees.isEmpty() ? 0 : 7,
                () -> () -> call(dice.oneOf(callees), () -> out.exactly(dice.between(0, 3)))),
            weighing(pointers().isEmpty() ? 0 : 14, () -> this::access),
            weighing(depth > 0 ? 3 : 0, () -> this::escape),
            weighing(6 * nested, () -> this::choice),
            weighing(6 * nested, () -> () -> loop(this::statements)),
            weighing(2 * nested, () -> this::tangle),
            weighing(
                5, () -> () -> idioms.recomputed(type, nested > 0 ? this::statement : () -> {})),
            weighing(3, () -> () -> idioms.foldable(type)),
            weighing(nested, () -> () -> loop(idioms.swap(type))),
            weighing(nested, () -> () -> idioms.lostCopy(this::loop)),
            weighing(
                out.isConventional ? 0 : 5, () -> () -> idioms.unconventional(this::statements)))
        .run();
  }

  // Control

  private Name test() {
    return dice.percent(30)
        ? out.operand(Type.BOOL)
        : out.define(Type.BOOL, dice.percent(80) ? out.comparison() : out.value(Type.BOOL), true);
  }

  private void choice() {
    Name then = out.name("then");
    Name end = out.name("end");
    Name otherwise = dice.percent(60) ? out.name("else") : end;
    out.branch(test(), then, otherwise);
    out.label(then);
    statements();
    if (!otherwise.equals(end)) {
      out.jump(end);
      out.label(otherwise);
      statements();
    }
    if (dice.percent(30)) {
      out.jump(end);
    }
    out.label(end);
  }

  /** A counted loop, with its test at the top, at the bottom, or jumped to at the bottom. */
  private void loop(Runnable body) {
    Name top = out.name("loop");
    Name start = out.name("body");
    Name step = out.name("step");
    Name end = out.name("done");
    Name counter = out.exactly(0);
    Name limit = opaque(dice.between(0, 3));
    Runnable test =
        () ->
            out.scoped(
                () ->
                    out.branch(
                        out.define(Type.BOOL, op(Operator.LT, counter, limit), true), start, end));
    int shape = dice.between(0, 3);
    if (shape < 2) {
      out.label(top);
      test.run();
    } else if (shape == 2) {
      out.jump(top);
    }
    out.label(start);
    List<Name> outer = ways;
    ways = ways.prepend(step).prepend(end);
    out.scoped(body);
    ways = outer;
    out.label(step);
    out.scoped(() -> out.assign(counter, Type.INT, op(Operator.ADD, counter, out.exactly(1))));
    if (shape < 2) {
      out.jump(top);
    } else {
      out.label(top);
      test.run();
    }
    out.label(end);
  }

  /** Mostly a number that no optimization can know: x / 3 * 3 is within 2 of x. */
  private Name opaque(int about) {
    if (dice.percent(40)) {
      return out.exactly(about);
    }
    Name x = out.operand(Type.INT);
    Name three = out.exactly(3);
    Name rounded =
        out.define(
            Type.INT,
            op(Operator.MUL, out.define(Type.INT, op(Operator.DIV, x, three), true), three),
            true);
    return out.define(
        Type.INT,
        op(
            Operator.ADD,
            out.define(Type.INT, op(Operator.SUB, x, rounded), true),
            out.exactly(about)),
        true);
  }

  /** Blocks that jump among themselves at random, often irreducibly, until their fuel is spent. */
  private void tangle() {
    List<Name> labels = dice.some(2, 5, () -> out.name("b"));
    Name end = out.name("out");
    Name fuel = out.exactly(dice.between(2, 7));
    Name one = out.exactly(1);
    out.branch(test(), labels.head(), dice.oneOf(labels));
    for (List<Name> rest = labels; !rest.isEmpty(); rest = rest.tail()) {
      Name next = rest.tail().getOrElse(end);
      Name anywhere = dice.oneOf(labels);
      boolean goesBack = !rest.tail().contains(anywhere);
      out.label(rest.head());
      statements();
      out.scoped(
          () -> {
            if (goesBack) {
              out.assign(fuel, Type.INT, op(Operator.SUB, fuel, one));
            }
            if (goesBack || dice.percent(70)) {
              out.branch(
                  goesBack ? out.define(Type.BOOL, op(Operator.GT, fuel, one), true) : test(),
                  anywhere,
                  next);
            }
          });
    }
    out.label(end);
  }

  /** A break, a continue or an early return. */
  private void escape() {
    Name going = out.name("go");
    Name staying = out.name("stay");
    out.branch(test(), going, staying);
    out.label(going);
    if (ways.isEmpty() || dice.percent(25)) {
      out.scoped(() -> leave(false));
    } else {
      out.jump(dice.oneOf(ways));
    }
    out.label(staying);
  }

  private void leave(boolean fallsOffTheEnd) {
    Option<Name> result =
        self.result()
            .map(
                type ->
                    dice.percent(50) ? out.operand(type) : out.define(type, out.value(type), true));
    leave(result, fallsOffTheEnd);
  }

  private void leave(Option<Name> result, boolean fallsOffTheEnd) {
    owned.forEach(pointer -> out.add(Perform.of(op(Operator.FREE, pointer.name()))));
    if (!fallsOffTheEnd) {
      out.add(Go.of(Return.of(result.map(Variable::of))));
    }
  }

  // Calls

  private Option<Name> call(Callee callee, Supplier<Name> count) {
    if (callee
        .parameters()
        .exists(type -> type.kind() == Type.Kind.POINTER && out.of(type).isEmpty())) {
      return Option.none();
    }
    List<Name> arguments =
        callee
            .parameters()
            .zipWithIndex((type, i) -> callee.recurses() && i == 0 ? count.get() : argument(type));
    Call call = Call.of(callee.name(), arguments.map(Variable::of));
    if (callee.result().isEmpty()) {
      out.add(Perform.of(call));
    }
    return callee
        .result()
        .map(
            type -> {
              List<Local> free = out.of(type).reject(Local::isFixed);
              if (free.isEmpty() || dice.percent(60)) {
                return out.define(type, call, false);
              }
              Name target = dice.oneOf(free).name();
              out.assign(target, type, call);
              return target;
            });
  }

  private Name argument(Type type) {
    return type.kind() == Type.Kind.POINTER || dice.percent(65)
        ? out.operand(type)
        : out.define(type, out.value(type), true);
  }

  private void recursion(Name count) {
    Name base = out.name("base");
    Name step = out.name("recur");
    out.branch(out.define(Type.BOOL, op(Operator.LE, count, out.exactly(0)), true), base, step);
    out.label(base);
    out.scoped(() -> leave(false));
    out.label(step);
    Supplier<Name> less = () -> out.define(Type.INT, op(Operator.SUB, count, out.exactly(1)), true);
    while (size > 0) {
      statement();
    }
    if (dice.percent(30)) {
      call(self, less);
    }
    Option<Name> result = call(self, less);
    if (dice.percent(65)) {
      leave(result, result.isEmpty() && dice.percent(50));
    } else {
      statement();
      leave(false);
    }
  }

  // Memory

  private List<Local> pointers() {
    return out.locals.filter(local -> local.type().kind() == Type.Kind.POINTER);
  }

  private void allocate(Type element) {
    Name start = out.define(element.pointer(), op(Operator.ALLOC, out.exactly(CELLS)), true);
    for (int cell = 0; cell < CELLS; cell++) {
      Name address = cell(start, element.pointer(), cell);
      out.add(Perform.of(op(Operator.STORE, address, out.operand(element))));
    }
    owned = owned.prepend(new Local(start, element.pointer(), true));
  }

  /** The pointer that it gives is in no scope, since it may lead to the last cell. */
  private Name cell(Name start, Type type, int index) {
    if (index == 0 && dice.percent(70)) {
      return start;
    }
    Name address = out.name("a");
    out.assign(address, type, op(Operator.PTRADD, start, out.exactly(index)));
    return address;
  }

  private void access() {
    Local pointer = dice.oneOf(pointers());
    Type type = pointer.type();
    Type element = type.element();
    Name address = cell(pointer.name(), type, dice.between(0, 1));
    dice.<Runnable>choose(
            weighing(
                5, () -> () -> out.add(Perform.of(op(Operator.STORE, address, argument(element))))),
            weighing(
                4,
                () ->
                    () ->
                        out.print(List.of(out.define(element, op(Operator.LOAD, address), false)))),
            weighing(
                3,
                () -> () -> out.assign(out.variable(element), element, op(Operator.LOAD, address))),
            weighing(3, () -> () -> reload(address, type)),
            weighing(owned.isEmpty() ? 0 : 2, () -> () -> alias(dice.oneOf(owned))),
            weighing(1, () -> () -> throughMemory(pointer)))
        .run();
  }

  /** Two loads of one cell, around a store that may reach it by another name. */
  private void reload(Name address, Type type) {
    Name first = out.define(type.element(), op(Operator.LOAD, address), false);
    Name other = cell(dice.oneOf(out.of(type)).name(), type, dice.between(0, 1));
    out.add(Perform.of(op(Operator.STORE, other, argument(type.element()))));
    out.print(List.of(first, out.define(type.element(), op(Operator.LOAD, address), false)));
  }

  private void alias(Local start) {
    Value moved = op(Operator.PTRADD, start.name(), out.exactly(dice.between(0, CELLS - 2)));
    List<Local> free = out.of(start.type()).reject(Local::isFixed);
    if (free.isEmpty()) {
      out.define(start.type(), moved, false);
    } else {
      out.assign(dice.oneOf(free).name(), start.type(), moved);
    }
  }

  private void throughMemory(Local pointer) {
    Name box = out.name("box");
    out.assign(box, pointer.type().pointer(), op(Operator.ALLOC, out.exactly(1)));
    out.add(Perform.of(op(Operator.STORE, box, pointer.name())));
    out.define(pointer.type(), op(Operator.LOAD, box), false);
    out.add(Perform.of(op(Operator.FREE, box)));
  }
}
