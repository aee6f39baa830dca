// Reads and writes Bril's JSON for a filter.

import { readFileSync } from "node:fs";

/**
 * An instruction, or a label.
 * @typedef {{ label?: string, op?: string, dest?: string, type?: unknown, args?: string[] }} Line
 */

/**
 * Copies a program from standard input to standard output, with each function's lines rewritten.
 * Numbers travel as text, since JavaScript's own would lose the last digits of a large integer.
 * @param {(lines: Line[]) => Line[]} rewrite
 */
export function filter(rewrite) {
  const text = readFileSync(0, "utf8");
  const program = JSON.parse(text.replace(/"value":\s*(-?\d[\d.eE+-]*)/g, '"number":"$1"'));
  for (const func of program.functions) {
    func.instrs = rewrite(func.instrs);
  }
  console.log(JSON.stringify(program).replace(/"number":"([^"]*)"/g, '"value":$1'));
}
