package dev.lamina.languages.blocks.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.meaning.Code.Body;
import io.vavr.collection.List;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter of all the languages of blocks. It checks what Bril's reference interpreter
 * checks, and counts as that counts. Division by zero is a failure, which passes must keep. Any
 * other mistake leaves the program without a meaning, so the run gets stuck.
 *
 * <p>Its stack is its own, so recursion may go millions of calls deep.
 */
public final class Machine {
  /** How a pointer prints, as it does in the reference interpreter. */
  public static final String POINTER_TEXT = "[object Object]";

  /** The names under which {@link Behaviour#operations} counts these two. */
  public static final String ALLOC = Alloc.class.getSimpleName();

  public static final String FREE = Free.class.getSimpleName();

  private static final int MOST_SLOTS = 1 << 26;
  private static final long MOST_CELLS = 1L << 28;
  private static final long CELLS_PER_STEP = 64;
  private static final long STEPS_BETWEEN_REPORTS = 1 << 20;

  private record Instruction() {}

  private record Alloc() {}

  private record Free() {}

  private final Execution execution;
  private final boolean isChecking;
  private final Region unfreed = new Region(this, Tags.UNSET, 0);
  private long liveCells;
  private long cellsLeft;

  // The slots of all calls that have not returned. The function in hand has those from base on.
  private byte[] tags = new byte[256];
  private long[] bits = new long[256];
  private @Nullable Region[] regions = new Region[256];
  private int base;
  private Body body;
  private int address;

  // For each such call but the last, its function and where it goes on.
  private Body[] callers = new Body[16];
  private int[] returns = new int[16];
  private int depth;

  /** Instructions that have run, and that the execution has not yet been told of. */
  private long untold;

  private Machine(Execution execution, Body main) {
    this.execution = execution;
    this.isChecking = execution.optional(Execution.Invocation.class).isEmpty();
    this.body = main;
    this.cellsLeft =
        Math.min(execution.stepsLeft(), Long.MAX_VALUE / CELLS_PER_STEP) * CELLS_PER_STEP;
  }

  /** Runs {@code main}, whose result is ignored. */
  public static String run(Execution execution, Routines program, boolean mayLeak) {
    Machine machine = new Machine(execution, Assembler.assemble(program));
    machine.start(Arguments.of(execution, program, machine.body.source));
    try {
      while (machine.runSome(Math.min(execution.stepsLeft(), STEPS_BETWEEN_REPORTS))) {
        machine.tell();
      }
    } catch (OutOfMemoryError full) {
      machine.unfreed.free();
      throw execution.inconclusive("the heap is exhausted");
    } finally {
      machine.tell();
    }
    if (!mayLeak && machine.liveCells > 0) {
      throw execution.stuck(machine.unfreed.next.allocation, "this memory is never freed");
    }
    return "";
  }

  private void tell() {
    long steps = untold;
    untold = 0;
    execution.steps(new Instruction(), steps);
  }

  private void start(List<Long> arguments) {
    reserve(body.slots.size());
    for (long argument : arguments) {
      tags[base] = body.parameterTags[base];
      bits[base++] = argument;
    }
    base = 0;
  }

  /** Runs just over {@code steps} instructions, and tells whether there are more. */
  private boolean runSome(long steps) {
    while (untold <= steps) {
      Code code = body.code[address++];
      untold += code.cost;
      switch (code.form) {
        case LITERAL -> give(code, code.resultTag, code.bits);
        case COPY -> copy(assigned(code, code.first), base + code.target);
        case ARITHMETIC -> {
          long a = read(code, code.first, code.operandTag);
          give(
              code,
              code.resultTag,
              code.operator.apply(a, read(code, code.second, code.operandTag)));
        }
        case OPERATION -> operate(code);
        case BRANCH ->
            address = read(code, code.first, Tags.BOOL) != 0 ? code.then : code.otherwise;
        case JUMP -> address = code.then;
        case MOVE -> move(code);
        case CALL -> call(code);
        case RETURN -> {
          if (!leave(code)) {
            return false;
          }
        }
        case FAIL -> throw failure(code, code.message);
      }
    }
    return true;
  }

  // Slots

  private long read(Code code, int slot, byte wanted) {
    if (tags[base + slot] != wanted) {
      throw misuse(code, slot, Tags.describe(wanted));
    }
    return bits[base + slot];
  }

  /** The place of a variable that has been assigned. */
  private int assigned(Code code, int slot) {
    if (tags[base + slot] == Tags.UNSET) {
      throw misuse(code, slot, "a value");
    }
    return base + slot;
  }

  private RuntimeException misuse(Code code, int slot, String wanted) {
    String name = Problems.quote(body.slots.get(slot).toString());
    return stuck(
        code,
        tags[base + slot] == Tags.UNSET
            ? "undefined variable " + name
            : "expected " + wanted + ", but " + name + " is " + Tags.describe(tags[base + slot]));
  }

  private void give(Code code, byte tag, long value) {
    tags[base + code.target] = tag;
    bits[base + code.target] = value;
  }

  private void givePointer(Code code, @Nullable Region region, long offset) {
    give(code, Tags.POINTER, offset);
    regions[base + code.target] = region;
  }

  private void copy(int from, int to) {
    tags[to] = tags[from];
    bits[to] = bits[from];
    if (tags[from] == Tags.POINTER) {
      regions[to] = regions[from];
    }
  }

  private void reserve(int slots) {
    if (slots > MOST_SLOTS || depth > MOST_SLOTS / 2) {
      throw execution.inconclusive("it recursed too deeply: the stack is exhausted");
    } else if (slots > tags.length) {
      int size = Math.min(MOST_SLOTS, 2 * slots);
      tags = Arrays.copyOf(tags, size);
      bits = Arrays.copyOf(bits, size);
      regions = Arrays.copyOf(regions, size);
    }
  }

  // Control

  private void move(Code code) {
    int spare = base + body.slots.size();
    reserve(spare + code.operands.length);
    for (int i = 0; i < code.operands.length; i++) {
      copy(base + code.operands[i], spare + i);
    }
    for (int i = 0; i < code.operands.length; i++) {
      copy(spare + i, base + code.targets[i]);
    }
  }

  private void call(Code code) {
    Body callee = requireNonNull(code.callee);
    int start = base + body.slots.size();
    int end = start + callee.slots.size();
    reserve(end);
    Arrays.fill(tags, start, end, Tags.UNSET);
    for (int i = 0; i < code.operands.length; i++) {
      read(code, code.operands[i], callee.parameterTags[i]);
      copy(base + code.operands[i], start + i);
    }
    if (depth == callers.length) {
      callers = Arrays.copyOf(callers, 2 * depth);
      returns = Arrays.copyOf(returns, 2 * depth);
    }
    callers[depth] = body;
    returns[depth++] = address;
    body = callee;
    base = start;
    address = 0;
  }

  /** Returns, and tells whether there is a caller to go on with. */
  private boolean leave(Code code) {
    int from = code.operands.length == 0 ? -1 : assigned(code, code.first);
    if (depth == 0) {
      return false;
    }
    byte tag = from < 0 ? Tags.UNSET : tags[from];
    if (tag != body.resultTag) {
      String wanted = Tags.describe(body.resultTag);
      throw stuck(
          code,
          body.source.name() + " must return " + wanted + ", but returns " + Tags.describe(tag));
    }
    body = callers[--depth];
    address = returns[depth];
    base -= body.slots.size();
    Code call = body.code[address - 1];
    if ((call.resultTag == Tags.UNSET) != (from < 0)) {
      throw stuck(
          call, from < 0 ? "this call gives no value" : "this call's value must be assigned");
    } else if (from >= 0) {
      copy(from, base + call.target);
    }
    return true;
  }

  // Operations that can go wrong

  private void operate(Code code) {
    if (code.operator == Operator.PRINT) {
      print(code);
      return;
    }
    long first = read(code, code.first, code.operandTag);
    switch (code.operator) {
      case DIV -> {
        long divisor = read(code, code.second, Tags.INT);
        if (divisor == 0) {
          throw failure(code, "division by zero");
        }
        give(code, Tags.INT, first / divisor);
      }
      case INT2CHAR -> {
        if (!Operator.isCharacter(first)) {
          throw stuck(code, "no character has the code " + first);
        }
        give(code, Tags.CHAR, first);
      }
      case FLOAT2BITS -> {
        if (isChecking && Double.isNaN(Double.longBitsToDouble(first))) {
          throw execution.inconclusive("it takes the bits of a NaN, which WebAssembly leaves open");
        }
        give(code, Tags.INT, first);
      }
      case PTRADD ->
          givePointer(code, regions[base + code.first], first + read(code, code.second, Tags.INT));
      case ALLOC -> allocate(code, first);
      case FREE -> free(code, first);
      case LOAD -> load(code, first);
      default -> store(code, first);
    }
  }

  private void print(Code code) {
    StringBuilder line = new StringBuilder();
    for (int slot : code.operands) {
      if (tags[base + slot] <= Tags.UNDEF) {
        throw misuse(code, slot, "a value");
      }
      line.append(line.isEmpty() ? "" : " ")
          .append(Tags.text(tags[base + slot], bits[base + slot]));
    }
    execution.write(line.append('\n').toString());
  }

  private void allocate(Code code, long size) {
    if (code.resultTag == Tags.UNSET) {
      throw stuck(code, "alloc needs a pointer type");
    } else if (size <= 0) {
      throw stuck(code, "cannot allocate " + size + " cells");
    } else if (size > cellsLeft || size > MOST_CELLS - liveCells) {
      throw execution.inconclusive("the heap is exhausted");
    }
    Region region = new Region(code.rule, code.resultTag, (int) size);
    region.insertBefore(unfreed);
    cellsLeft -= size;
    liveCells += size;
    givePointer(code, region, 0);
    untold--;
    execution.step(new Alloc());
  }

  private void free(Code code, long offset) {
    Region region = region(code, 0);
    if (offset != 0) {
      throw stuck(code, "cannot free a pointer to cell " + offset + "; only one to cell 0");
    }
    liveCells -= region.bits.length;
    region.free();
    untold--;
    execution.step(new Free());
  }

  private void load(Code code, long offset) {
    Region region = region(code, offset);
    int cell = (int) offset;
    if (!region.written.get(cell)) {
      throw stuck(code, "cell " + cell + " is uninitialized: nothing has been stored there");
    } else if (isChecking && code.resultTag != Tags.UNSET && code.resultTag != region.tag) {
      throw stuck(
          code, "this loads " + Tags.describe(region.tag) + " as " + Tags.describe(code.resultTag));
    } else if (region.tag == Tags.POINTER) {
      givePointer(code, region.regions[cell], region.bits[cell]);
    } else {
      give(code, region.tag, region.bits[cell]);
    }
  }

  private void store(Code code, long offset) {
    Region region = region(code, offset);
    int cell = (int) offset;
    region.bits[cell] = read(code, code.second, region.tag);
    region.written.set(cell);
    if (region.tag == Tags.POINTER) {
      region.regions[cell] = regions[base + code.second];
    }
  }

  /** The region of the first operand, which must have a cell at {@code offset}. */
  private Region region(Code code, long offset) {
    Region region = requireNonNull(regions[base + code.first]);
    if (region.isFreed()) {
      throw stuck(code, "this memory has been freed");
    } else if (offset < 0 || offset >= region.bits.length) {
      throw stuck(code, "cell " + offset + " is out of bounds: there are " + region.bits.length);
    }
    return region;
  }

  private RuntimeException stuck(Code code, String reason) {
    return execution.stuck(code.rule, reason);
  }

  private RuntimeException failure(Code code, String message) {
    return execution.failure(execution.positionOf(code.rule).toString(), message);
  }
}
