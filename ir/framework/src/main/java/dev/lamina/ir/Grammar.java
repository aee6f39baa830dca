package dev.lamina.ir;

import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.Meanings;
import dev.lamina.ir.internal.Production;
import dev.lamina.ir.internal.binding.ScopeCheck;
import dev.lamina.ir.internal.dump.DumpParser;
import dev.lamina.ir.internal.dump.GrammarText;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A language at run time: its printer, parser, verifier and interpreter. Each generated language
 * has one, as {@code GRAMMAR}.
 *
 * @param <T> the type of a whole program
 */
public final class Grammar<T extends Node> {
  /** A program with more has its scopes checked on another thread. */
  private static final int MANY_PARTS = 1000;

  private final Class<?> nodes;
  private final Class<T> root;
  private final @Nullable Grammar<?> parent;
  private final Lazy<Vector<Production>> productions;

  private Grammar(Class<?> nodes, Class<T> root, @Nullable Grammar<?> parent) {
    this.nodes = nodes;
    this.root = root;
    this.parent = parent;
    this.productions = Lazy.of(() -> Production.allOf(nodes));
  }

  /** For generated code only. */
  public static <T extends Node> Grammar<T> ofGenerated(
      Class<?> nodes, Class<T> root, @Nullable Grammar<?> parent) {
    return new Grammar<>(nodes, root, parent);
  }

  public String name() {
    return nodes.getSimpleName();
  }

  /** The language that this one is declared as a difference from. */
  public Option<Grammar<?>> parent() {
    return parent == null ? Option.none() : Option.some(parent);
  }

  /** The names of the productions, in the order of {@link Node#productionIndex}. */
  public List<String> productionNames() {
    return productions.get().map(production -> production.type().getSimpleName()).toList();
  }

  /** The class of a whole program. */
  public Class<T> root() {
    return root;
  }

  /** {@code program} as a whole program of this language. */
  public T cast(Node program) {
    if (!root.isInstance(program)) {
      throw new UsageException(
          "expected a whole program in " + name() + ", but got " + program.grammar().name());
    }
    return root.cast(program);
  }

  /** A dump: text that names this language and parses back to an equal tree. */
  public String print(T program) {
    return Dump.of(program);
  }

  /** Reads a dump. The nodes get their positions in {@code dump}. */
  public T parse(SourceFile dump) {
    return DumpParser.parse(dump, name(), root, productions.get());
  }

  /** The whole grammar, as a dump spells it. */
  public String describe() {
    return GrammarText.whole(name(), productions.get());
  }

  /** The productions removed from and added to the parent; the whole grammar if there is none. */
  public String describeDifference() {
    return parent == null
        ? describe()
        : GrammarText.difference(
            name(), productions.get(), parent.name(), parent.productions.get());
  }

  /**
   * The rules that {@code program} breaks: first the scope rule, if the language declares its
   * binders, and if that holds then those of a root production that is {@link Verifiable}.
   */
  public List<Diagnostic> verify(T program) {
    Supplier<List<Diagnostic>> scopeCheck = () -> ScopeCheck.problems(program);
    if (program.children().size() > MANY_PARTS) {
      scopeCheck = DeepStack.alongside(scopeCheck);
    }
    Meanings meanings = new Meanings();
    Object meaning = meanings.of(program);
    List<Diagnostic> outOfScope = scopeCheck.get();
    if (outOfScope.nonEmpty()) {
      return outOfScope;
    }
    Verification verification = new Verification(meanings);
    if (meaning instanceof Verifiable verifiable) {
      verifiable.verify(verification);
    }
    return verification.problems();
  }

  /** Interprets {@code program}, whose root production must be {@link Interpretable}. */
  public Behaviour interpret(T program, Execution.Options options) {
    Meanings meanings = new Meanings();
    if (meanings.of(program) instanceof Interpretable interpretable) {
      return new Execution(meanings, options).run(interpretable);
    }
    throw new UsageException(
        name() + " has no interpreter: its root production is not Interpretable");
  }

  /**
   * Whether the production of {@code node} is {@link Chained}, and so goes on in its last field.
   */
  public boolean isChained(Node node) {
    return Form.of(node.getClass()).isChained;
  }

  Class<?> declaration(Node node) {
    return Form.of(node.getClass()).declaration;
  }

  @Override
  public String toString() {
    return name();
  }
}
