package dev.lamina.languages.source;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.ir.Notation;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** A function that the JavaScript host provides, as a Source Imports module declares it. */
@Bare
@Notation("`$namespace.`$entity`[($parameters) -> $result]`")
public record HostFunction(String namespace, String entity, List<Type> parameters, Type result)
    implements Effectful {
  /**
   * Gives a function that behaves as its argument does, and is identical only to itself. The
   * argument must not be compared afterwards. The runtime provides this one, so the host is never
   * asked; and since it looks like any other call of the host, no pass copies it.
   */
  public static final HostFunction STAMP =
      new HostFunction("lamina", "stamp", List.of(Type.ANY), Type.ANY);

  /** Ends the program with this message. */
  public static final HostFunction REFUSE =
      new HostFunction("lamina", "refuse", List.of(Type.STRING), Type.UNDEFINED);

  private static final Set<String> PURE_MATH =
      HashSet.of(
          "abs acos acosh asin asinh atan atan2 atanh cbrt ceil clz32 cos cosh exp expm1 floor fround hypot"
              .concat(
                  " imul log log10 log1p log2 max min pow round sign sin sinh sqrt tan tanh trunc")
              .split(" "));

  private static final Set<Effect> OF_THE_HOST =
      HashSet.of(Effect.READS_HEAP, Effect.MAY_FAIL, Effect.MAY_NOT_END, Effect.INPUT_OUTPUT);

  /**
   * Whether this is one of JavaScript's functions on numbers, which neither fail nor have effects.
   */
  public boolean isPure() {
    return namespace.equals("math")
        && PURE_MATH.contains(entity)
        && parameters.append(result).forAll(Type.NUMBER::equals);
  }

  /** Whether a call of this always ends the program. */
  public boolean alwaysFails() {
    return namespace.equals("lamina") && List.of("error", "reject", "refuse").contains(entity);
  }

  /** A stamp only makes a function. The host gives a new object only where it may give a string. */
  @Override
  public Set<Effect> effects() {
    for (RecordOperation intrinsic : RecordOperation.of(this)) {
      return intrinsic.effects();
    }
    Set<Effect> making =
        result.includes(Type.STRING) ? HashSet.of(Effect.ALLOCATES) : HashSet.empty();
    return isPure() || equals(STAMP) ? making : making.addAll(OF_THE_HOST);
  }
}
