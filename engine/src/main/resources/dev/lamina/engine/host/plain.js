// Runs a plain module: one that is no Source program, and describes its exports in a section.

import { sectionOf } from "./binary.js";
import { ModuleConsole } from "./console.js";
import { Fault, Misuse, placeOf } from "./fault.js";
import { compiled, instantiated } from "./loading.js";
import { withMemoryLimit } from "./memory-limit.js";
import { readNumber, showNumber } from "./numbers.js";
import { failureText, plainImports } from "./plain-imports.js";
import { runScript } from "./script.js";
import { retrace, traceOf } from "./trace.js";

/** @import { Loading } from "./loading.js" */
/** @import { Outcome, Settings, Terminal } from "./run.js" */
/** @typedef {{ name: string, bytes: Uint8Array<ArrayBuffer>, module: WebAssembly.Module, isCarrier?: true }} Unit */

/**
 * @typedef {object} Exported
 * @property {Unit} unit
 * @property {string} name
 * @property {string[]} parameters
 * @property {string[]} results
 * @property {string} place
 */

/** @param {WebAssembly.Module} module */
export function isPlain(module) {
  return sectionOf(module, "exports") !== undefined;
}

/**
 * The modules that `carrier` holds, itself included.
 * @param {Unit} carrier
 * @returns {Loading<Unit[]>}
 */
function* unitsOf(carrier) {
  const units = [];
  for (const entry of sectionOf(carrier.module, "modules") ?? ["\t"]) {
    const [name, hex] = entry.split("\t");
    const bytes = new Uint8Array(hex.length / 2).map((_, index) =>
      parseInt(hex.slice(2 * index, 2 * index + 2), 16),
    );
    units.push(hex === "" ? { ...carrier, name } : { name, bytes, module: yield* compiled(bytes) });
  }
  return units;
}

/**
 * @param {Unit} unit
 * @returns {Exported[]}
 */
function exportsOf(unit) {
  const types = (/** @type {string} */ list) => (list === "" ? [] : list.split(","));
  return (sectionOf(unit.module, "exports") ?? []).map((entry) => {
    const [name, parameters = "", results = "", ...place] = entry.split("\t");
    return {
      unit,
      name,
      parameters: types(parameters),
      results: types(results),
      place: place.join("\t"),
    };
  });
}

/** @param {Exported} exported */
function heading({ name, parameters, results }) {
  return `${name}(${parameters.join(", ")})${results.length > 0 ? " -> " : ""}${results.join(", ")}`;
}

/** @param {Exported[]} all */
function listing(all) {
  const lines = all.map((exported) => `\n  ${heading(exported)}`);
  return all.length > 0 ? `the exported functions are:${lines.join("")}` : "none is exported";
}

/**
 * @param {Exported} target
 * @param {string[]} words
 */
function argumentsFor(target, words) {
  const count = target.parameters.length;
  if (words.length !== count) {
    const expected = `${count} argument${count === 1 ? "" : "s"}`;
    throw new Misuse(`${heading(target)} takes ${expected}, but got ${words.length}`);
  }
  return words.map((word, index) =>
    readNumber(word, target.parameters[index], `argument ${index + 1} of ${heading(target)}`),
  );
}

/**
 * @param {Exported} target
 * @param {string[]} words
 * @param {Settings} settings
 * @param {Terminal} terminal
 * @returns {Loading<Outcome>}
 */
function* invoke(target, words, settings, terminal) {
  const values = argumentsFor(target, words);
  let limited = target.unit.bytes;
  const moduleConsole = new ModuleConsole(terminal);
  try {
    const imports = plainImports(target.unit.bytes, settings, terminal, moduleConsole);
    limited = withMemoryLimit(limited, settings.maxHeapMegabytes);
    const instance = yield* instantiated(yield* compiled(limited), imports);
    const given = [/** @type {Function} */ (instance.exports[target.name])(...values)].flat();
    moduleConsole.finish();
    const value = target.results.map((type, index) => showNumber(given[index], type)).join(", ");
    return { status: "finished", value };
  } catch (error) {
    if (!(error instanceof Error || error instanceof Fault)) {
      throw error;
    }
    try {
      moduleConsole.finish();
    } catch {
      // The output is over its limit, and the first error says more.
    }
    const trace = target.unit.isCarrier ? retrace(traceOf(error), limited, target.unit.bytes) : [];
    return { status: "failed", ...placeOf(target.place), message: failureText(error), trace };
  }
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {WebAssembly.Module} module
 * @param {Settings} settings
 * @param {Terminal} terminal
 * @returns {Loading<Outcome>}
 */
export function* runPlain(bytes, module, settings, terminal) {
  const units = yield* unitsOf({ name: "", bytes, module, isCarrier: true });
  const all = units.flatMap(exportsOf);
  if (settings.invocation.length > 0) {
    const [name, ...words] = settings.invocation;
    const target =
      all.find((it) => it.name === name) ?? all.find((it) => `${it.unit.name}.${it.name}` === name);
    if (!target) {
      throw new Misuse(`there is no function '${name}' to invoke; ${listing(all)}`);
    }
    return yield* invoke(target, words, settings, terminal);
  }
  const script = sectionOf(module, "script");
  if (script) {
    return runScript(
      script,
      units.map((unit) => unit.module),
      terminal,
    );
  }
  const usual = sectionOf(module, "arguments");
  const main = all.find((it) => it.name === "main" && (usual || it.parameters.length === 0));
  if (main) {
    return yield* invoke(main, usual ?? [], settings, terminal);
  }
  terminal.note?.(`nothing was run: name a function with --invoke NAME ARG...; ${listing(all)}`);
  return { status: "finished", value: "" };
}
