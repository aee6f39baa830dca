// Reads a function's instructions, as far as counting them needs.

/** @import { Cursor } from "./binary.js" */

/** @type {(first: number, last: number) => number[]} */
const codesFrom = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const [CALL, GLOBAL_GET, GLOBAL_SET, I32_CONST, I64_CONST] = [0x10, 0x23, 0x24, 0x41, 0x42];
const [BR_TABLE, F32_CONST, F64_CONST, PREFIX] = [0x0e, 0x43, 0x44, 0xfc];
const ACCESSES = codesFrom(0x28, 0x3e);

/** `nop`, `block`, `loop`, `else`, `end` and `drop` give code its shape, and do no work. */
export const SHAPING = new Set([0x01, 0x02, 0x03, 0x05, 0x0b, 0x1a]);

/** What follows one of these may run more or less often than it does: branches, labels and calls. */
export const CONTROL = new Set([0x00, 0x03, 0x04, 0x05, ...codesFrom(0x0b, 0x13)]);

/** Accesses of memory, integer divisions, and conversions of floats. */
export const TRAPPING = new Set([
  ...ACCESSES,
  ...codesFrom(0x6d, 0x70),
  ...codesFrom(0x7f, 0x82),
  ...codesFrom(0xa8, 0xab),
  ...codesFrom(0xae, 0xb1),
  PREFIX,
]);

/** For each code, how many numbers follow it. */
const IMMEDIATES = new Map(
  [
    [0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b, ...codesFrom(0x45, 0xc4)],
    [2, 3, 4, 0x0c, 0x0d, CALL, 0x12, ...codesFrom(0x20, 0x24), ...codesFrom(0x3f, I64_CONST)],
    [0x11, 0x13, ...ACCESSES],
  ].flatMap((codes, count) => codes.map((code) => /** @type {const} */ ([code, count]))),
);

/** Likewise after the prefix: the saturating conversions, `memory.copy` and `memory.fill`. */
const PREFIXED_IMMEDIATES = [0, 0, 0, 0, 0, 0, 0, 0, undefined, undefined, 2, 1];

/**
 * Moves past one instruction. It throws at one that Lamina's back end never writes.
 * @param {Cursor} cursor
 * @returns {[number, number]} its code, and the last number that follows that
 */
export function readInstruction(cursor) {
  const code = cursor.bytes[cursor.offset++];
  if (code === F32_CONST || code === F64_CONST) {
    cursor.take(code === F32_CONST ? 4 : 8);
    return [code, 0];
  }
  let count = IMMEDIATES.get(code);
  if (code === BR_TABLE || code === PREFIX) {
    count = code === BR_TABLE ? cursor.number() + 1 : PREFIXED_IMMEDIATES[cursor.number()];
  }
  if (count === undefined) {
    throw new Error(`unknown instruction ${code}`);
  }
  let last = 0;
  for (; count > 0; count--) {
    last = cursor.number();
  }
  return [code, last];
}
