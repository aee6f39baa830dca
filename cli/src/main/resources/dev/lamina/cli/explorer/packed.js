// What the compiler put in a fixed page. Listings are compressed, and unpacked only when shown.

import { element, readListing } from "./data.js";

/** @import { Contents, Outline, Profile, Style } from "./data.js" */

/**
 * Each number is an index of `packs`.
 * @typedef {object} Packed
 * @property {string[]} packs
 * @property {Record<Style, { own: number[], whole: number[], graphs: number[], places: number }>} styles
 * @property {{ name: string, text: string, isLibrary: boolean }[]} files
 * @property {Profile} profile
 * @property {string} runner a script that runs the program; empty if there is none
 */

/** @type {Outline & Packed} */
export const data = JSON.parse(element("data").textContent ?? "");

/** @param {number} pack */
function unpack(pack) {
  const bytes = Uint8Array.from(atob(data.packs[pack]), (char) => char.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/** @type {Partial<Record<Style, Promise<{ places: number[][] }>>>} */
const placeTables = {};

/** @type {Contents} */
export const packedContents = {
  async listing(stage, scope, wanted) {
    const style = data.styles[wanted][scope].length > 0 ? wanted : "dump";
    const table = (placeTables[style] ??= unpack(data.styles[style].places));
    return readListing(await unpack(data.styles[style][scope][stage]), (await table).places);
  },
  graphs: async (stage, style) => (await unpack(data.styles[style].graphs[stage])).graphs,
};
