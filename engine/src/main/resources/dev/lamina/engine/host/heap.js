// Values in a module's memory, laid out as docs/runtime.md says.

/** @import { Value } from "./values.js" */

const Tag = {
  LOWEST: -16,
  PAIR: -1,
  FUNCTION: -2,
  STRING: -3,
  ARRAY: -4,
  BOOLEAN: -5,
  NULL: -6,
  UNDEFINED: -7,
  FLAT: -10,
};
const WORD = 8;
const VARIADIC = 0x8000;
const UNITS_PER_CALL = 4096;

/** Where an `i64` is taken apart, or put together. */
const register = new DataView(new ArrayBuffer(WORD));

/** A pair or an array. Elements are read on demand, since most printing looks at few of them. */
class HeapArray {
  /**
   * @param {HeapReader} reader
   * @param {number} start the address of the first element
   * @param {number} length
   */
  constructor(reader, start, length) {
    this.reader = reader;
    this.start = start;
    this.length = length;
  }

  /** @param {number} index */
  at(index) {
    return this.reader.valueAt(this.start + WORD * index);
  }
}

/** Reads values. It and its arrays last until the module runs again: memory may grow or be moved. */
export class HeapReader {
  /**
   * @param {WebAssembly.Memory} memory
   * @param {() => string[]} functions the section `lamina.functions`
   */
  constructor(memory, functions) {
    this.memory = new DataView(memory.buffer);
    this.functions = functions;
    /** @type {Map<number, HeapArray>} */
    this.arrays = new Map();
  }

  /** @param {bigint} word */
  value(word) {
    register.setBigInt64(0, word, true);
    return this.valueAt(0, register);
  }

  /**
   * @param {number} address
   * @param {DataView} [view]
   * @returns {Value}
   */
  valueAt(address, view = this.memory) {
    const tag = view.getInt32(address + 4, true);
    if (tag >= 0 || tag < Tag.LOWEST) {
      return view.getFloat64(address, true);
    }
    const payload = view.getUint32(address, true);
    switch (tag) {
      case Tag.PAIR:
      case Tag.ARRAY:
        return this.arrayAt(payload, tag === Tag.PAIR);
      case Tag.FUNCTION:
        return this.functionAt(payload);
      case Tag.STRING:
        return this.stringAt(payload);
      case Tag.BOOLEAN:
        return payload !== 0;
      case Tag.NULL:
        return null;
      case Tag.UNDEFINED:
        return undefined;
      default:
        throw new Error(`a word with the tag ${tag} is no Source value`);
    }
  }

  /**
   * @param {number} address
   * @param {boolean} isPair
   */
  arrayAt(address, isPair) {
    const { memory } = this;
    let array = this.arrays.get(address);
    if (!array) {
      array = isPair
        ? new HeapArray(this, address, 2)
        : new HeapArray(
            this,
            memory.getUint32(address, true) + WORD,
            memory.getUint32(address + WORD, true),
          );
      this.arrays.set(address, array);
    }
    return array;
  }

  /** @param {number} address */
  functionAt(address) {
    const origin = this.memory.getUint16(address + 2, true);
    const [name, text] = this.functions().slice(2 * origin, 2 * origin + 2);
    const arity = this.memory.getUint16(address + 4, true);
    return { name, text, arity: arity & ~VARIADIC, isVariadic: arity >= VARIADIC };
  }

  /**
   * Gathers the leaves of a rope from right to left, which keeps `pending` short for the usual
   * rope, one that grew at its end.
   * @param {number} address
   */
  stringAt(address) {
    const { memory } = this;
    const units = new Uint16Array(memory.getUint32(address, true));
    let start = units.length;
    const pending = [address];
    for (let node; start > 0 && (node = pending.pop()) !== undefined;) {
      if (memory.getInt32(node + 4, true) === Tag.FLAT) {
        for (let index = memory.getUint32(node, true) - 1; index >= 0; index--) {
          units[--start] = memory.getUint16(node + WORD + 2 * index, true);
        }
      } else {
        pending.push(memory.getUint32(node + WORD, true));
        if (memory.getInt32(node + 2 * WORD + 4, true) === Tag.STRING) {
          pending.push(memory.getUint32(node + 2 * WORD, true));
        }
      }
    }
    let text = "";
    for (let from = 0; from < units.length; from += UNITS_PER_CALL) {
      text += Reflect.apply(String.fromCharCode, null, units.subarray(from, from + UNITS_PER_CALL));
    }
    return text;
  }
}

/**
 * The dynamic value for a string, which is copied into the module's memory, or for `undefined`.
 * @param {string | undefined} text
 * @param {{ memory: WebAssembly.Memory, new_string: (length: number) => number }} exported
 */
export function wordFor(text, exported) {
  let address = 0;
  if (text !== undefined) {
    address = exported.new_string(text.length) >>> 0;
    const memory = new DataView(exported.memory.buffer);
    for (let index = 0; index < text.length; index++) {
      memory.setUint16(address + WORD + 2 * index, text.charCodeAt(index), true);
    }
  }
  register.setUint32(0, address, true);
  register.setInt32(4, text === undefined ? Tag.UNDEFINED : Tag.STRING, true);
  return register.getBigInt64(0, true);
}
