package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a production that joined its language after others had written passes for it. Where a
 * visitor or a pass base would have an abstract method for the production, it gets one that reports
 * an error, so those passes still compile and still handle the programs that they handled.
 *
 * <p>On a pass, it says that the pass joined its chain after others had saved lists of that chain's
 * passes. A list that has the passes on both sides of it gets it too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Added {}
