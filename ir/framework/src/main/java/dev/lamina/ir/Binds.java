package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that brings names into scope. They are the names in the field itself, and those
 * that the nodes in it {@linkplain Declares declare}.
 *
 * <pre>{@code
 * record Let(@Binds(in = "body") Name name, Expr value, Expr body) implements Expr {}
 * record LetRec(@Binds(in = {"functions", "body"}) List<Function> functions, Expr body) ...
 * record Block(@Binds(sequential = true) List<Stmt> body) implements Stmt {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Binds {
  /** The fields of this production in which the names are in scope. It may name this field. */
  String[] in() default {};

  /** Whether each item of this list also sees the names of the items before it. */
  boolean sequential() default false;

  /** The kind of the names. A field of nodes may take several kinds of their declarations. */
  String[] kind() default Binders.VARIABLE;
}
