package dev.lamina.languages.blocks.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.BlocksGrammar.Instr;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Code.Body;
import dev.lamina.languages.blocks.meaning.Code.Form;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.IntConsumer;

/** Turns one function, in any language of blocks, into the flat code that the machine runs. */
public final class Assembler {
  /** Where a value goes that is assigned to nothing. No dump can spell a negative number. */
  private static final Name NOWHERE = new Name("", -1);

  private final java.util.Map<Name, Body> functions;
  private final Body body;
  private final ArrayList<Code> code = new ArrayList<>();
  private final HashMap<Name, Integer> slots = new HashMap<>();
  private final HashMap<Name, Integer> addresses = new HashMap<>();
  private final HashMap<Name, List<Parameter>> parameters = new HashMap<>();
  private final ArrayList<Tuple2<Name, IntConsumer>> unresolved = new ArrayList<>();

  /** The blocks that follow the one in hand; none in a function that has no blocks. */
  private Option<List<Stretch>> following = Option.none();

  private Assembler(java.util.Map<Name, Body> functions, Body body) {
    this.functions = functions;
    this.body = body;
  }

  /** Gives {@code main}, whose code leads to the rest. */
  static Body assemble(Routines program) {
    HashMap<Name, Body> functions = new HashMap<>();
    program.functions().forEach(each -> functions.put(each.name(), new Body(each)));
    functions.values().forEach(body -> new Assembler(functions, body).finish());
    return requireNonNull(functions.get(Routines.MAIN));
  }

  private void finish() {
    body.source.parameters().forEach(each -> slot(each.name()));
    body.source.assemble(this);
    unresolved.forEach(use -> use._2().accept(requireNonNull(addresses.get(use._1()))));
    for (Code each : code) {
      each.then = beyondFreeJump(each.then);
      each.otherwise = beyondFreeJump(each.otherwise);
    }
    body.code = code.toArray(Code[]::new);
  }

  private int beyondFreeJump(int address) {
    Code there = code.get(address);
    return address > 0 && there.form == Form.JUMP && there.cost == 0 ? there.then : address;
  }

  /** A name for Bril's shadow of {@code variable}, which no program has. */
  public static Name shadowOf(Name variable) {
    return new Name(variable.toString(), -2);
  }

  private int slot(Name name) {
    if (slots.putIfAbsent(name, slots.size()) == null) {
      body.slots.add(name.number() < 0 ? Name.of(name.text()) : name);
    }
    return requireNonNull(slots.get(name));
  }

  private int[] slots(List<Name> names) {
    return names.toJavaStream().mapToInt(this::slot).toArray();
  }

  private Code add(Form form, Object rule, List<Name> operands) {
    Code added = new Code(form, rule);
    added.operands = slots(operands);
    added.first = operands.isEmpty() ? 0 : added.operands[0];
    added.second = operands.isEmpty() ? 0 : added.operands[added.operands.length - 1];
    code.add(added);
    return added;
  }

  public void all(List<Instr> instrs) {
    instrs.forEach(instr -> instr.assemble(this));
  }

  public void blocks(List<? extends Stretch> blocks) {
    blocks.forEach(block -> parameters.put(block.label(), block.parameters()));
    for (List<Stretch> rest = List.narrow(blocks); !rest.isEmpty(); rest = rest.tail()) {
      following = Option.some(rest.tail());
      label(rest.head().label());
      all(rest.head().instrs());
      rest.head().exit().assemble(this);
    }
  }

  public void label(Name label) {
    addresses.put(label, code.size());
  }

  public void jump(Object rule, Name label, List<Name> arguments) {
    move(label, arguments);
    if (!following.flatMap(List::headOption).exists(next -> next.label().equals(label))) {
      Code jump = add(Form.JUMP, rule, List.empty());
      unresolved.add(Tuple.of(label, address -> jump.then = address));
    }
  }

  /** One arm of a branch, which costs nothing itself. */
  public void go(Name label, List<Name> arguments) {
    move(label, arguments);
    Code jump = add(Form.JUMP, label, List.empty());
    jump.cost = 0;
    unresolved.add(Tuple.of(label, address -> jump.then = address));
  }

  private void move(Name label, List<Name> arguments) {
    if (!arguments.isEmpty()) {
      Code move = add(Form.MOVE, label, arguments);
      move.targets = slots(requireNonNull(parameters.get(label)).map(Parameter::name));
      move.cost = 0;
    }
  }

  public void branch(Object rule, Name test, Runnable then, Runnable otherwise) {
    Code branch = add(Form.BRANCH, rule, List.of(test));
    branch.then = code.size();
    then.run();
    branch.otherwise = code.size();
    otherwise.run();
  }

  public void when(Object rule, Name test, boolean is, List<Instr> instrs) {
    Code branch = add(Form.BRANCH, rule, List.of(test));
    int start = code.size();
    all(instrs);
    branch.then = is ? start : code.size();
    branch.otherwise = is ? code.size() : start;
  }

  public void leave(Object rule, List<Name> value) {
    add(Form.RETURN, rule, value).cost = value.isEmpty() && following.exists(List::isEmpty) ? 0 : 1;
  }

  /** Running off the end of a function. */
  public void end(Object rule) {
    add(Form.RETURN, rule, List.empty()).cost = 0;
  }

  public void fail(Object rule, String message) {
    add(Form.FAIL, rule, List.empty()).message = message;
  }

  public Target into(Object rule, Option<Name> variable, Type type) {
    return new Target(rule, variable, type);
  }

  /** An instruction that has yet to be told its value. */
  public final class Target {
    private final Object rule;
    private final Option<Name> variable;
    private final Type type;

    private Target(Object rule, Option<Name> variable, Type type) {
      this.rule = rule;
      this.variable = variable;
      this.type = type;
    }

    private Code assign(Form form, List<Name> operands) {
      Code added = add(form, rule, operands);
      added.target = slot(variable.getOrElse(NOWHERE));
      return added;
    }

    public void literal(Type own, long bits) {
      Code literal = assign(Form.LITERAL, List.empty());
      literal.resultTag = Tags.of(own);
      literal.bits = bits;
    }

    public void undef() {
      assign(Form.LITERAL, List.empty()).resultTag = Tags.UNDEF;
    }

    public void unset() {
      assign(Form.LITERAL, List.empty()).cost = 0;
    }

    public void copy(Name source) {
      assign(Form.COPY, List.of(source));
    }

    public void operation(Operator operator, List<Name> operands) {
      boolean isArithmetic =
          operator.isTotal() && operator != Operator.PTRADD && operator != Operator.FLOAT2BITS;
      Code op = assign(isArithmetic ? Form.ARITHMETIC : Form.OPERATION, operands);
      op.operator = operator;
      op.operandTag = Tags.of(operator.operands(1).head());
      op.resultTag =
          Tags.of(
              operator == Operator.ALLOC
                  ? type.element()
                  : operator == Operator.LOAD ? type : operator.result(type, type));
    }

    public void call(Name function, List<Name> arguments) {
      Code call = assign(Form.CALL, arguments);
      call.callee = functions.get(function);
      call.resultTag = variable.isDefined() ? Tags.UNDEF : Tags.UNSET;
    }
  }
}
