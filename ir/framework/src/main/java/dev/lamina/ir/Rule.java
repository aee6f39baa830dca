package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A rewrite in the notation of dumps, {@code pattern => template}, which {@code javac} checks
 * against both grammars. It stands on a pass that says what it {@link Translates}.
 *
 * <pre>{@code
 * (if (apply not ,c) ,a ,b) => (if ,c ,b ,a)
 * }</pre>
 *
 * <p>The pattern matches the input. A hole such as {@code ,c} stands for that part, and in the
 * template for its translation. {@code _} matches anything, {@code ,xs...} the rest of a list, and
 * {@code ,f@(lambda _...)} both names a part and looks into it. A plain name in a template is a
 * fresh one.
 *
 * <p>On a method, the holes go to the parameters of the same names, untranslated. If the rule has
 * no template, the method gives the result, or an {@code Option} of it. If it has one, a boolean
 * method is its condition. A template's hole that the pattern lacks is computed by the method of
 * that name. The first rule that applies is taken: those of the class, then those of its methods.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Repeatable(Rule.Several.class)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Rule {
  /** The rule. */
  String value();

  /** What {@code javac} makes of several rules in one place. */
  @Documented
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface Several {
    /** The rules. */
    Rule[] value();
  }
}
