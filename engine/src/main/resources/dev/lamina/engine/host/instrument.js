// Puts a counter at the head of each stretch of a module's code that runs as a whole.
//
// A stretch ends at each branch, label and call, and in a module that may trap, wherever it may.
// So even in a run that fails, each instruction of a stretch has run as often as its counter says.
// A counter is a new global, exported under its number.

import { bodyEnds, CODE_SECTION, concatenate, Cursor, hasSection, importsOf } from "./binary.js";
import { leb128, rewriteSection, sectionsIn, skipLocals, withEntries } from "./binary.js";
import { withHintsMoved } from "./hints.js";
import { CALL, CONTROL, GLOBAL_GET, GLOBAL_SET, I32_CONST, I64_CONST } from "./opcodes.js";
import { readInstruction, SHAPING, TRAPPING } from "./opcodes.js";

export const COUNTER_PREFIX = "lamina.count.";

const [GLOBAL_SECTION, EXPORT_SECTION] = [6, 7];
const [I64_NE, I64_ADD, I64_SUB, I64_EXTEND_U] = [0x52, 0x7c, 0x7d, 0xad];
const [FUNCTION_EXPORT, GLOBAL_EXPORT] = [0, 3];
const MUTABLE_ZERO = [0x7e, 1, I64_CONST, 0, 0x0b];

export class Instrumenter {
  /** Each stretch's counter, and the offsets of its instructions. @type {[number, number[]][]} */
  stretches = [];
  /** By offset, the counters of allocations and of bytes. @type {Map<number, [number, number]>} */
  gauges = new Map();
  /** The instructions that a stack trace can hold: their old offsets, by their new ones. */
  origins = /** @type {Map<number, number>} */ (new Map());
  counters = 0;

  #wasm;
  #firstCounter;
  #watched;
  #firstGlobal;
  #firstFunction;
  #mayTrap;
  /** The function `heap_use` of a Source program, which only the host calls. It is not counted. */
  #heapUse;
  /** @type {Set<number>} */
  #heapGlobals = new Set();
  #scratch;

  /**
   * @param {Uint8Array} wasm
   * @param {number} firstCounter the number under which its first counter is exported
   * @param {Set<number>} watched the offsets of calls and assignments that may allocate
   */
  constructor(wasm, firstCounter, watched) {
    const imported = (/** @type {string} */ kind) =>
      importsOf(wasm).filter((each) => each.type.kind === kind).length;
    this.#wasm = wasm;
    this.#firstCounter = firstCounter;
    this.#watched = watched;
    this.#firstFunction = imported("function");
    this.#firstGlobal = imported("global") + (sectionsIn(wasm, GLOBAL_SECTION)[0]?.number() ?? 0);
    // A Source program checks before it acts, and traps only when its stack is exhausted.
    this.#mayTrap = hasSection(wasm, "exports");
    this.#heapUse = sectionsIn(wasm, EXPORT_SECTION)
      .flatMap((all) => all.vector(() => [all.name(), all.number(), all.number()]))
      .filter(([name, kind]) => !this.#mayTrap && name === "heap_use" && kind === FUNCTION_EXPORT)
      .map(([, , index]) => Number(index))
      .at(0);
    this.#scratch = this.#newCounter();
  }

  /** The module with its counters. */
  module() {
    const [code] = sectionsIn(this.#wasm, CODE_SECTION);
    const ends = bodyEnds(this.#wasm);
    const given = code?.vector(() => code.take(code.number())) ?? [];
    const heapUse = (this.#heapUse ?? -1) - this.#firstFunction;
    if (heapUse >= 0) {
      this.#noteGlobalsOf(given[heapUse]);
    }
    const bodies = given.map((body, i) =>
      i === heapUse ? { bytes: body, moved: new Map() } : this.#body(body, ends[i] - body.length),
    );
    const numbers = Array.from({ length: this.counters }, (_, i) => this.#firstCounter + i);
    const counted = rewriteSection(this.#wasm, CODE_SECTION, () =>
      concatenate([
        leb128(bodies.length),
        ...bodies.flatMap(({ bytes }) => [leb128(bytes.length), bytes]),
      ]),
    );
    const globals = numbers.map(() => MUTABLE_ZERO);
    const exported = numbers.map((counter) => {
      const name = Array.from(COUNTER_PREFIX + counter, (letter) => letter.charCodeAt(0));
      return [name.length, ...name, GLOBAL_EXPORT, ...this.#global(counter)];
    });
    const whole = withEntries(
      withEntries(counted, GLOBAL_SECTION, globals),
      EXPORT_SECTION,
      exported,
    );
    bodyEnds(whole).forEach((end, i) => {
      for (const [from, to] of bodies[i].moved) {
        this.origins.set(end - bodies[i].bytes.length + to, ends[i] - given[i].length + from);
      }
    });
    return withHintsMoved(whole, (body, offset) => bodies[body].moved.get(offset) ?? offset);
  }

  /** @param {Uint8Array} body */
  #noteGlobalsOf(body) {
    const cursor = new Cursor(body);
    for (skipLocals(cursor); cursor.offset < body.length;) {
      const [code, index] = readInstruction(cursor);
      if (code === GLOBAL_GET) {
        this.#heapGlobals.add(index);
      }
    }
  }

  /**
   * @param {Uint8Array} body
   * @param {number} base its offset in the module
   */
  #body(body, base) {
    const cursor = new Cursor(body);
    skipLocals(cursor);
    const bytes = Array.from(body.subarray(0, cursor.offset));
    /** @type {Map<number, number>} */
    const moved = new Map();
    /** @type {number[] | undefined} */
    let stretch;
    while (cursor.offset < body.length) {
      const start = cursor.offset;
      const [code, index] = readInstruction(cursor);
      if (!SHAPING.has(code)) {
        if (!stretch) {
          const counter = this.#newCounter();
          this.stretches.push([counter, (stretch = [])]);
          bytes.push(...this.#adding(counter, [I64_CONST, 1]));
        }
        stretch.push(base + start);
      }
      const isWatched =
        this.#heapUse !== undefined &&
        this.#watched.has(base + start) &&
        (code === CALL || (code === GLOBAL_SET && this.#heapGlobals.has(index)));
      if (isWatched) {
        bytes.push(...this.#allocatedSoFar(), GLOBAL_SET, ...this.#global(this.#scratch));
      }
      if (CONTROL.has(code) || TRAPPING.has(code)) {
        moved.set(start, bytes.length);
      }
      for (let i = start; i < cursor.offset; i++) {
        bytes.push(body[i]);
      }
      if (isWatched) {
        bytes.push(...this.#gauging(base + start));
      }
      if (CONTROL.has(code) || (this.#mayTrap && TRAPPING.has(code))) {
        stretch = undefined;
      }
    }
    return { bytes, moved };
  }

  /**
   * Notes by how much the heap's own tally has grown since it was put in the scratch global.
   * @param {number} offset
   */
  #gauging(offset) {
    const [allocations, bytes] = [this.#newCounter(), this.#newCounter()];
    const scratch = this.#global(this.#scratch);
    this.gauges.set(offset, [allocations, bytes]);
    return [
      ...[...this.#allocatedSoFar(), GLOBAL_GET, ...scratch, I64_SUB, GLOBAL_SET, ...scratch],
      ...this.#adding(bytes, [GLOBAL_GET, ...scratch]),
      ...this.#adding(allocations, [GLOBAL_GET, ...scratch, I64_CONST, 0, I64_NE, I64_EXTEND_U]),
    ];
  }

  #allocatedSoFar() {
    return [I32_CONST, 0, CALL, ...leb128(this.#heapUse ?? 0)];
  }

  /**
   * @param {number} counter
   * @param {number[]} amount code that gives it
   */
  #adding(counter, amount) {
    const global = this.#global(counter);
    return [GLOBAL_GET, ...global, ...amount, I64_ADD, GLOBAL_SET, ...global];
  }

  #newCounter() {
    return this.#firstCounter + this.counters++;
  }

  /** @param {number} counter */
  #global(counter) {
    return leb128(this.#firstGlobal + counter - this.#firstCounter);
  }
}
