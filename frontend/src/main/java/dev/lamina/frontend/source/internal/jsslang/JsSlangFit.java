package dev.lamina.frontend.source.internal.jsslang;

import dev.lamina.frontend.source.internal.types.StaticType;
import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.frontend.source.internal.types.TypeRules;
import dev.lamina.ir.Down;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import java.util.HashSet;
import java.util.Set;

/**
 * Whether js-slang lets one type stand for another, in the check at one place. Unlike {@link
 * Overlap}, the answer depends on the order of the two, and on how they are spelt.
 */
final class JsSlangFit {
  /** A type, with the aliases opened so far on its side. One met again there does not fit. */
  private record Side(StaticType type, Set<Reference> opened) {
    Side(StaticType type) {
      this(type, new HashSet<>());
    }

    Side at(StaticType part) {
      return new Side(part, opened);
    }
  }

  private final JsSlangTypes types;
  private final Position use;
  private final Down<Boolean> opensAliases = new Down<>(true);

  JsSlangFit(JsSlangTypes types, Position use) {
    this.types = types;
    this.use = use;
  }

  boolean fits(StaticType actual, StaticType expected) {
    return fits(new Side(actual), new Side(expected));
  }

  /** Warns about {@code what} unless it fits, and says whether it does. */
  boolean require(StaticType actual, StaticType expected, String what) {
    if (fits(actual, expected)) {
      return true;
    }
    types.jsSlang().refuses(use, TypeRules.mismatch(what, asNeeded(expected, actual), actual));
    return false;
  }

  /** The 1 in {@code 1 + x} asks for any number, unless it meets a written literal. */
  private static StaticType asNeeded(StaticType expected, StaticType actual) {
    return expected instanceof Literal literal
            && !literal.isWritten()
            && actual.widened() != literal.base()
        ? literal.base()
        : expected;
  }

  /** A union, which drops each member that fits an earlier one: {@code c ? 1 : 2} has type 1. */
  StaticType merge(List<StaticType> parts) {
    List<StaticType> kept = List.empty();
    for (StaticType member : parts.flatMap(StaticType::members)) {
      List<StaticType> earlier = kept;
      if (!opensAliases.with(false, () -> fitsOne(member, earlier))) {
        kept = kept.append(member);
      }
    }
    return parts.contains(Basic.ANY) ? Basic.ANY : kept.size() == 1 ? kept.head() : new Union(kept);
  }

  private boolean fitsOne(StaticType actual, List<StaticType> members) {
    Side given = new Side(actual);
    Set<Reference> opened = new HashSet<>();
    return members.exists(member -> fits(given, new Side(member, opened)));
  }

  private boolean fits(Side actual, Side expected) {
    types.step();
    if (actual.type() == Basic.ANY || expected.type() == Basic.ANY) {
      return true;
    } else if (actual.type() instanceof Reference && !(expected.type() instanceof Reference)) {
      return fits(expected, actual);
    } else if (expected.type() instanceof Union union) {
      return opensAliases.with(
          true, () -> actual.type().members().exists(each -> fitsOne(each, union.members())));
    } else if (actual.type() instanceof Union union) {
      return union.members().exists(member -> fits(expected, actual.at(member)));
    }
    return expected.type() instanceof Reference alias
        ? fitsAlias(actual, expected, alias)
        : fitsShape(actual, expected);
  }

  private boolean fitsAlias(Side actual, Side expected, Reference alias) {
    if (actual.type() instanceof Reference other && other.name().equals(alias.name())) {
      return allFit(actual, other.arguments(), expected, alias.arguments());
    }
    return opensAliases.get()
        && expected.opened().add(alias)
        && types.within(alias, use, meaning -> fits(actual, expected.at(meaning)));
  }

  private boolean fitsShape(Side actual, Side expected) {
    StaticType given = actual.type();
    StaticType needed = expected.type();
    if (given instanceof Arrow a && needed instanceof Arrow e) {
      return allFit(expected, e.parameters(), actual, a.parameters())
          && fits(actual.at(a.result()), expected.at(e.result()));
    } else if (given instanceof PairOf a && needed instanceof PairOf e) {
      return allFit(actual, List.of(a.head(), a.tail()), expected, List.of(e.head(), e.tail()));
    } else if (given instanceof ListOf a && needed instanceof ListOf e) {
      return fits(actual.at(a.element()), expected.at(e.element()));
    } else if (given instanceof ListOf list) {
      return needed instanceof PairOf && fits(actual.at(list.asPair()), expected);
    } else if (needed instanceof ListOf list) {
      return given == Basic.NULL
          || (given instanceof PairOf && fits(actual, expected.at(list.asPair())));
    } else if (given instanceof Literal a
        && needed instanceof Literal e
        && (a.isWritten() || e.isWritten())) {
      return a.value().equals(e.value());
    }
    return given.widened() instanceof Basic basic && basic == needed.widened();
  }

  private boolean allFit(
      Side actual, List<StaticType> given, Side expected, List<StaticType> needed) {
    return given.size() == needed.size()
        && given.corresponds(needed, (a, e) -> fits(actual.at(a), expected.at(e)));
  }
}
