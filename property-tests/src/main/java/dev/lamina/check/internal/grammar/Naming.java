package dev.lamina.check.internal.grammar;

import dev.lamina.check.Dice;
import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the names of an edited program in scope, and distinct where they must be. In a language
 * that declares no binders it can only guess, and the verifier rejects the wrong guesses.
 */
final class Naming {
  private static final List<Name> FEW = List.of("a", "b", "c", "f").map(Name::of);
  private static final Name UNBOUND = Name.of("?");

  private final Dice dice;
  private final boolean alwaysKeepsDistinct;
  private boolean keepsDistinct;
  private final Set<Name> predeclared = new HashSet<>();
  private boolean knowsBinders = true;
  private Option<Outline> program = Option.none();
  private boolean hasUnbound;
  private int count;

  /** A new binder is of use only if the same edit uses its name. */
  private Name favourite = FEW.head();

  Naming(Dice dice, boolean keepsDistinct) {
    this.dice = dice;
    this.alwaysKeepsDistinct = keepsDistinct;
  }

  void startEdit(Option<Outline> edited) {
    program = edited;
    hasUnbound = false;
    // A front end that numbers names does so to keep them apart.
    keepsDistinct = alwaysKeepsDistinct || edited.exists(each -> each.highestNumber() > 0);
    count = keepsDistinct ? edited.map(Outline::highestNumber).getOrElse(0) : dice.between(0, 139);
    favourite = dice.percent(50) ? dice.oneOf(FEW) : present();
    edited.forEach(this::borrowFrom);
  }

  void borrowFrom(Outline donor) {
    if (knowsBinders && !keepsDistinct) {
      predeclared.addAll(donor.predeclared());
    }
  }

  /** A name for a new node, which may bind it or use it. */
  Name any() {
    return dice.percent(50) ? favourite : present();
  }

  /** A name that the program is unlikely to have. Front ends know no numbered names. */
  Name unused() {
    count++;
    return keepsDistinct
        ? new Name("v", count)
        : Name.of("" + (char) ('j' + count / 10 % 14) + count % 10);
  }

  /** A name to use at {@code place}, which {@link #mended} may still replace. */
  Name usableAt(Place place) {
    if (knowsBinders) {
      hasUnbound = true;
      return UNBOUND;
    }
    List<Name> outer = List.empty();
    for (Place each = place; each.parent != null; each = each.around()) {
      outer = outer.appendAll(Shape.valuesIn(each.around().value).flatMap(Naming::namesIn));
    }
    return outer.isEmpty() || dice.percent(15) ? present() : dice.oneOf(outer);
  }

  /** A copy of {@code part} that can stand at {@code place} beside the original. */
  Object copy(Object part, Place place) {
    if (!(part instanceof Node node)) {
      return part;
    } else if (!knowsBinders) {
      List<Name> names = node.descendants(Name.class);
      return names.isEmpty() || dice.percent(50)
          ? part
          : renamed(part, dice.oneOf(names), usableAt(place));
    }
    return keepsDistinct ? Binders.freshCopy(node, name -> new Name(name.text(), ++count)) : part;
  }

  /** Likewise for an item of a list, which may define a name for its neighbours. */
  Object copyItem(Object item, Place list) {
    Object copy = copy(item, list);
    Option<Name> defined =
        copy instanceof Node node ? node.definedName() : namesIn(copy).headOption();
    return defined.map(name -> renamed(copy, name, unused())).getOrElse(copy);
  }

  /** With each name that is out of scope replaced, mostly by one that was bound nearby. */
  Node mended(Node tree) {
    Map<Name, Name> chosen = new HashMap<>();
    try {
      Node mended =
          knowsBinders
              ? Binders.rebind(tree, (name, inScope) -> replacement(name, inScope, chosen))
              : tree;
      if (hasUnbound && !chosen.containsKey(UNBOUND)) {
        // It was put where a name is bound, and not used.
        throw new DeadEnd();
      }
      return mended;
    } catch (UsageException declaresNoBinders) {
      knowsBinders = false;
      throw new DeadEnd();
    }
  }

  private Name replacement(Name name, List<Name> inScope, Map<Name, Name> chosen) {
    Name earlier = chosen.get(name);
    if (predeclared.contains(name)) {
      return name;
    } else if (earlier != null && inScope.contains(earlier)) {
      return earlier;
    } else if (inScope.isEmpty()) {
      throw new DeadEnd();
    }
    Name other = dice.oneOf(dice.percent(60) ? inScope.take(3) : inScope);
    chosen.put(name, other);
    return other;
  }

  private Name present() {
    return program
        .flatMap(outline -> outline.draw(dice, place -> place.value instanceof Name))
        .map(place -> (Name) place.value)
        .getOrElse(() -> dice.oneOf(FEW));
  }

  private static Object renamed(Object value, Name from, Name to) {
    return Shape.rewritten(value, part -> from.equals(part) ? to : part);
  }

  /** The names in a field, short of those in its nodes. */
  private static List<Name> namesIn(Object field) {
    if (field instanceof Name name) {
      return List.of(name);
    } else if (field instanceof List<?> items) {
      return items.flatMap(Naming::namesIn);
    }
    return field instanceof Record && !(field instanceof Node)
        ? Shape.valuesIn(field).flatMap(Naming::namesIn)
        : List.empty();
  }
}
