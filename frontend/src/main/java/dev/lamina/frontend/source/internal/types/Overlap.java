package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.Identity;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Success typing: whether two types may have a value in common. An instance serves one question.
 */
final class Overlap {
  /** A generic alias can unfold for ever without repeating itself. Past this it counts as any. */
  private static final int MOST_EXPANSIONS = 10_000;

  private record Question(Identity actual, Identity expected) {}

  private final Position use;
  private final Map<Question, Boolean> answers = new HashMap<>();
  private int expansions;

  /** Faulty references are reported at {@code use}. */
  Overlap(Position use) {
    this.use = use;
  }

  boolean test(StaticType actual, StaticType expected) {
    if (actual == Basic.ANY || expected == Basic.ANY) {
      return true;
    }
    // A question that comes up again inside itself has found no clash on the way round.
    Question question = new Question(new Identity(actual), new Identity(expected));
    Boolean known = answers.putIfAbsent(question, true);
    if (known != null) {
      return known;
    }
    boolean answer = compare(actual, expected);
    answers.put(question, answer);
    return answer;
  }

  private boolean compare(StaticType actual, StaticType expected) {
    if (actual instanceof Reference a
        && expected instanceof Reference e
        && a.name().equals(e.name())
        && a.scope().agreesWith(e.scope(), a.name())
        && a.arguments().corresponds(e.arguments(), this::test)) {
      return true;
    }
    return anyAlternative(
        expected, e -> e == Basic.ANY || anyAlternative(actual, a -> a == Basic.ANY || meet(a, e)));
  }

  /** What {@code type} offers once unions and aliases are opened. */
  List<StaticType> alternatives(StaticType type) {
    ArrayList<StaticType> all = new ArrayList<>();
    anyAlternative(
        type,
        each -> {
          all.add(each);
          return false;
        });
    return List.ofAll(all);
  }

  private boolean anyAlternative(StaticType type, Predicate<StaticType> fits) {
    return anyAlternative(type, fits, new HashSet<>());
  }

  private boolean anyAlternative(
      StaticType type, Predicate<StaticType> fits, Set<Identity> opened) {
    if (type instanceof Reference reference) {
      StaticType meaning =
          expansions++ < MOST_EXPANSIONS ? reference.scope().expand(reference, use) : Basic.ANY;
      return opened.add(new Identity(meaning)) && anyAlternative(meaning, fits, opened);
    }
    return type instanceof Union union
        ? union.members().exists(member -> anyAlternative(member, fits, opened))
        : fits.test(type);
  }

  /** Neither is a union, an alias or any. */
  private boolean meet(StaticType actual, StaticType expected) {
    if (actual instanceof Literal a && expected instanceof Literal e) {
      return a.value().equals(e.value());
    } else if (actual instanceof Arrow a && expected instanceof Arrow e) {
      return e.parameters().corresponds(a.parameters(), this::test) && test(a.result(), e.result());
    } else if (actual instanceof PairOf a && expected instanceof PairOf e) {
      return test(a.head(), e.head()) && test(a.tail(), e.tail());
    } else if (actual instanceof ListOf a && expected instanceof ListOf e) {
      // Any two list types share null, but list("a") is plainly no list of numbers.
      return test(a.element(), e.element()) || (a.pairs().isEmpty() && e.pairs().isEmpty());
    } else if (actual instanceof ListOf list) {
      return expected == Basic.NULL || meet(list.asPair(), expected);
    } else if (expected instanceof ListOf list) {
      return actual == Basic.NULL || meet(actual, list.asPair());
    }
    return values(actual) instanceof Basic basic && basic == values(expected);
  }

  /** A function that returns nothing gives undefined. */
  private static StaticType values(StaticType type) {
    return type == Basic.VOID ? Basic.UNDEFINED : type.widened();
  }
}
