/**
 * A kit for front ends. {@link dev.lamina.ir.syntax.Tokens} serves a language with keywords and
 * operators, and {@link dev.lamina.ir.syntax.DatumReader} one written in S-expressions. Both report
 * to {@link dev.lamina.ir.syntax.Problems}, so that one run shows several errors.
 */
@NullMarked
package dev.lamina.ir.syntax;

import org.jspecify.annotations.NullMarked;
