// Reads and edits a module's bytes, where WebAssembly's JavaScript interface does not reach.

/**
 * @typedef {{ kind: "function", results: string[] }
 *     | { kind: "table" | "memory", limits: { initial: number, maximum?: number } }
 *     | { kind: "global", value: "i32" | "i64" | "f32" | "f64", mutable: boolean }} ImportType
 */

const HEADER_LENGTH = 8;
const BYTES_PER_CALL = 4096;
const [TYPE_SECTION, IMPORT_SECTION] = [1, 2];
export const [CUSTOM_SECTION, CODE_SECTION] = [0, 10];
const VALUE_TYPES = /** @type {const} */ (["i32", "i64", "f32", "f64"]);

/** Reads WebAssembly's binary format, and throws past the end. */
export class Cursor {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.offset = 0;
  }

  /** @param {number} length */
  take(length) {
    if (!(this.offset + length <= this.bytes.length)) {
      throw new Error("the module is cut short");
    }
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  /** @returns {number} an unsigned LEB128 number */
  number() {
    const [byte] = this.take(1);
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * this.number();
  }

  /**
   * @template T
   * @param {() => T} readItem
   */
  vector(readItem) {
    return Array.from({ length: this.number() }, readItem);
  }

  name() {
    return decodeUtf8(this.take(this.number()));
  }

  valueType() {
    return VALUE_TYPES[0x7f - this.number()];
  }

  limits() {
    const hasMaximum = this.number() === 1;
    return { initial: this.number(), maximum: hasMaximum ? this.number() : undefined };
  }

  rest() {
    return this.bytes.subarray(this.offset);
  }
}

/**
 * Bare V8 has no `TextDecoder`.
 * @param {Uint8Array} bytes
 */
export function decodeUtf8(bytes) {
  let units = "";
  for (let from = 0; from < bytes.length; from += BYTES_PER_CALL) {
    units += Reflect.apply(String.fromCharCode, null, bytes.subarray(from, from + BYTES_PER_CALL));
  }
  return units.replace(/[\x80-\xff]+/g, (encoded) => decodeURIComponent(escape(encoded)));
}

/**
 * The entries of the custom section `lamina.<name>`.
 * @param {WebAssembly.Module} module
 * @param {string} name
 * @returns {string[] | undefined}
 */
export function sectionOf(module, name) {
  const [bytes] = WebAssembly.Module.customSections(module, `lamina.${name}`);
  return bytes && JSON.parse(decodeUtf8(new Uint8Array(bytes)));
}

/**
 * @param {Cursor} cursor
 * @param {string[][]} resultTypes those of each function type
 * @returns {ImportType}
 */
function readImport(cursor, resultTypes) {
  switch (cursor.number()) {
    case 0:
      return { kind: "function", results: resultTypes[cursor.number()] };
    case 1:
      cursor.take(1);
      return { kind: "table", limits: cursor.limits() };
    case 2:
      return { kind: "memory", limits: cursor.limits() };
    default:
      return { kind: "global", value: cursor.valueType(), mutable: cursor.number() === 1 };
  }
}

/**
 * The contents of the sections with one id.
 * @param {Uint8Array} wasm
 * @param {number} wanted
 */
export function sectionsIn(wasm, wanted) {
  const cursor = new Cursor(wasm.subarray(HEADER_LENGTH));
  const sections = [];
  while (cursor.rest().length > 0) {
    const [id, content] = [cursor.number(), cursor.take(cursor.number())];
    if (id === wanted) {
      sections.push(new Cursor(content));
    }
  }
  return sections;
}

/**
 * Whether a module has the custom section `lamina.<name>`, told without compiling it.
 * @param {Uint8Array} wasm
 * @param {string} name
 */
export function hasSection(wasm, name) {
  return sectionsIn(wasm, CUSTOM_SECTION).some((section) => section.name() === `lamina.${name}`);
}

/**
 * The names and types of a valid module's imports, in order.
 * @param {Uint8Array} wasm
 */
export function importsOf(wasm) {
  const resultTypes = sectionsIn(wasm, TYPE_SECTION).flatMap((section) =>
    section.vector(() => {
      section.take(1);
      section.take(section.number());
      return section.vector(() => section.valueType());
    }),
  );
  return sectionsIn(wasm, IMPORT_SECTION).flatMap((section) =>
    section.vector(() => ({
      namespace: section.name(),
      field: section.name(),
      type: readImport(section, resultTypes),
    })),
  );
}

/**
 * @param {number} value
 * @returns {number[]}
 */
export function leb128(value) {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...leb128(value >>> 7)];
}

/** @param {ArrayLike<number>[]} pieces */
export function concatenate(pieces) {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/**
 * @param {Uint8Array} wasm
 * @param {number} wanted the section's id
 * @param {(content: Uint8Array) => Uint8Array} rewrite
 */
export function rewriteSection(wasm, wanted, rewrite) {
  const cursor = new Cursor(wasm);
  /** @type {ArrayLike<number>[]} */
  const pieces = [cursor.take(HEADER_LENGTH)];
  while (cursor.rest().length > 0) {
    const id = cursor.number();
    const content = cursor.take(cursor.number());
    const section = id === wanted ? rewrite(content) : content;
    pieces.push([id], leb128(section.length), section);
  }
  return concatenate(pieces);
}

/**
 * The module with more entries at the end of a section, which is made if it is missing.
 * @param {Uint8Array} wasm
 * @param {number} wanted the id of a section before the code
 * @param {number[][]} entries
 */
export function withEntries(wasm, wanted, entries) {
  const cursor = new Cursor(wasm);
  cursor.take(HEADER_LENGTH);
  while (cursor.rest()[0] < wanted) {
    cursor.take(1);
    cursor.take(cursor.number());
  }
  const [before, after] = [wasm.subarray(0, cursor.offset), cursor.rest()];
  const whole = after[0] === wanted ? wasm : concatenate([before, [wanted, 1, 0], after]);
  return rewriteSection(whole, wanted, (content) => {
    const old = new Cursor(content);
    return concatenate([leb128(old.number() + entries.length), old.rest(), ...entries]);
  });
}

/**
 * The offset after each function's body.
 * @param {Uint8Array} wasm
 */
export function bodyEnds(wasm) {
  const cursor = new Cursor(wasm);
  cursor.take(HEADER_LENGTH);
  while (cursor.rest().length > 0) {
    const [id, size] = [cursor.number(), cursor.number()];
    if (id === CODE_SECTION) {
      return cursor.vector(() => {
        cursor.take(cursor.number());
        return cursor.offset;
      });
    }
    cursor.take(size);
  }
  return [];
}

/**
 * Moves from the start of a function's body to its first instruction.
 * @param {Cursor} cursor
 */
export function skipLocals(cursor) {
  for (let groups = cursor.number(); groups > 0; groups--) {
    cursor.number();
    cursor.take(1);
  }
}
