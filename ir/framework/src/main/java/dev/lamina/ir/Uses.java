package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a field whose names refer to what some other field {@link Binds} or {@link Declares}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Uses {
  /** The kind of the names. Each kind has scopes of its own, so a label never hides a variable. */
  String kind() default Binders.VARIABLE;

  /** Whether the production gives the variable a new value. {@link Effects} takes note of it. */
  boolean assigns() default false;
}
