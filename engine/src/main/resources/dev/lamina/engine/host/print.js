// Values as text, character for character as js-slang prints them, its acknowledged bugs aside.

import { Block, render } from "./layout.js";
import { abbreviate, atomText, isPair, itemsOf } from "./values.js";

/** @import { Layout } from "./layout.js" */
/** @import { Atom, Pair, Value } from "./values.js" */

/** The most characters between the brackets of a pair or list on one line. */
const WIDEST_LINE = 80;
const DEEPEST_NESTING = 100;
const LONGEST_DESCRIPTION = 60;

const PAIR_STYLE = { open: "[ ", separator: ",", hang: 0, close: "]" };
const LIST_STYLE = { open: "list(", separator: ",", hang: 5, close: ")" };
const LINES_STYLE = { open: "", separator: "", hang: 0, close: "" };

/**
 * What `display` shows.
 * @param {Value} value
 */
export function stringify(value) {
  return isPair(value) ? render(layOut(value, () => false)) : atomText(value);
}

/**
 * What `display_list` shows.
 * @param {Value} value
 */
export function stringifyLists(value) {
  return isPair(value) ? render(layOut(value, listTest())) : atomText(value);
}

/**
 * A pair is laid out once, where it is first met. So it is truncated alike wherever it recurs.
 * @param {Pair} root
 * @param {(pair: Pair) => boolean} writesAsList whether to write a pair as `list(...)`
 */
function layOut(root, writesAsList) {
  /** @type {Map<Pair, Layout>} */
  const done = new Map();

  /** @type {(value: Value, depth: number) => Layout} */
  const visit = (value, depth) => {
    if (!isPair(value)) {
      return layOutAtom(value);
    }
    if (depth > DEEPEST_NESTING) {
      return "...<truncated>";
    }
    let layout = done.get(value);
    if (layout === undefined) {
      const isList = writesAsList(value);
      const block = new Block(isList ? LIST_STYLE : PAIR_STYLE);
      for (const part of isList ? itemsOf(value) : [value[0], value[1]]) {
        block.add(visit(part, depth + 1));
      }
      layout = asOneLine(block) ?? block;
      done.set(value, layout);
    }
    return layout;
  };
  return visit(root, 0);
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
 * @returns {(pair: Pair) => boolean}
 */
function listTest() {
  /** @type {Map<Value, { isList: boolean }>} */
  const verdicts = new Map();
  return (pair) => {
    const verdict = { isList: false };
    /** @type {Value} */
    let rest = pair;
    for (; isPair(rest) && !verdicts.has(rest); rest = rest[1]) {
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
  if (value instanceof Object && !isPair(value)) {
    return "a function";
  }
  let text = `the ${isPair(value) ? "pair" : typeof value} `;
  /** @param {Value} part */
  const write = (part) => {
    if (text.length > LONGEST_DESCRIPTION) {
      return;
    }
    if (isPair(part)) {
      text += "[";
      write(part[0]);
      text += ", ";
      write(part[1]);
      text += "]";
    } else {
      text += atomText(part).replace(/[\r\n]\s*/g, " ");
    }
  };
  write(value);
  return abbreviate(text, LONGEST_DESCRIPTION);
}
