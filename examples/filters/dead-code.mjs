// A sound filter. It removes each instruction whose result nothing reads.
//
//   ./lamina fuzz --lang bril --filter 'dead-code=node examples/filters/dead-code.mjs'

import { filter } from "./bril.mjs";

/** These do more than give a value: a call may print, and a division may fail. */
const EFFECTS = new Set(["call", "div"]);

filter((lines) => {
  for (let before = Infinity; lines.length < before; ) {
    before = lines.length;
    const read = new Set(lines.flatMap((line) => line.args ?? []));
    lines = lines.filter(({ dest, op }) => !dest || read.has(dest) || EFFECTS.has(op ?? ""));
  }
  return lines;
});
