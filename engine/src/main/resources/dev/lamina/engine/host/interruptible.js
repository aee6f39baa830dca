// Makes sure that a running module can be stopped.
//
// V8 notices a request to stop in each round of a loop, and on entering a function that makes
// ordinary calls. So it would never stop `function f() { return f(); }`, whose only call is a tail
// call. An empty loop at the start of such a function is enough.

import { CODE_SECTION, concatenate, Cursor, leb128, rewriteSection, skipLocals } from "./binary.js";
import { withHintsMoved } from "./hints.js";

const TAIL_CALLS = [0x12, 0x13];
const LOOP = 0x03;
const EMPTY_LOOP = [LOOP, 0x40, 0x0b];

/** `block`, `local.get`, `local.set`, `local.tee` and `i32.const`: each has a number, and goes on. */
const STRAIGHT = [0x02, 0x20, 0x21, 0x22, 0x41];

/**
 * Whether a loop is entered before anything can branch, as in a function that calls itself.
 * @param {Uint8Array} code
 */
function startsWithLoop(code) {
  const cursor = new Cursor(code);
  while (STRAIGHT.includes(cursor.rest()[0])) {
    cursor.take(1);
    cursor.number();
  }
  return cursor.rest()[0] === LOOP;
}

/**
 * An operand that only looks like a tail call costs one needless check.
 * @param {Uint8Array} body
 */
function interruptibleBody(body) {
  if (!TAIL_CALLS.some((opcode) => body.includes(opcode))) {
    return body;
  }
  const cursor = new Cursor(body);
  skipLocals(cursor);
  return startsWithLoop(cursor.rest())
    ? body
    : concatenate([body.subarray(0, cursor.offset), EMPTY_LOOP, cursor.rest()]);
}

/**
 * @param {Uint8Array} section
 * @param {number[]} growth gets the number of bytes that each body gains
 */
function interruptibleCode(section, growth) {
  const cursor = new Cursor(section);
  const count = cursor.number();
  /** @type {ArrayLike<number>[]} */
  const pieces = [leb128(count)];
  for (let index = 0; index < count; index++) {
    const given = cursor.take(cursor.number());
    const body = interruptibleBody(given);
    growth.push(body.length - given.length);
    pieces.push(leb128(body.length), body);
  }
  return concatenate(pieces);
}

/** @param {Uint8Array} wasm */
export function interruptible(wasm) {
  /** @type {number[]} */
  const growth = [];
  const edited = rewriteSection(wasm, CODE_SECTION, (code) => interruptibleCode(code, growth));
  return withHintsMoved(edited, (body, offset) => offset + growth[body]);
}
