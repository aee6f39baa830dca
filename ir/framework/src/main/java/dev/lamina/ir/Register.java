package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link Pass}, {@link Chain}, {@link FrontEnd} or {@link BackEnd} known to the {@link
 * Registry}, and likewise a {@code Subject.Provider} of the checker. The first sentence of a pass's
 * Javadoc becomes its rule.
 *
 * <p>A pass that is loaded as a plug-in may declare one place, by the name of another pass. With
 * none, a pass within one language runs as soon as the program is in that language, and a pass
 * between two replaces those that lead from the one to the other. It runs at every level.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Register {
  /** Runs once, after the last run of this pass. */
  String after() default "";

  /** Runs once, before the first run of this pass. */
  String before() default "";

  /** Runs wherever this pass would. */
  String replacing() default "";
}
