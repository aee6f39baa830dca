/** Compiles and runs programs from Java. Start at {@link dev.lamina.api.Lamina}. */
package dev.lamina.api;
