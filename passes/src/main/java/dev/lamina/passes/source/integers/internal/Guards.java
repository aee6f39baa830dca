package dev.lamina.passes.source.integers.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.IdentityHashMap;

/** Chooses the arguments to test, so that every {@linkplain Counters counter} is an integer. */
public final class Guards implements Wasm {
  /** Ends the name of a copy that takes any numbers. */
  public static final String FALLBACK = "/general";

  /** A counter within this needs no test. It leaves room to add and to multiply by a constant. */
  private static final Range MODEST = new Range(-0x1p33, 0x1p33);

  private static final int MOST_COPIED = 6000;

  private final IdentityHashMap<Expr, Set<Name>> tested = new IdentityHashMap<>();
  private final Set<Name> fallbacks;

  public Guards(Program p) {
    Counters counters = new Counters(p);
    ArrayList<Name> callees = new ArrayList<>();
    RangeAnalysis.Passing testing =
        (call, callee, parameter, sent) -> {
          if (!counters.includes(callee, parameter)
              || (MODEST.includes(sent) && !of(call).contains(parameter))) {
            return sent;
          }
          tested.put(call, of(call).add(parameter));
          callees.add(callee);
          return sent.isWhole() ? sent.within(0, Range.SMALL.most()) : Range.SMALL;
        };
    Map<Name, Function> takingFloats =
        p.descendants(Function.class)
            .filter(f -> f.parameters().exists(x -> x.type() == ValueType.F64))
            .toMap(Function::name, f -> f);
    if (!counters.isEmpty()) {
      var unused = new RangeAnalysis(p, testing);
    }
    Set<Name> reached =
        FixedPoint.reachable(
            callees,
            f ->
                takingFloats
                    .get(f)
                    .toList()
                    .flatMap(it -> Binders.free(it, "function"))
                    .filter(takingFloats::containsKey));
    int size =
        reached
            .toList()
            .flatMap(takingFloats::get)
            .map(f -> f.descendants(Expr.class).size())
            .sum()
            .intValue();
    fallbacks = size <= MOST_COPIED ? reached : HashSet.empty();
  }

  /** The parameters whose arguments this call must test. */
  public Set<Name> of(Expr call) {
    return tested.getOrDefault(call, HashSet.empty());
  }

  /** The functions that a failed test leads to. If they would be too large, there are none. */
  public Set<Name> fallbacks() {
    return fallbacks;
  }
}
