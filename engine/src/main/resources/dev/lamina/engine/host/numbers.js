// Reads the arguments and writes the results of a plain module's functions, by their declared type.

import { Misuse } from "./fault.js";

const INTEGER_WORD = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const FLOAT_WORD = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SPECIAL_WORD = /^([+-]?)(?:(nan)|inf|infinity)$/i;

/** @param {string} word */
function integerOf(word) {
  const [, sign, digits] = INTEGER_WORD.exec(word) ?? [];
  return digits === undefined ? undefined : BigInt(digits) * (sign === "-" ? -1n : 1n);
}

/** @param {string} word */
function floatOf(word) {
  const special = SPECIAL_WORD.exec(word);
  if (special) {
    return special[2] ? NaN : Number(`${special[1]}Infinity`);
  }
  const number = FLOAT_WORD.test(word) ? word : integerOf(word);
  return number === undefined ? undefined : Number(number);
}

/**
 * @param {string} word
 * @param {string} type
 * @param {string} role what to call the word if it does not fit
 * @returns {number | bigint}
 */
export function readNumber(word, type, role) {
  /** @type {(expected: string) => never} */
  const reject = (expected) => {
    throw new Misuse(`${role} must be ${expected}, but is '${word}'`);
  };
  if (type === "bool") {
    const index = ["false", "true", "0", "1"].indexOf(word);
    return index < 0 ? reject("true or false") : index % 2;
  }
  if (type === "char") {
    return [...word].length === 1 ? Number(word.codePointAt(0)) : reject("one character");
  }
  if (type.startsWith("f")) {
    return floatOf(word) ?? reject("a number, such as 1.5, -2e3, inf or nan");
  }
  const half = 1n << (BigInt(type.slice(1)) - 1n);
  const least = type.startsWith("u") ? 0n : -half;
  const most = (type.startsWith("s") ? half : 2n * half) - 1n;
  const integer = integerOf(word);
  if (integer === undefined || integer < least || integer > most) {
    return reject(`an integer from ${least} to ${most}`);
  }
  return type.endsWith("64") ? integer : Number(integer);
}

/**
 * The number with the fewest digits that rounds to the same `f32`.
 * @param {number} value
 */
function shortestSingle(value) {
  for (let digits = 1; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Object.is(Math.fround(candidate), value)) {
      return candidate;
    }
  }
}

/**
 * @param {number | bigint} value as WebAssembly gives it
 * @param {string} type
 */
export function showNumber(value, type) {
  if (type === "bool") {
    return String(value !== 0);
  }
  if (type.startsWith("u")) {
    return String(BigInt.asUintN(Number(type.slice(1)), BigInt(value)));
  }
  if (Object.is(value, -0)) {
    return "-0";
  }
  return String(type === "f32" ? shortestSingle(Number(value)) : value);
}

/**
 * With 17 digits after the point, as Bril prints a float.
 * @param {number} value
 */
export function showDecimals(value) {
  if (value === 0) {
    return `${Object.is(value, -0) ? "-" : ""}${value.toFixed(17)}`;
  }
  return Math.abs(Math.log10(Math.abs(value))) < 10 ? value.toFixed(17) : value.toExponential(17);
}
