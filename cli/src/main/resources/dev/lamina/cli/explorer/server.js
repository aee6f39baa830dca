// Talks to `lamina serve`.

import { readListing } from "./data.js";

/** @import { Contents, Outline } from "./data.js" */

/**
 * @typedef {object} Problem
 * @property {"program" | "pass"} editor
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string} hint
 * @property {number} [start] an offset in that editor, if it has a place there
 * @property {number} [end]
 *
 * @typedef {object} Optimization one run of a pass that may be switched off
 * @property {string} id
 * @property {string} name
 * @property {string} rule
 * @property {string} language
 * @property {number} stretch it can change places with those of the same
 *
 * @typedef {object} OwnPasses
 * @property {string[]} passes the names of those in the editor
 * @property {string} language one whose programs reach them
 * @property {string[]} pipeline the passes to fuzz them among
 *
 * @typedef {object} Report what came of compiling
 * @property {Problem[]} problems
 * @property {Optimization[]} optimizations
 * @property {OwnPasses} own
 * @property {string} printed by the user's pass
 * @property {Outline} [outline] unless the program has mistakes
 */

const TOKEN = new URLSearchParams(location.search).get("token") ?? "";

/**
 * Gives the last line of the answer. A failure is an `Error` whose message is fit to show.
 * @param {string} action
 * @param {object} request
 * @param {(part: any) => void} [onPart] is given each line of the answer
 * @returns {Promise<any>}
 */
export async function ask(action, request, onPart) {
  const gone = new Error("The server does not answer. Start 'lamina serve' again.");
  const response = await fetch(`/api/${action}`, {
    method: "POST",
    headers: { "X-Lamina-Token": TOKEN, "Content-Type": "application/json" },
    body: JSON.stringify(request),
    // Under the page's own policy, some browsers would hide the origin too.
    referrerPolicy: "strict-origin",
  }).catch(() => Promise.reject(gone));
  if (!response.ok || response.body === null) {
    throw new Error(await response.text());
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let last;
  for (let rest = ""; ;) {
    const { done, value } = await reader.read().catch(() => Promise.reject(gone));
    if (done) {
      return last ?? Promise.reject(gone);
    }
    const lines = value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) {
      last = JSON.parse(line);
      if ("trouble" in last) {
        throw new Error(last.trouble);
      }
      onPart?.(last);
    }
  }
}

/**
 * For a request whose answer does not matter. If the server is gone, the next one will say so.
 * @param {string} action
 */
export function tell(action, request = {}) {
  return ask(action, request).catch(() => {});
}

/**
 * The server prints a listing only when it is to be shown, and once.
 * @param {object} work
 * @returns {Contents}
 */
export function servedContents(work) {
  /** @type {Map<string, Promise<any>>} */
  const answers = new Map();
  /** @type {(action: string, request: object) => Promise<any>} */
  const once = (action, request) => {
    const key = JSON.stringify(request);
    const answer = answers.get(key) ?? ask(action, { ...work, ...request });
    answers.set(key, answer);
    answer.catch(() => answers.delete(key));
    return answer;
  };
  return {
    async listing(stage, scope, style, width) {
      const written = await once("listing", { stage, scope, style, width });
      return readListing(written, written.places);
    },
    graphs: async (stage, style) => (await once("graphs", { stage, style })).graphs,
  };
}
