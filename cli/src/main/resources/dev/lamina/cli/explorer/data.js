// What the compiler put in the page. Listings are compressed, and unpacked only when shown.

/**
 * A stage with or without the library. Two with the same `text` read the same.
 * @typedef {{ listing: number, text: number, nodes: number }} View
 *
 * @typedef {object} Stage
 * @property {string} name
 * @property {string} rule
 * @property {string} language
 * @property {string} difference
 * @property {number} milliseconds
 * @property {boolean} hasBefore whether it can be compared with the stage before
 * @property {View} own
 * @property {View} whole
 * @property {number} [graphs] the listing that holds its control-flow graphs, if it has any
 *
 * @typedef {object} Data
 * @property {Stage[]} stages
 * @property {string[]} listings
 * @property {string[]} analyses the names of the facts that blocks have
 * @property {string} positions
 * @property {{ name: string, text: string, isLibrary: boolean }[]} files
 * @property {string} runner a script that runs the program; empty if there is none
 * @property {string} failure why the stages stop early; empty if they do not
 */

/** @typedef {{ start: number, end: number }} Extent offsets into a text */
/** @typedef {Extent & { file: number }} Place a stretch of the source */
/** @typedef {Extent & { place: Place }} Span the text of a node, and where it came from */
/** @typedef {Extent & { name: string }} Definition */
/** @typedef {{ text: string, spans: Span[], definitions: Definition[] }} Listing */

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} text
 */
export function create(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** @type {Data} */
export const data = JSON.parse(element("data").textContent ?? "");

/** @param {string} packed */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (char) => char.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/** @type {Promise<Place[]>} */
const places = unpack(data.positions).then((table) =>
  table.places.map((/** @type {number[]} */ [file, start, end]) => ({ file, start, end })),
);

/**
 * A name as the user wrote it, without the prefix that the lowest language adds.
 * @param {string} name
 */
function plainName(name) {
  return name.slice(name.indexOf("/") + 1).replace(/\.\d+$/, "");
}

/**
 * @param {View} view
 * @returns {Promise<Listing>}
 */
export async function loadListing(view) {
  /** @type {{ text: string, spans: number[], definitions: [string, number, number][] }} */
  const packed = await unpack(data.listings[view.listing]);
  const table = await places;
  const spans = [];
  for (let i = 0, start = 0, place = 0; i < packed.spans.length; i += 3) {
    start += packed.spans[i];
    place += packed.spans[i + 2];
    spans.push({ start, end: start + packed.spans[i + 1], place: table[place] });
  }
  const definitions = packed.definitions.map(([name, start, end]) => ({
    name: plainName(name),
    start,
    end,
  }));
  return { text: packed.text, spans, definitions };
}

/**
 * @param {Stage} stage
 * @returns {Promise<import("./graph.js").Graph[]>}
 */
export async function loadGraphs({ graphs }) {
  return graphs === undefined ? [] : (await unpack(data.listings[graphs])).graphs;
}
