// Runs the script that a plain module carries, and reports its failure in the user's file.

import { placeOf, thrownText } from "./fault.js";
import { consoleOn } from "./host-file.js";
import { failureText } from "./plain-imports.js";

/** @import { Outcome, Terminal } from "./run.js" */

const CARRIED_URL = "lamina-script";

/** A trap is placed at the script's call, which may lie under many frames of WebAssembly. */
const FRAMES_KEPT = 1000;

class AssertionFailure extends Error {}

/** @param {unknown} value */
function literal(value) {
  if (typeof value === "string") {
    return JSON.stringify(value);
  }
  return Object.is(value, -0) ? "-0" : thrownText(value) + (typeof value === "bigint" ? "n" : "");
}

/**
 * @param {unknown} actual
 * @param {unknown} expected
 * @param {unknown} [remark]
 */
function assertEq(actual, expected, remark) {
  if (!Object.is(actual, expected)) {
    const more = remark === undefined ? "" : `: ${thrownText(remark)}`;
    throw new AssertionFailure(
      `assertion failed: got ${literal(actual)}, expected ${literal(expected)}${more}`,
    );
  }
}

/**
 * Lets the module `""` give the import that Swat calls `module:entity`, under that whole name.
 * @param {Record<string, Record<string, unknown> | undefined>} [imports]
 * @returns {WebAssembly.Imports | undefined}
 */
function withWholeNames(imports) {
  /** @param {(key: string) => unknown} find */
  const table = (find) => new Proxy({}, { get: (_, key) => find(String(key)) });
  return imports?.[""]
    ? table((module) =>
        table(
          (entity) =>
            imports[""]?.[module ? `${module}:${entity}` : entity] ?? imports[module]?.[entity],
        ),
      )
    : /** @type {WebAssembly.Imports | undefined} */ (imports);
}

/**
 * `WebAssembly`, where a global can also be made as it was in 2018, from `{ type, value }`, and
 * imports can have their whole names.
 */
function lenientWebAssembly() {
  const Global = new Proxy(WebAssembly.Global, {
    construct: (Standard, [first, value]) =>
      first?.type
        ? new Standard({ value: first.type, mutable: first.mutable }, first.value)
        : new Standard(first, value),
  });
  const Instance = new Proxy(WebAssembly.Instance, {
    construct: (Standard, [module, imports], made) =>
      Reflect.construct(Standard, [module, withWholeNames(imports)], made),
  });
  const instantiate = new Proxy(WebAssembly.instantiate, {
    apply: (standard, _, [module, imports]) => standard(module, withWholeNames(imports)),
  });
  return Object.create(WebAssembly, {
    Global: { value: Global },
    Instance: { value: Instance, writable: true },
    instantiate: { value: instantiate, writable: true },
  });
}

/**
 * A syntax error comes without a place, so this finds the first line that brings it about.
 * @param {string[]} lines
 * @param {Error} error
 */
function lineOfSyntaxError(lines, error) {
  let [good, bad] = [0, lines.length];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    try {
      new Function(lines.slice(0, middle).join("\n"));
      good = middle;
    } catch (other) {
      [good, bad] = String(other) === String(error) ? [good, middle] : [middle, bad];
    }
  }
  return bad;
}

/**
 * Names a character that JavaScript allows only in strings and comments, such as a curly quote.
 * @param {string} [line]
 */
function lookAlikeIn(line = "") {
  const code = line.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*/g, "");
  const [stray] =
    /[\xab\xb4\xbb\xd7\xf7\u200b\u2010-\u2027\u2030-\u2bff\uff01-\uff20]/.exec(code) ?? [];
  const point = stray?.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return stray ? `; this line has ${stray} (U+${point})` : "";
}

/**
 * The line and column in the script at which `error` arose, as far as they are known.
 * @param {string[]} lines
 * @param {unknown} error
 */
function originOf(lines, error) {
  const stack = error instanceof Error ? String(error.stack) : "";
  const frame = new RegExp(`${CARRIED_URL}:(\\d+):(\\d+)`).exec(stack);
  if (frame) {
    return [Number(frame[1]), Number(frame[2])];
  }
  return [error instanceof SyntaxError ? lineOfSyntaxError(lines, error) : 1, 1];
}

/**
 * @param {string[]} entries the script's lines, each after the place where it starts and a tab
 * @param {WebAssembly.Module[]} modules
 * @param {Terminal} terminal
 * @returns {Outcome}
 */
export function runScript(entries, modules, terminal) {
  const lines = entries.map((entry) => entry.slice(entry.indexOf("\t") + 1));
  const scope = {
    assertEq,
    print: (/** @type {unknown[]} */ ...items) => terminal.display(items.map(String).join(" ")),
    console: consoleOn(terminal),
    WebAssembly: lenientWebAssembly(),
    $modules: modules,
    $script: `${lines.join("\n")}\n//# sourceURL=${CARRIED_URL}`,
  };
  Error.stackTraceLimit = FRAMES_KEPT;
  try {
    new Function(...Object.keys(scope), "eval($script);")(...Object.values(scope));
    return { status: "finished", value: "", ranScript: true };
  } catch (error) {
    const [line, column] = originOf(lines, error);
    const start = placeOf(entries[Math.min(line, lines.length) - 1].split("\t", 1)[0]);
    const message =
      error instanceof AssertionFailure
        ? error.message
        : failureText(error) + (error instanceof SyntaxError ? lookAlikeIn(lines[line - 1]) : "");
    const place = { ...start, column: start.column + column - 1 };
    return { status: "failed", ...place, message, ranScript: true };
  }
}
