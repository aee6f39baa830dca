package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what evaluating a production may do, apart from evaluating its parts. A field that is {@link
 * Effectful} adds to it. A production with neither, and without {@link Pure}, may do anything.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Does {
  /** The effects. */
  Effect[] value();
}
