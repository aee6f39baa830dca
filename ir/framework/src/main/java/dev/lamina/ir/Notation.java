package dev.lamina.ir;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How a production or terminal record is written for people. It is never read back, and has no
 * effect on a {@link Dump}.
 *
 * <pre>
 * &#64;Notation("let $name = $value; $body")
 * &#64;Notation("if ($test) { $then }~ else { $otherwise }~")
 * &#64;Notation("call $callee($arguments)` at $site`")
 * </pre>
 *
 * <p>Each field appears once, as {@code $field}. A semicolon ends a line, and braces indent. Text
 * between tildes is left out if its fields are empty, and text between backquotes is a detail that
 * is shown on request. A list is separated by commas, or by what stands before three dots, as in
 * {@code $members | ...}. Before a character that starts no name, {@code $} takes away its meaning.
 * Parentheses and line breaks are added where they are needed.
 *
 * <p>On a constant of an enum, it is just the constant's spelling, such as {@code +}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Notation {
  /** The text, as it would look on one line. */
  String value();
}
