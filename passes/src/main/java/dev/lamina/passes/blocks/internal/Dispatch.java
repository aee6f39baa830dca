package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;

/** The blocks through which a cycle with several entries is entered, and gone round. */
public final class Dispatch implements Blocks {
  /** The edges from inside need blocks apart from the others, or those would be entries in turn. */
  private record Way(Name entry, boolean isFromInside) {}

  private final Vector<Name> entries;
  private final Map<Name, Integer> numbers;
  private final java.util.Set<Name> members;
  private final java.util.function.Function<String, Name> fresh;
  private final Name variable;
  private final Name start;
  private final HashMap<Way, Name> ways = new HashMap<>();
  private final ArrayList<Block> blocks = new ArrayList<>();

  public Dispatch(
      List<Name> entries,
      java.util.Set<Name> members,
      java.util.function.Function<String, Name> fresh) {
    this.entries = entries.toVector();
    this.numbers = entries.zipWithIndex().toMap(each -> each);
    this.members = members;
    this.fresh = fresh;
    this.variable = fresh.apply("next");
    this.start = search(0, entries.size());
  }

  public List<Name> entries() {
    return entries.toList();
  }

  /** The label to which an edge from {@code from} to {@code entry} now leads. */
  public Name wayIn(Name from, Name entry) {
    return ways.computeIfAbsent(
        new Way(entry, members.contains(from)),
        unused ->
            add(
                "enter",
                List.of(Assign.of(variable, Type.INT, Int.of(numbers.get(entry).get()))),
                Jump.of(start)));
  }

  public List<Block> blocks() {
    return List.ofAll(blocks);
  }

  /** A binary search among the entries with numbers from {@code low} up to {@code high}. */
  private Name search(int low, int high) {
    if (high - low == 1) {
      return entries.get(low);
    }
    int middle = (low + high) / 2;
    Name bound = fresh.apply("bound");
    Name isBelow = fresh.apply("below");
    return add(
        "dispatch",
        List.of(
            Assign.of(bound, Type.INT, Int.of(middle)),
            Assign.of(
                isBelow,
                Type.BOOL,
                Op.of(Operator.LT, List.of(variable, bound).map(Variable::of)))),
        Branch.of(Variable.of(isBelow), search(low, middle), search(middle, high)));
  }

  private Name add(String hint, List<Instr> instrs, Exit exit) {
    Name label = fresh.apply(hint);
    blocks.add(Block.of(label, instrs, exit));
    return label;
  }
}
