// Runs Source text as plain JavaScript, with a library that shares no code with the bundled one.

/** @typedef {{ 0: unknown, 1: List } | null} List */
/** @typedef {(...values: unknown[]) => unknown} Callback */
/** @typedef {Record<"stringify" | "stringifyLists", (value: unknown) => string>} Printer */

const { stringify, stringifyLists } = /** @type {Printer} */ (Reflect.get(globalThis, "lamina"));

/** @param {List} list */
function items(list) {
  const all = [];
  for (let rest = list; rest !== null; rest = rest[1]) {
    all.push(rest[0]);
  }
  return all;
}

/**
 * @param {unknown[]} all
 * @param {List} [end]
 * @returns {List}
 */
function listOf(all, end = null) {
  return all.length === 0 ? end : [all[0], listOf(all.slice(1), end)];
}

/** @type {(value: unknown) => value is unknown[]} */
const is_pair = (value) => Array.isArray(value) && value.length === 2;

/** @type {(a: unknown, b: unknown) => boolean} */
const equal = (a, b) =>
  is_pair(a) && is_pair(b) ? equal(a[0], b[0]) && equal(a[1], b[1]) : a === b && !Array.isArray(a);

// A callback may change the list, so these read each part of it at the moment that js-slang does.

/** @type {(f: Callback, list: List) => List} */
function map(f, list) {
  const rest = list && list[1];
  return list && [f(list[0]), map(f, rest)];
}

/** @type {(f: Callback, list: List) => List} */
const filter = (f, list) =>
  list && (f(list[0]) ? [list[0], filter(f, list[1])] : filter(f, list[1]));

/** @type {(f: Callback, list: List) => boolean} */
const for_each = (f, list) => list === null || (f(list[0]), for_each(f, list[1]));

/** @type {(f: Callback, initial: unknown, list: List) => unknown} */
function accumulate(f, initial, list) {
  const sum = list === null ? initial : accumulate(f, initial, list[1]);
  return list === null ? sum : f(list[0], sum);
}

/** @typedef {[unknown, () => Stream] | null} Stream */

const state = {
  set_head: (/** @type {unknown[]} */ pair, /** @type {unknown} */ value) => void (pair[0] = value),
  set_tail: (/** @type {unknown[]} */ pair, /** @type {unknown} */ value) => void (pair[1] = value),
  is_array: (/** @type {unknown} */ value) => Array.isArray(value),
  array_length: (/** @type {unknown[]} */ array) => array.length,
  /** @type {(list: List) => Stream} */
  list_to_stream: (list) => list && [list[0], () => state.list_to_stream(list[1])],
  /** @type {(f: Callback, s: Stream) => Stream} */
  stream_map: (f, s) => s && [f(s[0]), () => state.stream_map(f, s[1]())],
  /** @type {(s: Stream) => Stream} */
  stream_tail: (s) => s && s[1](),
  /** @type {(s: Stream) => List} */
  stream_to_list: (s) => s && [s[0], state.stream_to_list(s[1]())],
  /** @type {(f: Callback, list: List) => unknown} */
  apply_in_underlying_javascript: (f, list) => f(...items(list)),
};

/** @type {(value: unknown, list: List) => List} */
const member = (value, list) =>
  list === null || list[0] === value ? list : member(value, list[1]);

/** @type {(value: unknown, list: List) => List} */
const remove = (value, list) =>
  list && (list[0] === value ? list[1] : [list[0], remove(value, list[1])]);

/** @type {(value: unknown) => boolean} */
const is_list = (value) => (is_pair(value) ? is_list(value[1]) : value === null);

/** @type {(value: unknown) => string} */
const list_to_string = (value) =>
  is_pair(value) ? `[${value.map(list_to_string)}]` : stringify(value);

/** @param {number} length */
function indices(length) {
  return Array.from({ length }, (_, index) => index);
}

const lists = {
  equal,
  member,
  remove,
  is_pair,
  is_list,
  map,
  filter,
  for_each,
  accumulate,
  list_to_string,
  pair: (/** @type {unknown} */ head, /** @type {unknown} */ tail) => [head, tail],
  head: (/** @type {unknown[]} */ pair) => pair[0],
  tail: (/** @type {unknown[]} */ pair) => pair[1],
  is_null: (/** @type {unknown} */ value) => value === null,
  list: (/** @type {unknown[]} */ ...all) => listOf(all),
  length: (/** @type {List} */ list) => items(list).length,
  reverse: (/** @type {List} */ list) => listOf(items(list).reverse()),
  /** @type {(front: List, back: List) => List} */
  append: (front, back) => listOf(items(front), back),
  /** @type {(list: List, index: number) => unknown} */
  list_ref: (list, index) => (index === 0 ? list?.[0] : lists.list_ref(list && list[1], index - 1)),
  /** @type {(value: unknown, list: List) => List} */
  remove_all: (value, list) => listOf(items(list).filter((item) => item !== value)),
  /** @type {(first: number, last: number) => List} */
  enum_list: (first, last) => listOf(indices(Math.floor(last - first) + 1).map((i) => first + i)),
  /** @type {(f: Callback, length: number) => List} */
  build_list: (f, length) => lists.reverse(listOf(indices(length).map((i) => f(length - 1 - i)))),
};

/** @param {string[]} output */
function library(output) {
  /** @type {(print: (value: unknown) => string) => (value: unknown, ...prefix: unknown[]) => unknown} */
  const displaying =
    (print) =>
    (value, ...prefix) => {
      output.push([...prefix.filter((it) => it !== undefined), print(value)].join(" "));
      return value;
    };
  /** @type {Record<string, unknown>} */
  const all = {
    ...lists,
    ...state,
    display: displaying(stringify),
    display_list: displaying(stringifyLists),
    stringify: (/** @type {unknown} */ value) => stringify(value),
    parse_int: (/** @type {string} */ text, /** @type {number} */ radix) => parseInt(text, radix),
    char_at: (/** @type {string} */ text, /** @type {number} */ index) => text[index],
    arity: (/** @type {Callback} */ f) => f.length,
  };
  for (const type of ["number", "string", "boolean", "undefined", "function"]) {
    all[`is_${type}`] = (/** @type {unknown} */ value) => typeof value === type;
  }
  for (const name of Object.getOwnPropertyNames(Math)) {
    const original = Reflect.get(Math, name);
    const wrapped = (/** @type {number[]} */ ...numbers) => original(...numbers);
    const length = /max|min|hypot/.test(name) ? 0 : original.length;
    all[`math_${name}`] = Object.defineProperty(wrapped, "length", { value: length });
  }
  return all;
}

/**
 * Gives a JSON array of what the program displays, and then its value.
 * @param {string} code
 * @param {Record<string, string>} texts what the library's functions print as
 */
export function runPlainly(code, texts) {
  /** @type {string[]} */
  const output = [];
  const names = library(output);
  for (const [name, text] of Object.entries(texts)) {
    Object.assign(names[name] ?? {}, { text });
  }
  const run = new Function(...Object.keys(names), "$code", '"use strict"; return eval($code);');
  const value = run(...Object.values(names), code);
  return JSON.stringify([...output, stringify(value)]);
}
