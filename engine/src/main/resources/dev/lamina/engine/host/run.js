// Runs a compiled program, on any platform.

import { asFault, Fault, Misuse, thrownText } from "./fault.js";
import { BadHostFile } from "./host-file.js";
import { interruptible } from "./interruptible.js";
import { link } from "./link.js";
import { atOnce, compiled } from "./loading.js";
import { isPlain, runPlain } from "./plain.js";
import { stringify } from "./print.js";
import { Program } from "./program.js";
import { retrace, traceOf } from "./trace.js";

/** @import { Diagram } from "./diagram.js" */
/** @import { HostFile } from "./host-file.js" */
/** @import { Loading } from "./loading.js" */

/**
 * @typedef {object} Settings
 * @property {number | null} timeoutMillis for the platform to enforce
 * @property {number} maxHeapMegabytes
 * @property {number} maxOutputMegabytes for the embedded engine to enforce
 * @property {boolean} stressCollector
 * @property {HostFile[]} hosts
 * @property {string[]} invocation the name of a function to call and its arguments, or nothing
 */

/**
 * @typedef {object} Terminal
 * @property {(text: string) => void} display
 * @property {(diagram: Diagram) => void} draw
 * @property {(text: string) => string | undefined} prompt
 * @property {(text: string) => void} [note] shows a remark that is no output of the program
 */

/**
 * How a run ends. A `broken` module is the compiler's fault, and an empty value is none.
 * @typedef {{ status: "finished", value: string, ranScript?: true, allocated?: bigint, peak?: bigint, live?: bigint }
 *     | { status: "failed" | "bad-host", file: string, line: number, column: number, message: string, ranScript?: true, trace?: number[] }
 *     | { status: "broken" | "misuse", message: string }
 *     | { status: "timeout" }} Outcome
 */

/**
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {Settings} settings
 * @param {Terminal} terminal
 */
export function run(wasm, settings, terminal) {
  return atOnce(running(wasm, settings, terminal));
}

/**
 * @param {Uint8Array<ArrayBuffer>} wasm
 * @param {Settings} settings
 * @param {Terminal} terminal
 * @returns {Loading<Outcome>}
 */
export function* running(wasm, settings, terminal) {
  try {
    const bytes = settings.timeoutMillis === null ? wasm : interruptible(wasm);
    const program = new Program(yield* compiled(bytes));
    const isSource = !isPlain(program.module);
    if (isSource && settings.invocation.length > 0) {
      throw new Misuse("this program has no functions to invoke; run it without --invoke");
    }
    const outcome = isSource
      ? yield* runProgram(program, settings, terminal)
      : yield* runPlain(bytes, program.module, settings, terminal);
    return "trace" in outcome && outcome.trace
      ? { ...outcome, trace: retrace(outcome.trace, bytes, wasm) }
      : outcome;
  } catch (error) {
    if (error instanceof Misuse) {
      return { status: "misuse", message: error.message };
    }
    return error instanceof BadHostFile
      ? { status: "bad-host", ...error }
      : { status: "broken", message: thrownText(error) };
  }
}

/**
 * @param {Program} program
 * @param {Settings} settings
 * @param {Terminal} terminal
 * @returns {Loading<Outcome>}
 */
function* runProgram(program, settings, terminal) {
  try {
    yield* program.instantiate(link(program, settings, terminal));
    const word = program.exported.main(settings.maxHeapMegabytes, settings.stressCollector ? 1 : 0);
    const [allocated, peak, live] = [0, 1, 2].map(
      (which) => program.exported.heap_use?.(which) ?? 0n,
    );
    return {
      status: "finished",
      value: stringify(program.reader().value(word)),
      allocated,
      peak,
      live,
    };
  } catch (error) {
    const fault = asFault(error);
    if (fault instanceof Fault) {
      return {
        status: "failed",
        ...program.explain(fault),
        trace: fault.site ? [] : traceOf(error),
      };
    }
    throw error;
  }
}

/**
 * The last thing that a run prints.
 * @param {Outcome} outcome
 */
export function outcomeText(outcome) {
  switch (outcome.status) {
    case "finished":
      return outcome.value;
    case "broken":
      return `internal error: ${outcome.message}`;
    case "timeout":
      return "error: the program ran out of time";
    case "misuse":
      return `error: ${outcome.message}`;
    default: {
      const place = outcome.file && `${outcome.file}:${outcome.line}:${outcome.column}: `;
      return `${place}error: ${outcome.message}`;
    }
  }
}
