package dev.lamina.passes.blocks;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Equations such as {@code x = a + b} that hold at one point. It keeps only the latest hundred,
 * which makes each step take constant time in a function of any length.
 */
public final class Equations implements Blocks {
  private static final int MOST = 100;

  /** Where no path has come yet, everything holds. */
  public static final Equations UNREACHED = new Equations(new Equation[0]);

  public static final Equations NONE = new Equations(new Equation[0]);

  /** {@code mentions} has a bit for the hash of each variable, to rule most out at a glance. */
  private record Equation(
      int hash, long mentions, Name variable, Type type, Value value, List<Name> used) {
    static Equation of(Name variable, Type type, Value value) {
      List<Name> used = value.used();
      long mentions = used.foldLeft(bit(variable), (bits, name) -> bits | bit(name));
      Value sorted = inOrder(value);
      return new Equation(sorted.hashCode(), mentions, variable, type, sorted, used);
    }

    boolean concerns(Name name, long bit) {
      return (mentions & bit) != 0 && (variable.equals(name) || used.contains(name));
    }
  }

  /** The oldest first. */
  private final Equation[] all;

  private Equations(Equation[] all) {
    this.all = all;
  }

  private static long bit(Name name) {
    return 1L << ((name.hashCode() * 0x9E3779B9) >>> 26);
  }

  private static Value inOrder(Value value) {
    return value instanceof Op op
            && op.operator().isCommutative()
            && op.operands().head().name().compareTo(op.operands().last().name()) > 0
        ? op.withOperands(op.operands().reverse())
        : value;
  }

  /** What {@code variable} is known to equal. */
  public List<Value> valuesOf(Name variable) {
    long bit = bit(variable);
    List<Value> values = List.empty();
    for (Equation each : all) {
      values =
          (each.mentions & bit) != 0 && each.variable.equals(variable)
              ? values.prepend(each.value)
              : values;
    }
    return values;
  }

  /** The variables of this type that are known to equal {@code value}, the oldest first. */
  public List<Name> holdersOf(Value value, Type type) {
    Value wanted = inOrder(value);
    int hash = wanted.hashCode();
    List<Name> holders = List.empty();
    for (Equation each : all) {
      holders =
          each.hash == hash && each.value.equals(wanted) && each.type.equals(type)
              ? holders.append(each.variable)
              : holders;
    }
    return holders;
  }

  public Equations with(Name variable, Type type, Value value) {
    Equation[] more = Arrays.copyOfRange(all, all.length < MOST ? 0 : 1, all.length + 1);
    more[more.length - 1] = Equation.of(variable, type, value);
    return new Equations(more);
  }

  public Equations withoutVariable(Name name) {
    long bit = bit(name);
    return keeping(each -> !each.concerns(name, bit));
  }

  public Equations withoutLoads(Predicate<Type> mayChange) {
    return keeping(
        each ->
            !(each.value instanceof Op op
                && op.operator() == Operator.LOAD
                && mayChange.test(each.type)));
  }

  /** Those that hold on both paths. It gives this very object if they all do. */
  public Equations meet(Equations other) {
    if (equals(UNREACHED) || other.equals(UNREACHED) || equals(other)) {
      return equals(UNREACHED) ? other : this;
    }
    return keeping(other::has);
  }

  private boolean has(Equation wanted) {
    for (Equation each : all) {
      if (each.hash == wanted.hash
          && each.mentions == wanted.mentions
          && each.variable.equals(wanted.variable)
          && each.value.equals(wanted.value)) {
        return true;
      }
    }
    return false;
  }

  private Equations keeping(Predicate<Equation> holds) {
    Equation[] kept = new Equation[all.length];
    int count = 0;
    for (Equation each : all) {
      if (holds.test(each)) {
        kept[count++] = each;
      }
    }
    return count == all.length ? this : new Equations(Arrays.copyOf(kept, count));
  }

  @Override
  public String toString() {
    return List.of(all).map(each -> each.variable + " = " + each.value).mkString("{", ", ", "}");
  }
}
