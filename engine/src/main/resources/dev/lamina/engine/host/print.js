// Values as text, character for character as js-slang prints them, its acknowledged bugs aside.

import { Block, render } from "./layout.js";
import { abbreviate, atomText, elementsOf, isArray, isPair, itemsOf } from "./values.js";

/** @import { Layout } from "./layout.js" */
/** @import { Atom, SourceArray, Value } from "./values.js" */

/** The most characters between the brackets of an array or list on one line. */
const WIDEST_LINE = 80;
const DEEPEST_NESTING = 100;
const LONGEST_DESCRIPTION = 60;
const CIRCULAR = "...<circular>";

const PAIR_STYLE = { open: "[ ", separator: ",", hang: 0, close: "]" };
const ARRAY_STYLE = { open: "[ ", separator: ",", hang: 2, close: "]" };
const LIST_STYLE = { open: "list(", separator: ",", hang: 5, close: ")" };
const LINES_STYLE = { open: "", separator: "", hang: 0, close: "" };

/**
 * What `display` shows.
 * @param {Value} value
 */
export function stringify(value) {
  return isArray(value) ? render(layouts()(value, 0)) : atomText(value);
}

/**
 * What `display_list` shows.
 * @param {Value} value
 */
export function stringifyLists(value) {
  return isArray(value) ? render(layouts(listTest())(value, 0)) : atomText(value);
}

/**
 * An array is laid out once, where it is first met, and so is truncated alike wherever it recurs.
 * But one that leads into a cycle looks different from each place, and is laid out each time.
 * @param {(pair: SourceArray) => boolean} [writesAsList] whether to write a pair as `list(...)`
 * @returns {(value: Value, depth: number) => Layout}
 */
function layouts(writesAsList) {
  /** @type {Map<SourceArray, Layout>} */
  const done = new Map();
  /** @type {Set<SourceArray>} */
  const ancestors = new Set();
  let cycles = 0;
  // Inside an array that is no pair, lists are written as pairs.
  const plainly = writesAsList && layouts();

  /** @type {(value: Value, depth: number) => Layout} */
  const visit = (value, depth) => {
    if (!isArray(value)) {
      return layOutAtom(value);
    }
    if (plainly && value.length !== 2) {
      return plainly(value, depth);
    }
    if (ancestors.has(value)) {
      cycles++;
      return CIRCULAR;
    }
    return depth > DEEPEST_NESTING ? "...<truncated>" : (done.get(value) ?? enter(value, depth));
  };

  /** @type {(array: SourceArray, depth: number) => Layout} */
  const enter = (array, depth) => {
    const cyclesBefore = cycles;
    const isList = writesAsList?.(array);
    const block = new Block(isList ? LIST_STYLE : array.length === 2 ? PAIR_STYLE : ARRAY_STYLE);
    ancestors.add(array);
    for (const part of isList ? itemsOf(array) : elementsOf(array)) {
      block.add(visit(part, depth + 1));
    }
    ancestors.delete(array);
    const layout = asOneLine(block) ?? block;
    if (cycles === cyclesBefore) {
      done.set(array, layout);
    }
    return layout;
  };
  return visit;
}

/** @param {Atom} atom */
function layOutAtom(atom) {
  const text = atomText(atom);
  if (!text.includes("\n")) {
    return text;
  }
  const block = new Block(LINES_STYLE);
  text.split("\n").forEach((line) => block.add(line));
  return block;
}

/** @param {Block} block */
function asOneLine({ style, parts }) {
  const width = parts.reduce((sum, part) => sum + part.length, 2 * (parts.length - 1));
  return width <= WIDEST_LINE && parts.every((part) => typeof part === "string")
    ? style.open.trimEnd() + parts.join(", ") + style.close
    : undefined;
}

/**
 * Gives a test for lists that follows each tail only once, however many pairs share it.
 * @returns {(pair: SourceArray) => boolean}
 */
function listTest() {
  /** @type {Map<Value, { isList: boolean }>} */
  const verdicts = new Map();
  return (pair) => {
    const verdict = { isList: false };
    /** @type {Value} */
    let rest = pair;
    for (; isPair(rest) && !verdicts.has(rest); rest = rest.at(1)) {
      verdicts.set(rest, verdict);
    }
    verdict.isList = rest === null || (verdicts.get(rest)?.isList ?? false);
    return verdict.isList;
  };
}

/**
 * A value as an error message mentions it: `the number 1`, on one short line.
 * @param {Value} value
 */
export function describe(value) {
  if (value === null || value === undefined) {
    return String(value);
  }
  if (value instanceof Object && !isArray(value)) {
    return "a function";
  }
  let text = `the ${isPair(value) ? "pair" : isArray(value) ? "array" : typeof value} `;
  /** @type {(part: Value, ancestors: Value[]) => void} */
  const write = (part, ancestors) => {
    if (!isArray(part)) {
      text += atomText(part).replace(/[\r\n]\s*/g, " ");
    } else if (ancestors.includes(part)) {
      text += CIRCULAR;
    } else {
      text += "[";
      for (let index = 0; index < part.length && text.length <= LONGEST_DESCRIPTION; index++) {
        text += index === 0 ? "" : ", ";
        write(part.at(index), [...ancestors, part]);
      }
      text += "]";
    }
  };
  write(value, []);
  return abbreviate(text, LONGEST_DESCRIPTION);
}
