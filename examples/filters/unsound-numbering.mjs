// An unsound filter. Within a block, it replaces arithmetic that has been done before with a copy
// of the earlier result. This command finds what it forgets:
//
//   ./lamina fuzz --lang bril --filter 'numbering=node examples/filters/unsound-numbering.mjs'

import { filter } from "./bril.mjs";

const ARITHMETIC = new Set(["add", "sub", "mul"]);

filter((lines) => {
  /** @type {Map<string, string>} the variable that holds each expression */
  let holders = new Map();
  return lines.map((line) => {
    const expression = `${line.op} ${line.args}`;
    const holder = holders.get(expression);
    holders = new Map(line.label ? [] : [...holders].filter(([, name]) => name !== line.dest));
    if (holder) {
      return { ...line, op: "id", args: [holder] };
    }
    if (line.dest && ARITHMETIC.has(line.op ?? "")) {
      holders.set(expression, line.dest);
    }
    return line;
  });
});
