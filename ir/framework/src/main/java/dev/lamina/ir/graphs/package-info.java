/**
 * Control-flow graphs for any language: orders, dominators, loops and data flow. A language takes
 * part by having the record of its blocks implement {@link dev.lamina.ir.graphs.BasicBlock}.
 * Nothing here recurses over a graph, so a function may have any number of blocks.
 */
@NullMarked
package dev.lamina.ir.graphs;

import org.jspecify.annotations.NullMarked;
