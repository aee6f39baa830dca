// Texts as lines and tokens.

/** @import { Extent, Listing } from "./data.js" */
/** @import { Cost, Note } from "./notes.js" */
/** @typedef {Extent & { number: number, isOld?: boolean, isNew?: boolean, margin?: Cost, note?: Note }} Line */
/** @typedef {{ tokens: RegExp, keywords?: Set<string> }} Syntax */
/** @typedef {Extent & { kind: string }} Token its kind is a CSS class */

/** The groups are named after the kinds of token that they match. */
const DUMP_TOKENS =
  /(?<comment>;.*)|(?<string>"(?:[^"\\]|\\.)*")|(?<bracket>[()[\]])|(?<constant>(?:-?\d|#|[-+](?:inf|nan)|(?:true|false)(?![^\s)\]]))[^\s()[\]]*)|(?<keyword>(?<=\()[a-z][^\s()[\]]*)|(?<name>'(?:[^'\\]|\\.)*'|[^\s()[\]]+)/g;

const NOTATION_TOKENS =
  /(?<comment>(?<!\S);.*)|(?<string>"(?:[^"\\]|\\.)*")|(?<bracket>[()[\]{},;])|(?<constant>(?:-?\d|#|[-+](?:inf|nan)|(?:true|false)(?![\w-]))[\w.]*)|(?<name>'(?:[^'\\]|\\.)*'|[\p{L}_$%](?:[\p{L}\d_$%/-]|\.(?!\.))*|\S)/gu;

export const SOURCE_TOKENS =
  /(?<comment>\/\/.*|\/\*.*?\*\/|;;.*|^\s*;.*)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<constant>(?:\d[\w.]*|true|false|null|undefined)\b)|(?<keyword>(?:function|const|let|return|if|else|import|export|from|type|fn|for|while|struct|def[a-z]+(?=\s))\b)|(?<name>[\w$]+|\S)/g;

/**
 * @param {Listing} listing
 * @returns {Syntax}
 */
export function syntaxOf({ keywords }) {
  return keywords
    ? { tokens: NOTATION_TOKENS, keywords: new Set(keywords) }
    : { tokens: DUMP_TOKENS };
}

/**
 * @param {string} text
 * @returns {Line[]}
 */
export function linesOf(text) {
  return Array.from(text.matchAll(/(?!$)([^\r\n]*)(?:\r\n|[\r\n]|$)/g), (match, index) => ({
    number: index + 1,
    start: match.index,
    end: match.index + match[1].length,
  }));
}

/**
 * The lines of the definitions of `name`, or all lines if that is empty.
 * @param {Listing} listing
 * @param {string} name
 */
export function linesShown({ text, definitions }, name) {
  const extents = merged(definitions.filter((each) => each.name === name));
  return linesOf(text).filter((line) => name === "" || overlapping(extents, line).length > 0);
}

/**
 * @param {string} text
 * @param {Extent} line
 * @param {Syntax} syntax
 * @returns {Token[]}
 */
export function tokensOf(text, { start, end }, { tokens, keywords }) {
  return Array.from(text.slice(start, end).matchAll(tokens), ({ index, groups = {}, 0: word }) => ({
    start: start + index,
    end: start + index + word.length,
    kind: keywords?.has(word)
      ? "keyword"
      : (Object.keys(groups).find((kind) => groups[kind] !== undefined) ?? ""),
  }));
}

/**
 * Joins extents, given in order of their starts, where they overlap.
 * @param {Extent[]} extents
 */
export function merged(extents) {
  /** @type {Extent[]} */
  const result = [];
  for (const { start, end } of extents) {
    const last = result.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
    } else {
      result.push({ start, end });
    }
  }
  return result;
}

/**
 * The first index below `length` that passes a test which, once passed, stays so; else `length`.
 * @param {number} length
 * @param {(index: number) => boolean} test
 */
export function firstWhere(length, test) {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    [low, high] = test(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
}

/**
 * @template {Extent} T
 * @param {T[]} extents in order, and disjoint
 * @param {Extent} within
 */
export function overlapping(extents, { start, end }) {
  return extents.slice(
    firstWhere(extents.length, (i) => extents[i].end > start),
    firstWhere(extents.length, (i) => extents[i].start >= end),
  );
}
