// Gives a plain module its imports, from the console and the host files.

import { importsOf } from "./binary.js";
import { asFault, Fault, thrownText } from "./fault.js";
import { findProvided, loadHostFile, ownProperty } from "./host-file.js";
import { limitedTo } from "./memory-limit.js";

/** @import { ImportType } from "./binary.js" */
/** @import { ModuleConsole } from "./console.js" */
/** @import { Provider } from "./host-file.js" */
/** @import { Settings, Terminal } from "./run.js" */

/**
 * The message for whatever ended a plain module or its script.
 * @param {unknown} error
 */
export function failureText(error) {
  if (error instanceof WebAssembly.RuntimeError) {
    return `trap: ${error.message}`;
  }
  const fault = asFault(error);
  return fault instanceof Fault ? fault.message : thrownText(error);
}

/**
 * Lets a host file give a number for an `i64`, and a `BigInt` for the other types.
 * @param {unknown} value
 * @param {string} type
 * @param {string} source
 */
function converted(value, type, source) {
  if (!["number", "bigint", "boolean"].includes(typeof value)) {
    throw new Fault(`expected an ${type} from ${source}, but got ${thrownText(value)}`);
  }
  if (type !== "i64") {
    return Number(value);
  }
  if (typeof value === "number" && !Number.isInteger(value)) {
    throw new Fault(`expected an i64 from ${source}, but got ${value}`);
  }
  return BigInt(/** @type {number | bigint | boolean} */ (value));
}

/**
 * @param {string} name
 * @param {unknown} target
 * @param {string[]} results
 * @returns {(...values: unknown[]) => unknown}
 */
function checkedFunction(name, target, results) {
  const source = `the host function ${name}`;
  return (...values) => {
    if (typeof target !== "function") {
      throw new Fault(`the host has no function ${name}; a file given with --host can add it`);
    }
    let given;
    try {
      given = target(...values);
    } catch (thrown) {
      throw new Fault(`${source} threw ${thrownText(thrown)}`);
    }
    return results.length === 1
      ? converted(given, results[0], source)
      : results.map((type, index) => converted(given?.[index], type, source));
  };
}

/**
 * @param {string} name
 * @param {ImportType} type
 * @param {unknown} given
 * @param {number} maxHeapMegabytes
 */
function importFor(name, type, given, maxHeapMegabytes) {
  switch (type.kind) {
    case "function":
      return checkedFunction(name, given, type.results);
    case "memory":
      return given ?? new WebAssembly.Memory(limitedTo(type.limits, maxHeapMegabytes));
    case "table":
      return given ?? new WebAssembly.Table({ element: "anyfunc", ...type.limits });
    default:
      if (given === undefined) {
        throw new Fault(`the host has no global ${name}; a file given with --host can add it`);
      }
      return given instanceof WebAssembly.Global
        ? given
        : new WebAssembly.Global(type, converted(given, type.value, `the host's global ${name}`));
  }
}

/**
 * What has no namespace may also stand at the top level of a host file.
 * @param {Provider[]} providers
 * @param {string} namespace
 * @param {string} field
 */
function provided(providers, namespace, field) {
  const owner = findProvided(providers, namespace, field);
  if (owner) {
    return typeof owner[field] === "function" ? owner[field].bind(owner) : owner[field];
  }
  return namespace === ""
    ? providers.flatMap((provider) => provider(field)).find((it) => it !== undefined)
    : ownProperty(ownProperty({ math: Math }, namespace), field);
}

/**
 * @param {Uint8Array} wasm
 * @param {Settings} settings
 * @param {Terminal} terminal
 * @param {ModuleConsole} moduleConsole
 * @returns {WebAssembly.Imports}
 */
export function plainImports(wasm, settings, terminal, moduleConsole) {
  const providers = settings.hosts.map((file) => loadHostFile(file, terminal)).reverse();
  const imports = Object.create(null);
  for (const { namespace, field, type } of importsOf(wasm)) {
    const name = namespace === "" ? field : `${namespace}.${field}`;
    imports[namespace] ??= Object.create(null);
    const isConsole = namespace === "lamina" && type.kind === "function";
    // Swat calls it `namespace:field`, under which name a host may give it too.
    const whole = namespace === "" ? undefined : provided(providers, "", `${namespace}:${field}`);
    imports[namespace][field] =
      (isConsole ? moduleConsole.provide(field) : undefined) ??
      importFor(
        name,
        type,
        whole ?? provided(providers, namespace, field),
        settings.maxHeapMegabytes,
      );
  }
  return imports;
}
