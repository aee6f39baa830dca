// The start of a script that holds a program: finds out where it is running.

import { startOnNode, workOnNode } from "./node.js";
import { startInPage, workInPage } from "./page.js";

/** @import { Settings } from "./run.js" */
/** @typedef {{ wasm: Uint8Array<ArrayBuffer>, settings: Settings, workerScript: string }} Bundle */

/**
 * @param {(isWorker: boolean) => void} script the whole script, which a worker runs anew
 * @param {boolean} isWorker
 * @param {Settings} settings
 * @param {string} base64 the module
 */
export function startBundle(script, isWorker, settings, base64) {
  // A loop, since `Uint8Array.from` first makes an array, which a large module overfills.
  const decoded = atob(base64);
  const wasm = new Uint8Array(decoded.length);
  for (let index = 0; index < decoded.length; index++) {
    wasm[index] = decoded.charCodeAt(index);
  }
  const bundle = { wasm, settings, workerScript: `(${script})(true);` };
  if (typeof document === "undefined" && globalThis.process?.versions?.node) {
    (isWorker ? workOnNode : startOnNode)(bundle);
  } else {
    (isWorker ? workInPage : startInPage)(bundle);
  }
}
