package dev.lamina.check.internal.grammar;

import dev.lamina.check.Subject;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Tells the trees that are programs of a language from those that only fit its grammar. */
final class Validity {
  private static final long BUDGET = 5_000;

  private final Pipeline<?, ?> chain;
  private final Subject subject;
  private final boolean trustsPasses;

  /**
   * {@code trustsPasses} is for a language with no verifier: only its passes can then tell that
   * code which never runs is ill-formed, by failing on it.
   */
  Validity(Pipeline<?, ?> chain, Subject subject, boolean trustsPasses) {
    this.chain = chain;
    this.subject = subject;
    this.trustsPasses = trustsPasses;
  }

  /**
   * What a tree does, if it verifies and soon ends with a value or with an error of its language.
   */
  Option<Behaviour> behaviourOf(Node tree) {
    if (!isWellFormed(tree)) {
      return Option.none();
    }
    try {
      return Option.some(subject.interpret(tree, BUDGET)).filter(run -> run.agreesWith(run));
    } catch (CompileException | OutOfMemoryError unfit) {
      return Option.none();
    }
  }

  /** False if a pass reports an error in the program. A crash is otherwise the pass's own fault. */
  boolean isCompiled(Node tree) {
    try {
      chain.run(
          tree,
          stage -> {
            if (trustsPasses && !verifies(stage.after())) {
              throw new PassException(stage.step().name(), "breaks a rule", null);
            }
          });
      return true;
    } catch (CompileException rejected) {
      return false;
    } catch (PassException crash) {
      return !trustsPasses;
    }
  }

  static boolean isWellFormed(Node tree) {
    return verifies(tree) && !definesANameTwice(tree);
  }

  static boolean verifies(Node tree) {
    return verifies(tree.grammar(), tree);
  }

  /** A verifier may take for granted what its front end sees to, such as a number of operands. */
  private static <T extends Node> boolean verifies(Grammar<T> language, Node tree) {
    try {
      return language.verify(language.cast(tree)).isEmpty();
    } catch (RuntimeException | AssertionError unforeseen) {
      return false;
    }
  }

  /** Hardly a language means to allow two functions or parameters of one name, but few say so. */
  private static boolean definesANameTwice(Node tree) {
    return Outline.of(tree)
        .places()
        .exists(
            place -> {
              if (!(place.value instanceof List<?> items) || items.size() < 2) {
                return false;
              }
              boolean isOneKind = !Shape.classOf(Shape.elementOf(place.type)).isInterface();
              List<Name> names = items.flatMap(item -> nameOf(item, isOneKind));
              return names.distinct().size() < names.size();
            });
  }

  private static Option<Name> nameOf(Object item, boolean isOneKind) {
    if (item instanceof Name name) {
      return Option.some(name);
    } else if (isOneKind && Shape.isCompound(item.getClass())) {
      return Shape.valuesIn(item).find(Name.class::isInstance).map(Name.class::cast);
    }
    return item instanceof Node node ? node.definedName() : Option.none();
  }
}
