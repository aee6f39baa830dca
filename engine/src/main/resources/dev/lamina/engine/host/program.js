// A compiled Source program: its module, its custom sections and its instance.

import { sectionOf } from "./binary.js";
import { HeapReader } from "./heap.js";
import { instantiated } from "./loading.js";

/** @import { Fault } from "./fault.js" */

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {(maxHeapMegabytes: number, stress: number) => bigint} main
 * @property {(length: number) => number} new_string
 * @property {(which: number) => bigint} [heap_use]
 */

export class Program {
  /** @type {Map<string, string[]>} */
  #sections = new Map();
  /** @type {WebAssembly.Instance | undefined} */
  #instance;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.module = module;
  }

  /** @param {WebAssembly.Imports} imports */
  *instantiate(imports) {
    this.#instance = yield* instantiated(this.module, imports);
  }

  get exported() {
    return /** @type {Exports} */ (this.#instance?.exports);
  }

  /** A reader of the heap as it is now. */
  reader() {
    return new HeapReader(this.exported.memory, () => this.section("functions"));
  }

  /** @param {"sites" | "libraries" | "texts" | "functions"} name */
  section(name) {
    let entries = this.#sections.get(name);
    if (!entries) {
      entries = sectionOf(this.module, name);
      if (!entries) {
        throw new Error(`the section lamina.${name} is missing`);
      }
      this.#sections.set(name, entries);
    }
    return entries;
  }

  /**
   * The place in the source of a fault, and its whole message.
   * @param {Fault} fault
   */
  explain({ message, site = 0, namesLibrary }) {
    const [line, column, file] = this.section("sites")[site >>> 8].split(":").map(Number);
    const library = namesLibrary && this.section("libraries")[site & 255];
    return {
      file: this.section("texts")[file],
      line,
      column,
      message: library ? `in ${library}: ${message}` : message,
    };
  }
}
