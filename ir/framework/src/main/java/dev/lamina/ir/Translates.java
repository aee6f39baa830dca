package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the base class of a pass that has {@linkplain Rule rules}. A generator cannot add methods
 * to a class, so it compiles the rules into a class between the two: {@code DesugarLogical} extends
 * {@code DesugarLogicalRules}, which the generator writes, and which extends this base.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Translates {
  /** A generated base, such as {@code AnonymousToBranching}, or another pass. */
  Class<?> value();
}
