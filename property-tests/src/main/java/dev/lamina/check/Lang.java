package dev.lamina.check;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which front end a property's programs come from, where several lead to their language:
 *
 * <pre>{@code @ForAll @Lang("wrought") Wasm.Program program}</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Lang {
  /** A name that {@code --lang} takes. */
  String value();
}
