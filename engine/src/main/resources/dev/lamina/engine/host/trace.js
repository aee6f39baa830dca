// Finds the instructions that were running when a module failed without saying where.

import { bodyEnds } from "./binary.js";

/** How many frames to look at. An endless recursion shows by repeating among them. */
export const FRAMES_TRACED = 50;

/**
 * Offsets into the module, the likeliest culprit first: the most repeated, or else the innermost.
 * @param {unknown} error a trap, an overflow of the stack, or a fault that has noted its stack
 */
export function traceOf(error) {
  const frames = String(Object(error).stack).matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g);
  const offsets = Array.from(frames, (frame) => Number(frame[1]));
  const count = (/** @type {number} */ offset) => offsets.filter((it) => it === offset).length;
  const isOverflow = error instanceof RangeError;
  return [...new Set(offsets)].sort((a, b) => (isOverflow ? count(b) - count(a) : 0));
}

/**
 * The offsets that a trace has in the module as it was before the host edited it. No edit changes an
 * instruction's distance from the end of its function.
 * @param {number[]} trace
 * @param {Uint8Array} edited
 * @param {Uint8Array} original
 */
export function retrace(trace, edited, original) {
  const [ends, originalEnds] = [bodyEnds(edited), bodyEnds(original)];
  return trace.flatMap((offset) => {
    const index = ends.findIndex((end) => offset < end);
    return index < 0 ? [] : [offset - ends[index] + originalEnds[index]];
  });
}
