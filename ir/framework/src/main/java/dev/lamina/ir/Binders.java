package dev.lamina.ir;

import dev.lamina.ir.internal.binding.Occurrences;
import dev.lamina.ir.internal.binding.Rebinding;
import dev.lamina.ir.internal.binding.Renaming;
import dev.lamina.ir.internal.binding.Substitution;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * What follows from a language's {@link Binds}, {@link Declares} and {@link Uses}. Each operation
 * takes a tree of any language, or any part of one. A name that a part declares for its
 * surroundings, such as a function's own, is bound there and not in the part.
 */
public final class Binders {
  /** The kind that a name has unless its annotation gives another. */
  public static final String VARIABLE = "variable";

  private Binders() {}

  /** The variables that {@code tree} uses and does not bind, in the order of their first use. */
  public static List<Name> free(Node tree) {
    return free(tree, VARIABLE);
  }

  /** The free names of one kind, such as {@code "label"}. */
  public static List<Name> free(Node tree, String kind) {
    return Occurrences.free(tree, kind);
  }

  /** The variables that {@code tree} declares for its surroundings, as a statement may. */
  public static List<Name> declared(Node tree) {
    return declared(tree, VARIABLE);
  }

  /** The declared names of one kind. */
  public static List<Name> declared(Node tree, String kind) {
    return Occurrences.declared(tree, kind);
  }

  /**
   * A copy of {@code tree} in which each binder, with its uses, has the name that {@code fresh}
   * gives it. That is asked once for each binder, outer ones first. In a pass, use {@link
   * Pass#freshCopy}.
   */
  public static <N extends Node> N freshCopy(N tree, UnaryOperator<Name> fresh) {
    return Renaming.of(tree, fresh);
  }

  /**
   * {@code tree} with values in place of free variables. A binder that would capture a value's
   * variable is renamed by {@code fresh}, and so are a value's own binders from its second use on.
   * In a pass, use {@link Pass#substitute}.
   *
   * @throws IllegalArgumentException if a value cannot stand where its variable does, as a sum
   *     cannot be assigned to
   */
  public static <N extends Node> N substitute(
      N tree, Map<Name, ? extends Node> values, UnaryOperator<Name> fresh) {
    return Substitution.of(tree, values, fresh);
  }

  /**
   * {@code tree} with each free name, of any kind, replaced by what {@code choose} gives. That is
   * told the names of the same kind that are in scope there, the latest first, less those that must
   * keep their names.
   */
  public static <N extends Node> N rebind(N tree, BiFunction<Name, List<Name>, Name> choose) {
    return Rebinding.of(tree, choose);
  }

  /**
   * Whether the trees are equal up to the names of their binders, which is alpha-equivalence.
   * Binders in a set or a map are paired in the order of its iteration.
   */
  public static boolean equivalent(Node one, Node other) {
    return Renaming.canonical(one).equals(Renaming.canonical(other));
  }
}
