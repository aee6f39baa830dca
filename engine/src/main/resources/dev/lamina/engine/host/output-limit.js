// Ends a program that prints without end.

import { Fault } from "./fault.js";

/**
 * Gives a function that passes each text through, until they are too much together.
 * @param {number} megabytes
 * @returns {(text: string) => string}
 */
export function outputLimit(megabytes) {
  let left = megabytes * 2 ** 20;
  return (text) => {
    left -= text.length + "\n".length;
    if (left < 0) {
      throw new Fault(`there is too much output: --max-output is ${megabytes} MB`, {
        namesLibrary: false,
      });
    }
    return text;
  };
}
