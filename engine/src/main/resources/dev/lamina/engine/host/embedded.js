// The entry point on embedded V8: what Java calls, as the global `lamina`.

import { runCounting } from "./counting.js";
import { diagramText } from "./diagram-text.js";
import { diagramOf } from "./diagram.js";
import { asFault, Fault, placeOf } from "./fault.js";
import { hostFunctions } from "./link.js";
import { outputLimit } from "./output-limit.js";
import { isPlain } from "./plain.js";
import { describe, stringify, stringifyLists } from "./print.js";
import { Program } from "./program.js";
import { run } from "./run.js";
import { FRAMES_TRACED } from "./trace.js";
import { abbreviate } from "./values.js";

/** @import { Settings } from "./run.js" */
/** @import { Value } from "./values.js" */

const LONGEST_MESSAGE = 100000;

export const embedded = {
  stringify,
  stringifyLists,
  describe,
  draw: (/** @type {Value} */ value) => diagramText(diagramOf(value)),

  /**
   * @param {ArrayBuffer} wasm
   * @param {Settings} settings
   * @param {(action: "display" | "draw" | "prompt" | "note" | "counts", text: string) => string | undefined} call
   * @param {number[] | null} watched for a run that is counted, what `runCounting` takes
   */
  run(wasm, settings, call, watched) {
    Error.stackTraceLimit = FRAMES_TRACED;
    const counted = outputLimit(settings.maxOutputMegabytes);
    const start = (/** @type {Uint8Array<ArrayBuffer>} */ bytes) =>
      run(bytes, settings, {
        display: (text) => call("display", counted(text)),
        draw: (diagram) => call("draw", counted(diagramText(diagram))),
        prompt: (text) => call("prompt", counted(text)),
        note: (text) => call("note", text),
      });
    const outcome = watched
      ? runCounting(new Uint8Array(wasm), watched, start, (tallies) => call("counts", tallies))
      : start(new Uint8Array(wasm));
    if ("message" in outcome) {
      return { ...outcome, message: abbreviate(outcome.message, LONGEST_MESSAGE) };
    }
    try {
      counted(outcome.status === "finished" ? outcome.value : "");
      return outcome;
    } catch (fault) {
      return { ...outcome, status: "failed", ...placeOf(""), message: String(fault) };
    }
  },

  /**
   * The host's functions for an interpreter, which has no input. A call gives a JSON array of
   * strings: the kind of its ending, the result or message, and then whatever it displayed.
   * @param {Settings} settings
   * @returns {(namespace: string, entity: string, type: string, values: Value[]) => string}
   */
  hostCalls(settings) {
    /** @type {string[]} */
    const output = [];
    const hostFunction = hostFunctions(settings, {
      display: (text) => output.push(text),
      draw: () => {},
      prompt: () => undefined,
    });
    return (namespace, entity, type, values) => {
      let ending;
      try {
        const result = hostFunction(namespace, entity, type)(...values);
        ending = [typeof result, Object.is(result, -0) ? "-0" : String(result)];
      } catch (error) {
        const fault = asFault(error);
        if (!(fault instanceof Fault)) {
          throw error;
        }
        ending = [
          fault.namesLibrary ? "fault" : "error",
          abbreviate(fault.message, LONGEST_MESSAGE),
        ];
      }
      return JSON.stringify([...ending, ...output.splice(0)]);
    };
  },

  /**
   * The outcome of a run that was stopped because JavaScript's own heap was full.
   * @param {ArrayBuffer} wasm
   */
  outOfMemory: (wasm) => {
    const program = new Program(new WebAssembly.Module(wasm));
    const message = "the JavaScript host has run out of memory";
    const place = isPlain(program.module) ? placeOf("") : program.explain(new Fault(message));
    return { status: "failed", ...place, message };
  },
};
