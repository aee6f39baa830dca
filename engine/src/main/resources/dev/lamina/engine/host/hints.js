// Keeps a module's branch hints on their branches when the host edits its code.

import { concatenate, Cursor, CUSTOM_SECTION, importsOf, leb128 } from "./binary.js";
import { rewriteSection } from "./binary.js";

/**
 * @param {Uint8Array} wasm
 * @param {(body: number, offset: number) => number} moved the new offset within the body of that
 *     number
 */
export function withHintsMoved(wasm, moved) {
  return rewriteSection(wasm, CUSTOM_SECTION, (section) => {
    const cursor = new Cursor(section);
    if (cursor.name() !== "metadata.code.branch_hint") {
      return section;
    }
    const heading = section.subarray(0, cursor.offset);
    const imported = importsOf(wasm).filter(({ type }) => type.kind === "function").length;
    const functions = cursor.vector(() => {
      const index = cursor.number();
      const hints = cursor.vector(() => [
        ...leb128(moved(index - imported, cursor.number())),
        ...cursor.take(2),
      ]);
      return [...leb128(index), ...leb128(hints.length), ...hints.flat()];
    });
    return concatenate([heading, leb128(functions.length), ...functions]);
  });
}
