package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a language: each nested interface is a nonterminal, each nested record a production. A
 * declaration that extends another states only the difference, and a record with an inherited name
 * replaces that production. One that extends several has the productions of them all, and the first
 * counts as its parent.
 *
 * <p>From {@code BranchingGrammar extends ResolvedGrammar} come the nodes in {@code Branching} and
 * the traversals {@code ResolvedToBranching}, {@code BranchingRewriter}, {@code BranchingFold} and
 * {@code BranchingVisitor}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Language {
  /** The production or nonterminal of a whole program. Inherited if left out. */
  Class<?> root() default void.class;

  /** Inherited productions to leave out. Naming a nonterminal removes its productions too. */
  Class<?>[] removing() default {};

  /**
   * Inherited productions that are {@link Pure} from this language on, as a variable is once no
   * read can come before its declaration.
   */
  Class<?>[] pure() default {};

  /**
   * Whether passes also lead from this language to the one it extends, as they do when it adds
   * syntax in front of an existing chain. {@code TypedGrammar extends SurfaceGrammar} then gives
   * {@code TypedToSurface} too.
   */
  boolean lowersToParent() default false;

  /**
   * Declarations of unrelated languages that passes lead to from this one. On {@code
   * LoopedGrammar}, {@code WasmGrammar.class} gives {@code LoopedToWasm}. That base copies each
   * production whose name and fields are the same in both.
   */
  Class<?>[] lowersTo() default {};
}
