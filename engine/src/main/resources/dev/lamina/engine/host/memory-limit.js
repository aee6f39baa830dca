// Keeps a plain module's memory within the heap limit. A Source program sees to that itself.

import { concatenate, Cursor, leb128, rewriteSection } from "./binary.js";
import { Fault } from "./fault.js";

const MEMORY_SECTION = 5;
const PAGES_PER_MEGABYTE = 16;
const MOST_PAGES = 65536;
const HAS_MAXIMUM = 1;

/**
 * @param {{ initial: number, maximum?: number }} limits in pages
 * @param {number} megabytes
 */
export function limitedTo({ initial, maximum = MOST_PAGES }, megabytes) {
  const pages = megabytes * PAGES_PER_MEGABYTE;
  if (initial > pages) {
    throw new Fault(`the module's memory is too large: --max-heap is ${megabytes} MB`);
  }
  return { initial, maximum: Math.min(maximum, pages) };
}

/**
 * The module with a maximum on its own memory, past which growing fails.
 * @param {Uint8Array} wasm
 * @param {number} megabytes
 */
export function withMemoryLimit(wasm, megabytes) {
  return rewriteSection(wasm, MEMORY_SECTION, (section) => {
    const cursor = new Cursor(section);
    const memories = cursor.vector(() => limitedTo(cursor.limits(), megabytes));
    return concatenate([
      leb128(memories.length),
      ...memories.flatMap(({ initial, maximum }) => [
        [HAS_MAXIMUM],
        leb128(initial),
        leb128(maximum),
      ]),
    ]);
  });
}
