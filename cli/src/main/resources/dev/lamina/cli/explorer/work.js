// The user's work: where it starts from, and how it outlasts a reload and a restart.

import { recall, remember } from "./controls.js";
import { tell } from "./server.js";

/**
 * @typedef {{ name: string, language: string, program: string, invocation: string }} Program
 *
 * @typedef {object} Choices
 * @property {number} level
 * @property {string} pass the Java in the second editor
 * @property {string[]} off the names of the optimizations that are switched off
 * @property {string[]} order the ids of the optimizations, if the user has moved any
 *
 * @typedef {Program & Choices} Work
 *
 * @typedef {object} Opening what the server offers
 * @property {string[]} languages
 * @property {Program[]} programs
 * @property {{ name: string, pass: string }[]} passes
 * @property {Partial<Work>} given on the command line
 * @property {string} digest of that
 * @property {string} kept a `Desk` as JSON, or nothing
 *
 * @typedef {{ work: Work, drafts: Record<string, Program> }} Desk drafts are by family of language
 */

const KEEPING_PAUSE = 400;

/**
 * The dialects of Source can read each other's programs.
 * @param {string} language
 */
export function familyOf(language) {
  return /^source\d/.test(language) ? "source" : language;
}

/**
 * An example without the comments that tell Lamina's tests what to expect of it.
 * @param {Program} example
 */
export function tidied(example) {
  const program = example.program.replace(/^(\/\/|;) (expect|run):.*\n/gm, "");
  return { ...example, program: `${program.replace(/^(\/\/|;;)\n(?=\n)/m, "").trimEnd()}\n` };
}

/**
 * @param {string} json
 * @returns {Partial<Desk> | undefined}
 */
function parsedDesk(json) {
  try {
    return JSON.parse(json) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Opening} opening
 * @returns {Desk}
 */
export function openDesk({ languages, programs, given, digest, kept }) {
  /** @type {Work} */
  const fresh = { ...programs[0], level: 2, pass: "", off: [], order: [], ...given };
  const saved = parsedDesk(recall(digest)) ?? parsedDesk(kept);
  const work = { ...fresh, ...saved?.work };
  const fits = Object.entries(fresh).every(
    ([key, usual]) => Reflect.get(work, key)?.constructor === usual.constructor,
  );
  return {
    work: fits && languages.includes(work.language) ? work : fresh,
    drafts: { ...saved?.drafts },
  };
}

let keeping = 0;

/**
 * @param {Desk} desk
 * @param {Opening} opening
 */
export function keepDesk(desk, { digest }) {
  remember(digest, JSON.stringify(desk));
  clearTimeout(keeping);
  keeping = window.setTimeout(() => tell("keep", desk), KEEPING_PAUSE);
}
