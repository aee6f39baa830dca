// The functions that every program may import.

import { diagramOf } from "./diagram.js";
import { Fault } from "./fault.js";
import { describe, stringify, stringifyLists } from "./print.js";
import { itemsOf } from "./values.js";

/** @import { Terminal } from "./run.js" */
/** @import { Value } from "./values.js" */

const MOST_ARGUMENTS = 10000;

/** @param {Value} value */
function plainText(value) {
  return typeof value === "string" ? value : stringify(value);
}

/**
 * @param {Value} prefix
 * @param {string} text
 */
function prefixed(prefix, text) {
  return prefix === undefined ? text : `${plainText(prefix)} ${text}`;
}

/**
 * A long list goes in portions, since the arguments of a call have to fit on the stack.
 * @param {Value} list
 */
function hypot(list) {
  const numbers = itemsOf(list).map(Number);
  const portions = [];
  for (let from = 0; from < numbers.length; from += MOST_ARGUMENTS) {
    portions.push(Math.hypot(...numbers.slice(from, from + MOST_ARGUMENTS)));
  }
  return Math.hypot(...portions);
}

/**
 * What the bundled library imports.
 * @param {Terminal} terminal
 * @returns {Record<string, (first: Value, second: Value) => unknown>}
 */
function laminaNamespace(terminal) {
  return {
    display: (value, prefix) => terminal.display(prefixed(prefix, stringify(value))),
    display_list: (value, prefix) => terminal.display(prefixed(prefix, stringifyLists(value))),
    stringify,
    error(value, prefix) {
      throw new Fault(`Error: ${prefixed(prefix, stringify(value))}`, { namesLibrary: false });
    },
    reject(expected, value) {
      throw new Fault(`expected ${plainText(expected)}, but got ${describe(value)}`);
    },
    refuse(message) {
      throw new Fault(plainText(message));
    },
    is_variadic: (callee) => Number(Object(callee).isVariadic === true),
    character: (code) => String.fromCodePoint(Number(code)),
    prompt: (text) => terminal.prompt(plainText(text)),
    draw_data: (value) => terminal.draw(diagramOf(value)),
    hypot,
  };
}

/**
 * @param {Terminal} terminal
 * @returns {Record<string, object>}
 */
export function defaultNamespaces(terminal) {
  return {
    lamina: laminaNamespace(terminal),
    math: Math,
    misc: {
      get_time: Date.now,
      display: (/** @type {Value} */ text) => terminal.display(plainText(text)),
      prompt: (/** @type {Value} */ text) => terminal.prompt(plainText(text)) ?? "\0",
      parse_int: parseInt,
      parse_float: parseFloat,
      stringify_float: String,
    },
    core: {
      abort() {
        throw new Fault("the program was aborted");
      },
    },
  };
}
