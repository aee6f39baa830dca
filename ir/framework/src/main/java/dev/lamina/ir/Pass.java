package dev.lamina.ir;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.NameSupply;
import dev.lamina.ir.internal.Nodes;
import dev.lamina.ir.internal.pipelines.PluginClasses;
import dev.lamina.ir.internal.remarks.Changes;
import dev.lamina.ir.internal.remarks.Wording;
import io.vavr.Lazy;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One small step from a language to a language. Extend a generated base class, such as {@code
 * ResolvedToBranching}, and override what changes.
 *
 * <p>An instance translates one program. What it needs to know of the whole program it can ask of
 * an {@link #analysis}.
 */
public abstract class Pass<S extends Node, T extends Node> {
  private final Grammar<S> from;
  private final Grammar<T> to;
  private @Nullable NameSupply names;
  private @Nullable S input;
  private final java.util.Map<Class<?>, java.util.Map<Object, Node>> definitions = new HashMap<>();
  private @Nullable Remarks remarks;
  private String remarksName = "";
  private boolean hasRemarked;

  protected Pass(Grammar<S> from, Grammar<T> to) {
    this.from = from;
    this.to = to;
  }

  public final Grammar<S> from() {
    return from;
  }

  public final Grammar<T> to() {
    return to;
  }

  /** Translates {@code program}. */
  public final T run(S program) {
    if (names != null) {
      throw new IllegalStateException(
          "a pass translates one program; make a new " + getClass().getSimpleName());
    }
    names = new NameSupply(program);
    input = program;
    if (remarks != null) {
      remarks.startRunOf(remarksName);
    }
    T result = to.cast(translate(program).at(program.position()));
    if (areRemarksWanted()
        && !hasRemarked
        && from.equals(to)
        && PluginClasses.isPlugin(getClass())) {
      Changes.between(program, result, (at, text) -> did(at, "%s", text));
    }
    return result;
  }

  /** Translates a whole program. Generated base classes start their traversal here. */
  protected abstract T translate(S program);

  /** Translates each name in a production that the pass does not mention. By default it stays. */
  protected Name name(Name name) {
    return name;
  }

  /** A name like {@code hint} that occurs nowhere in the program, and is the same on every run. */
  protected final Name fresh(String hint) {
    return requireNonNull(names, "fresh names exist only while the pass runs").fresh(hint);
  }

  /** Another name with the text of {@code name}. */
  protected final Name fresh(Name name) {
    return fresh(name.text());
  }

  /** A copy of {@code tree} whose binders all have fresh names. See {@link Binders}. */
  protected final <N extends Node> N freshCopy(N tree) {
    return Binders.freshCopy(tree, this::fresh);
  }

  /** {@code tree} with values for its free variables, avoiding capture. See {@link Binders}. */
  protected final <N extends Node> N substitute(N tree, Map<Name, ? extends Node> values) {
    return Binders.substitute(tree, values, this::fresh);
  }

  /**
   * Remarks on what the pass did at a node, for {@code --remarks}. It gives true, so that it can
   * end a rule's condition.
   *
   * <pre>{@code
   * did(call, "inlined %s", callee.name());
   * }</pre>
   *
   * Each {@code %s} takes one detail, but only if someone listens. A {@link Name} shows without its
   * number, a {@link Position} as the source's text, a node in short, and a supplier as its value.
   */
  protected final boolean did(Node at, String text, Object... details) {
    remark(true, at, text, details);
    return true;
  }

  /**
   * Remarks on what the pass left alone, and why, as {@link #did} does. It gives false.
   *
   * <pre>{@code
   * size <= LIMIT || declined(call, "%s is too large to inline", callee.name())
   * }</pre>
   */
  protected final boolean declined(Node at, String text, Object... details) {
    remark(false, at, text, details);
    return false;
  }

  /** Whether anyone listens to remarks, for a pass that must work to find out what to say. */
  protected final boolean areRemarksWanted() {
    return remarks != null;
  }

  private void remark(boolean isDone, Node at, String text, Object[] details) {
    if (remarks != null) {
      hasRemarked = true;
      remarks.add(new Remark(remarksName, isDone, at.position(), Wording.of(text, details)));
    }
  }

  final Pass<S, T> reportingTo(Remarks listener, String name) {
    remarks = listener;
    remarksName = name;
    return this;
  }

  /**
   * The result of analysing the whole input program, worked out when it is first needed:
   *
   * <pre>{@code
   * private final Supplier<Types> types = analysis(Types::of);
   * }</pre>
   */
  protected final <R> Supplier<R> analysis(Function<? super S, ? extends R> analyse) {
    return Lazy.of(() -> analyse.apply(wholeInput()));
  }

  /**
   * The node of this production, anywhere in the input program, whose first field is {@code name}.
   * It suits a language in which each name is bound once.
   */
  protected final <N extends Node> Option<N> definition(Class<N> production, Name name) {
    java.util.Map<Object, Node> all = definitions.get(production);
    if (all == null) {
      all = byName(production);
      definitions.put(production, all);
    }
    return Option.of(production.cast(all.get(name)));
  }

  private java.util.Map<Object, Node> byName(Class<? extends Node> production) {
    java.util.List<? extends Node> nodes = Nodes.search(wholeInput(), production);
    java.util.Map<Object, Node> all = new HashMap<>(2 * nodes.size());
    for (Node each : nodes) {
      Object[] fields = ((AbstractNode) each).fieldArray();
      if (fields.length > 0) {
        all.putIfAbsent(fields[0], each);
      }
    }
    return all;
  }

  private S wholeInput() {
    return requireNonNull(input, "the pass has not started yet");
  }
}
