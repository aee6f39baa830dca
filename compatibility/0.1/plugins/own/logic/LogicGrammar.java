package logic;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** Propositional logic. Each interface is a nonterminal, and each record a production. */
@Language(root = LogicGrammar.Claim.class)
public interface LogicGrammar {
  /** A whole program. Its value is its truth table over p, q and r, which no pass may change. */
  record Claim(Formula formula) implements Interpretable {
    @Override
    public String interpret(Execution run) {
      return List.of("p", "q", "r")
          .map(Name::of)
          .combinations()
          .map(truths -> formula.holds(truths.toSet()) ? "1" : "0")
          .mkString();
    }
  }

  interface Formula {
    /** Whether this is true when just these variables are. Later languages inherit it. */
    boolean holds(Set<Name> truths);
  }

  /** Written {@code p} in a dump, and not {@code (variable p)}. */
  @Bare
  record Variable(Name name) implements Formula {
    @Override
    public boolean holds(Set<Name> truths) {
      return truths.contains(name);
    }
  }

  record Not(Formula operand) implements Formula {
    @Override
    public boolean holds(Set<Name> truths) {
      return !operand.holds(truths);
    }
  }

  record And(Formula left, Formula right) implements Formula {
    @Override
    public boolean holds(Set<Name> truths) {
      return left.holds(truths) && right.holds(truths);
    }
  }

  record Or(Formula left, Formula right) implements Formula {
    @Override
    public boolean holds(Set<Name> truths) {
      return left.holds(truths) || right.holds(truths);
    }
  }

  record Implies(Formula premise, Formula conclusion) implements Formula {
    @Override
    public boolean holds(Set<Name> truths) {
      return !premise.holds(truths) || conclusion.holds(truths);
    }
  }
}
