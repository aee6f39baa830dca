// A program through its passes, as the compiler describes it to a page.

/**
 * A stage with or without the library. Two with the same `text` read the same.
 * @typedef {{ text: number, nodes: number }} View
 * @typedef {"own" | "whole"} Scope without or with the library
 * @typedef {"notation" | "details" | "dump"} Style
 *
 * @typedef {object} Stage
 * @property {string} name
 * @property {string} rule
 * @property {string} phase the heading that it stands under
 * @property {string} language
 * @property {string} difference
 * @property {number} milliseconds
 * @property {boolean} hasBefore whether it can be compared with the stage before
 * @property {boolean} hasGraphs
 * @property {View} own
 * @property {View} whole
 *
 * @typedef {object} Outline
 * @property {Stage[]} stages
 * @property {string[]} analyses the names of the facts that blocks have
 * @property {Remark[]} remarks
 * @property {string} failure why the stages stop early; empty if they do not
 *
 * @typedef {object} Contents where listings come from, when they are to be shown
 * @property {(stage: number, scope: Scope, style: Style, width: number) => Promise<Listing>} listing
 * @property {(stage: number, style: Style) => Promise<import("./graph.js").Graph[]>} graphs
 */

/** @typedef {{ start: number, end: number }} Extent offsets into a text */
/** @typedef {Extent & { file: number }} Place a stretch of the source; the main file is 0 */
/** @typedef {Extent & { place: Place }} Span the text of a node, and where it came from */
/** @typedef {Extent & { name: string }} Definition */
/** @typedef {Place & { line: number, pass: string, kind: "did" | "declined", text: string }} Remark */

/**
 * Only a listing in a notation has keywords.
 * @typedef {{ text: string, spans: Span[], definitions: Definition[], keywords?: string[] }} Listing
 * @typedef {{ text: string, spans: number[], definitions: [string, number, number][], keywords?: string[] }} WrittenListing
 */

/**
 * @typedef {{ instructions: number, allocations: number, checks: number, checksInCode: number }} Figures
 * @typedef {object} Counted
 * @property {Figures} total
 * @property {(Figures & { name: string, part: string })[]} functions
 * @property {(Figures & { file: number, line: number })[]} lines
 * @typedef {Counted | { missing: string }} Profile
 */

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function inputElement(id) {
  return /** @type {HTMLInputElement} */ (element(id));
}

/** @param {string} id */
export function menuElement(id) {
  return /** @type {HTMLSelectElement} */ (element(id));
}

/**
 * @param {string} tag
 * @param {string} text
 */
export function create(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/**
 * A sentence, with what stands between backticks set as code.
 * @param {string} tag
 * @param {string} text
 */
export function createProse(tag, text, className = "") {
  const view = create(tag, "", className);
  view.append(...text.split("`").map((part, at) => (at % 2 === 1 ? create("code", part) : part)));
  return view;
}

/**
 * A name as the user wrote it, without the prefix that the lowest language adds.
 * @param {string} name
 */
function plainName(name) {
  return name.slice(name.indexOf("/") + 1).replace(/\.\d+$/, "");
}

/**
 * @param {WrittenListing} written
 * @param {number[][]} places the table that its spans refer to
 * @returns {Listing}
 */
export function readListing(written, places) {
  const spans = [];
  for (let i = 0, at = 0, index = 0; i < written.spans.length; i += 3) {
    at += written.spans[i];
    index += written.spans[i + 2];
    const [file, start, end] = places[index];
    spans.push({ start: at, end: at + written.spans[i + 1], place: { file, start, end } });
  }
  const definitions = written.definitions.map(([name, start, end]) => ({
    name: plainName(name),
    start,
    end,
  }));
  return { ...written, spans, definitions };
}
