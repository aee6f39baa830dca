// Source values as the host sees them.

/** @typedef {number | string | boolean | null | undefined | SourceArray | SourceFunction} Value */
/** @typedef {{ readonly length: number, at(index: number): Value }} SourceArray */
/** @typedef {{ name?: string, text: string, isVariadic?: boolean } | (Function & { text?: string })} SourceFunction */
/** @typedef {Exclude<Value, SourceArray>} Atom */

/**
 * An array, or something that reads like one. A pair is an array too.
 * @param {Value} value
 * @returns {value is SourceArray}
 */
export function isArray(value) {
  return typeof value === "object" && value !== null && "length" in value;
}

/**
 * @param {Value} value
 * @returns {value is SourceArray & { length: 2 }}
 */
export function isPair(value) {
  return isArray(value) && value.length === 2;
}

/** @param {SourceArray} array */
export function* elementsOf(array) {
  for (let index = 0; index < array.length; index++) {
    yield array.at(index);
  }
}

/**
 * The items of a list, as far as it is one. It must not be circular.
 * @param {Value} list
 */
export function itemsOf(list) {
  const items = [];
  for (let rest = list; isPair(rest); rest = rest.at(1)) {
    items.push(rest.at(0));
  }
  return items;
}

/** @param {Atom} atom */
export function atomText(atom) {
  if (typeof atom === "string") {
    return JSON.stringify(atom);
  }
  return atom instanceof Object ? (atom.text ?? String(atom)) : String(atom);
}

/**
 * Cuts a text short after `length` code units, but not within a character.
 * @param {string} text
 * @param {number} length
 */
export function abbreviate(text, length) {
  return text.length <= length
    ? text
    : `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}...`;
}
