package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a name whose scope is decided further up the tree: by the nearest field around it that
 * {@link Binds} its kind. If there is none, the name is in scope in the whole program.
 *
 * <pre>{@code
 * record Const(@Declares Name name, Expr value) implements Stmt {}
 * }</pre>
 *
 * <p>A field that both binds and declares has its names in scope where it says, and also hands them
 * on up the tree.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Declares {
  /** The kind of the name. */
  String kind() default Binders.VARIABLE;

  /** Whether one scope may declare the name again, as where each assignment is a declaration. */
  boolean mayRepeat() default false;

  /** Whether the spelling has a meaning, as an export's has, so that it is never renamed. */
  boolean keepsName() default false;
}
